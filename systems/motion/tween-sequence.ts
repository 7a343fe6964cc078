import type { FieldChange } from '../../components/motion/field-changes.js';
import { type FieldBinding, type Sequence, TICK_EPSILON } from '../../components/motion/playhead.js';
import type { TweenSegment } from '../../components/motion/tween-builder.js';
import type { TweenTarget } from '../../components/motion/tween-target.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { SequenceContext } from './sequence-context.js';

/** The fields that a segment moves. Undefined until the segment has started. */
type Bindings = readonly FieldBinding[] | undefined;

/** Up to this length an array is copied to extend it, because `push` would reserve room that short tweens never use. */
const MAX_COPIED = 16;

/** Returns an array with an item at an index. It is the same array, if that is long and ends before the index. */
function withItem<Item>(items: readonly Item[], index: number, item: Item): Item[] {
  if (index === items.length && index <= MAX_COPIED) return items.concat([item]);
  const result = index < items.length ? items.slice() : (items as Item[]);
  result[index] = item;
  return result;
}

/**
 * The segments of a tween, in order. Segment n is between markers n and n + 1. A segment captures its start values
 * when it first starts. It writes only while the playhead is inside it, so the game may move a field during a `wait`.
 *
 * A sequence never changes, because snapshots share it. Its successor appends to the same arrays, so that a long tween
 * is not copied for each segment. A sequence that finds its arrays extended copies its own part of them.
 */
export class TweenSequence implements Sequence {
  private readonly segmentCount: number;
  private readonly bindingCount: number;

  constructor(
    private readonly context: SequenceContext,
    readonly target: TweenTarget,
    private sharedSegments: readonly TweenSegment[] = [],
    private sharedMarkers: readonly number[] = [0],
    private sharedBindings: readonly Bindings[] = [],
  ) {
    this.segmentCount = sharedSegments.length;
    this.bindingCount = sharedBindings.length;
  }

  get segments(): readonly TweenSegment[] {
    const count = this.segmentCount;
    if (this.sharedSegments.length > count) this.sharedSegments = this.sharedSegments.slice(0, count);
    return this.sharedSegments;
  }

  get markers(): readonly number[] {
    const count = this.segmentCount + 1;
    if (this.sharedMarkers.length > count) this.sharedMarkers = this.sharedMarkers.slice(0, count);
    return this.sharedMarkers;
  }

  /** Indexed by segment. */
  get bindings(): readonly Bindings[] {
    const count = this.bindingCount;
    if (this.sharedBindings.length > count) this.sharedBindings = this.sharedBindings.slice(0, count);
    return this.sharedBindings;
  }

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
    return new TweenSequence(
      context,
      target,
      withItem(segments, segments.length, added),
      withItem(markers, markers.length, end),
      this.bindings,
    );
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
    const bound = this.segments[index].changes.map(({ name, createInterpolator }) => {
      const accessor = target.accessor(name);
      const initialValue = accessor.read();
      return { accessor, initialValue, interpolator: createInterpolator(initialValue) };
    });
    const bindings = withItem(this.bindings, index, bound);
    context.columns.sequence[row] = new TweenSequence(context, target, this.segments, this.markers, bindings);
    return bound;
  }
}
