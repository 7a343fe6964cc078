import type { FieldChange } from '../../components/motion/field-changes.js';
import { type FieldBinding, type Sequence, TICK_EPSILON } from '../../components/motion/playhead.js';
import type { TweenSegment } from '../../components/motion/tween-builder.js';
import type { TweenTarget } from '../../components/motion/tween-target.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { SequenceContext } from './sequence-context.js';

/**
 * A tween's links, one after another. Link n lies between marks n and n + 1. Each learns where it starts from when it
 * first begins, and only writes while the playhead is in it, so the game may move a field while the tween waits.
 */
export class TweenSequence implements Sequence {
  constructor(
    private readonly bench: SequenceContext,
    readonly target: TweenTarget,
    readonly segments: readonly TweenSegment[] = [],
    readonly markers: readonly number[] = [0],
    /** By link, for those that have set out. */
    readonly bindings: readonly (readonly FieldBinding[] | undefined)[] = [],
  ) {}

  get wrapsImmediately(): boolean {
    return false;
  }

  get isPlayable(): boolean {
    return this.target.exists;
  }

  /** The same with one more link. A field that this is the first to move takes a start of its own at once. */
  withSegment(link: TweenSegment): TweenSequence {
    const { bench, target, segments, markers } = this;
    const isFirst = ({ name }: FieldChange): boolean =>
      !segments.some(({ changes }) => changes.some((one) => one.name === name));
    const lead = (change: FieldChange): FieldChange => {
      if (!change.hasExplicitStart || !isFirst(change)) return change;
      const slot = target.accessor(change.name);
      const span = change.createInterpolator(slot.read());
      bench.box.value = 0;
      span.apply(slot, bench.box);
      if (target.isTransform) bench.world.drawing.stage?.skipInterpolation(target.entity);
      return { ...change, createInterpolator: () => span };
    };
    const own = link.changes.some(({ hasExplicitStart }) => hasExplicitStart)
      ? { ...link, changes: link.changes.map(lead) }
      : link;
    const end = markers[segments.length] + link.seconds * bench.world.stepRate;
    return new TweenSequence(bench, target, [...segments, own], [...markers, end], this.bindings);
  }

  /** Has the links that begin at time 0 set out, as far as the first call. Playing them then changes nothing. */
  open(row: Entity, index = 0): void {
    const link = this.segments[index];
    if (!link || link.callback || this.bindings[index]) return;
    if (link.changes.length > 0 && link.seconds > 0) this.#setOut(row, index);
    if (link.seconds > 0) return;
    this.crossMarker(row, index + 1, true);
    (this.bench.columns.sequence[row] as TweenSequence).open(row, index + 1);
  }

  crossMarker(row: Entity, mark: number, heard: boolean): void {
    const { columns, box, world } = this.bench;
    const index = columns.backwards[row] ? mark : mark - 1;
    if (index < 0 || index === this.segments.length) return;
    const { seconds, changes, callback } = this.segments[index];
    const jumps = heard && seconds === 0 && changes.length > 0;
    if (jumps) this.beginJump();
    if (columns.backwards[row]) this.#undo(index);
    else if (changes.length > 0) {
      box.value = 1;
      this.#blend(row, index);
    }
    if (jumps) this.endJump();
    if (heard) callback?.(world, this.target.value as never);
  }

  apply(row: Entity): void {
    const { columns, box } = this.bench;
    const index = columns.markersPassed[row] - 1;
    if (index < 0 || index === this.segments.length || this.segments[index].changes.length === 0) return;
    const elapsed = columns.position[row] - this.markers[index];
    const length = this.markers[index + 1] - this.markers[index];
    box.value = elapsed > length - TICK_EPSILON ? 1 : elapsed / length;
    // The next step may find the fields changed, so a link that has had no time yet does not set out.
    if (elapsed < TICK_EPSILON) this.#undo(index);
    else this.#blend(row, index);
  }

  beginJump(): void {
    if (this.target.isTransform) this.bench.jumpDetector.recordBefore(this.target.entity);
  }

  endJump(): void {
    this.bench.jumpDetector.compareAfter();
  }

  /** Writes a link's fields for the progress on the dial. */
  #blend(row: Entity, index: number): void {
    const { box } = this.bench;
    this.segments[index].curve.evaluate(box);
    const amount = box.value;
    const bindings = this.bindings[index] ?? this.#setOut(row, index);
    for (let at = 0; at < bindings.length; at++) {
      box.value = amount;
      bindings[at].interpolator.apply(bindings[at].accessor, box);
    }
  }

  #undo(index: number): void {
    const bindings = this.bindings[index];
    for (let at = 0; bindings && at < bindings.length; at++) bindings[at].accessor.write(bindings[at].initialValue);
  }

  #setOut(row: Entity, index: number): readonly FieldBinding[] {
    const { bench, target } = this;
    const bindings = this.bindings.slice();
    const own = this.segments[index].changes.map(({ name, createInterpolator }) => {
      const slot = target.accessor(name);
      const origin = slot.read();
      return { accessor: slot, initialValue: origin, interpolator: createInterpolator(origin) };
    });
    bindings[index] = own;
    bench.columns.sequence[row] = new TweenSequence(bench, target, this.segments, this.markers, bindings);
    return own;
  }
}
