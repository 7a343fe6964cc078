import type { FieldChange } from '../../components/motion/field-changes.js';
import { type FieldBinding, type Sequence, TICK_EPSILON } from '../../components/motion/playhead.js';
import type { TweenSegment } from '../../components/motion/tween-builder.js';
import type { TweenTarget } from '../../components/motion/tween-target.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { SequenceContext } from './sequence-context.js';

/**
 * The segments of a tween, in order. Segment n is between markers n and n + 1. A segment captures its start values
 * when it first starts. It writes only while the playhead is inside it, so the game may move a field during a `wait`.
 */
export class TweenSequence implements Sequence {
  constructor(
    private readonly context: SequenceContext,
    readonly target: TweenTarget,
    readonly segments: readonly TweenSegment[] = [],
    readonly markers: readonly number[] = [0],
    /** Indexed by segment. Undefined until the segment has started. */
    readonly bindings: readonly (readonly FieldBinding[] | undefined)[] = [],
  ) {}

  get wrapsImmediately(): boolean {
    return false;
  }

  get isPlayable(): boolean {
    return this.target.exists;
  }

  /**
   * Returns a copy with one more segment. If the segment gives a start value for a field that no earlier segment moves,
   * that value is applied immediately.
   */
  withSegment(segment: TweenSegment): TweenSequence {
    const { context, target, segments, markers } = this;
    const isFirst = ({ name }: FieldChange): boolean =>
      !segments.some(({ changes }) => changes.some((other) => other.name === name));
    const applyStartValue = (change: FieldChange): FieldChange => {
      if (!change.hasExplicitStart || !isFirst(change)) return change;
      const accessor = target.accessor(change.name);
      const interpolator = change.createInterpolator(accessor.read());
      context.box.value = 0;
      interpolator.apply(accessor, context.box);
      if (target.isTransform) context.world.drawing.stage?.skipInterpolation(target.entity);
      return { ...change, createInterpolator: () => interpolator };
    };
    const added = segment.changes.some(({ hasExplicitStart }) => hasExplicitStart)
      ? { ...segment, changes: segment.changes.map(applyStartValue) }
      : segment;
    const end = markers[segments.length] + segment.seconds * context.world.stepRate;
    return new TweenSequence(context, target, [...segments, added], [...markers, end], this.bindings);
  }

  /** Starts the segments at time 0, up to the first callback. Playing them afterwards gives the same values. */
  captureStartValues(row: Entity, index = 0): void {
    const segment = this.segments[index];
    if (!segment || segment.callback || this.bindings[index]) return;
    if (segment.changes.length > 0 && segment.seconds > 0) this.#bind(row, index);
    if (segment.seconds > 0) return;
    this.crossMarker(row, index + 1, true);
    (this.context.columns.sequence[row] as TweenSequence).captureStartValues(row, index + 1);
  }

  crossMarker(row: Entity, marker: number, runCallbacks: boolean): void {
    const { columns, box, world } = this.context;
    const index = columns.backwards[row] ? marker : marker - 1;
    if (index < 0 || index === this.segments.length) return;
    const { seconds, changes, callback } = this.segments[index];
    const isJump = runCallbacks && seconds === 0 && changes.length > 0;
    if (isJump) this.beginJump();
    if (columns.backwards[row]) this.#revert(index);
    else if (changes.length > 0) {
      box.value = 1;
      this.#applySegment(row, index);
    }
    if (isJump) this.endJump();
    if (runCallbacks) callback?.(world, this.target.value as never);
  }

  apply(row: Entity): void {
    const { columns, box } = this.context;
    const index = columns.markersPassed[row] - 1;
    if (index < 0 || index === this.segments.length || this.segments[index].changes.length === 0) return;
    const elapsed = columns.position[row] - this.markers[index];
    const length = this.markers[index + 1] - this.markers[index];
    box.value = elapsed > length - TICK_EPSILON ? 1 : elapsed / length;
    // The game may change the fields before the next step, so a segment does not start until it has had some time.
    if (elapsed < TICK_EPSILON) this.#revert(index);
    else this.#applySegment(row, index);
  }

  beginJump(): void {
    if (this.target.isTransform) this.context.jumpDetector.recordBefore(this.target.entity);
  }

  endJump(): void {
    this.context.jumpDetector.compareAfter();
  }

  /** Writes a segment's fields for the progress in the box. */
  #applySegment(row: Entity, index: number): void {
    const { box } = this.context;
    this.segments[index].curve.evaluate(box);
    const amount = box.value;
    const bindings = this.bindings[index] ?? this.#bind(row, index);
    for (let field = 0; field < bindings.length; field++) {
      box.value = amount;
      bindings[field].interpolator.apply(bindings[field].accessor, box);
    }
  }

  #revert(index: number): void {
    const bindings = this.bindings[index];
    for (let field = 0; bindings && field < bindings.length; field++)
      bindings[field].accessor.write(bindings[field].initialValue);
  }

  #bind(row: Entity, index: number): readonly FieldBinding[] {
    const { context, target } = this;
    const bindings = this.bindings.slice();
    const bound = this.segments[index].changes.map(({ name, createInterpolator }) => {
      const accessor = target.accessor(name);
      const initialValue = accessor.read();
      return { accessor, initialValue, interpolator: createInterpolator(initialValue) };
    });
    bindings[index] = bound;
    context.columns.sequence[row] = new TweenSequence(context, target, this.segments, this.markers, bindings);
    return bound;
  }
}
