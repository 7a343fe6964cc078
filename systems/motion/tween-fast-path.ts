import { NumberInterpolator } from '../../components/motion/interpolators.js';
import { type FieldBinding, TICK_EPSILON } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import { type Curve, evaluatePower, NumberBox } from '../../engine/easing/curve.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Playheads } from './playheads.js';
import { TweenSequence } from './tween-sequence.js';

/** The fast path stays this many ticks inside a segment, and leaves the segment's ends to `Playheads`. */
const MARGIN = 2 * TICK_EPSILON;
const NO_BINDINGS: readonly FieldBinding[] = [];
const NO_COLUMN = /* @__PURE__ */ new Float32Array(0);

/**
 * The layout of a row's record, which fills one cache line. This is an enum because bundlers inline enum members, but
 * turn constants into variables.
 */
enum Offset {
  /** The start and the length of the current segment, in ticks. */
  Start,
  Length,
  /** 1 forwards, -1 backwards. */
  Sign,
  /** The latest eased progress. */
  Amount,
  /** The start value and the total change of the first two fields. */
  FirstFrom,
  FirstDelta,
  SecondFrom,
  SecondDelta,
  Size,
}

/** What rows must have in common to be played in one loop: the ease, the component and the fields. */
interface Batch {
  readonly curve: Curve;
  /** The `present` array of the tweened component. */
  readonly hasComponent: Uint8Array;
  readonly columns: readonly Float32Array[];
}

function matches({ hasComponent, columns }: Batch, present: Uint8Array, bindings: readonly FieldBinding[]): boolean {
  if (hasComponent !== present || columns.length !== bindings.length) return false;
  for (let at = 0; at < bindings.length; at++) if (columns[at] !== bindings[at].accessor.floatColumn) return false;
  return true;
}

/**
 * A fast path for the common case: a tween in the middle of a segment that moves only 32-bit floats. It caches each
 * such segment in flat arrays, and gives bit-identical results to `TweenSequence`. The cache is derived from the
 * `Playhead` columns, so it can be invalidated at any time.
 */
export class TweenFastPath {
  /** Indexed by row. Undefined for a row that is not on the fast path. */
  readonly #batches: (Batch | undefined)[] = [];
  readonly #records: Float64Array;
  /** One array for each field after the second. It holds the start value and the total change for each row. */
  readonly #extraFields: Float64Array[] = [];
  /** Indexed by row: 1 for a yoyo that has a single segment. */
  readonly #isSimpleYoyo: Uint8Array;
  readonly #batchesByCurve = new WeakMap<Curve, Batch[]>();
  readonly #entities: InternalWorld['entities'];
  readonly #playheads: Playheads;
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #box = new NumberBox();

  constructor(world: InternalWorld, playheads: Playheads) {
    this.#entities = world.entities;
    this.#playheads = playheads;
    this.#tweens = world.columns(Tween);
    this.#isSimpleYoyo = world.entities.createArray(Uint8Array);
    this.#records = world.entities.createArray(Float64Array, Offset.Size * this.#isSimpleYoyo.length);
  }

  /** Call this when a row is despawned, changes its position or direction, or is covered by another scene. */
  invalidate(row: Entity): void {
    if (row < this.#batches.length) this.#batches[row] = undefined;
  }

  invalidateAll(): void {
    this.#batches.length = 0;
  }

  /** Caches the row's current segment, if it qualifies. Call this after the general path has played the row. */
  cache(row: Entity): void {
    const { columns } = this.#playheads;
    const sequence = columns.sequence[row];
    const index = columns.markersPassed[row] - 1;
    this.invalidate(row);
    if (
      !(sequence instanceof TweenSequence) ||
      index < 0 ||
      index === sequence.segments.length ||
      columns.onChange[row]
    )
      return;
    const isSteady = columns.resumeAt[row] < 0 && columns.backwards[row] === this.#playheads.direction(row);
    const { changes, curve } = sequence.segments[index];
    const bindings = sequence.bindings[index] ?? NO_BINDINGS;
    if (!isSteady || !sequence.target.present || bindings.length !== changes.length) return;

    const record = Offset.Size * row;
    for (let field = 0; field < bindings.length; field++) {
      const { accessor, interpolator } = bindings[field];
      if (!accessor.floatColumn || !(interpolator instanceof NumberInterpolator)) return;
      if (field >= 2)
        this.#extraFields[field - 2] ??= this.#entities.createArray(Float64Array, 2 * this.#isSimpleYoyo.length);
      const values = field < 2 ? this.#records : this.#extraFields[field - 2];
      const at = field < 2 ? record + Offset.FirstFrom + 2 * field : 2 * row;
      values[at] = interpolator.from;
      values[at + 1] = interpolator.to - interpolator.from;
    }
    this.#records[record + Offset.Start] = sequence.markers[index];
    this.#records[record + Offset.Length] = sequence.markers[index + 1] - sequence.markers[index];
    this.#records[record + Offset.Sign] = 1 - 2 * columns.backwards[row];
    this.#isSimpleYoyo[row] = sequence.segments.length === 1 ? columns.yoyo[row] : 0;
    // V8 turns an array into a slow dictionary if it is written far past its end.
    while (this.#batches.length < row) this.#batches.push(undefined);
    this.#batches[row] = this.#batchOf(curve, sequence.target.present, bindings);
  }

  /**
   * Plays one step of the consecutive running rows, from index `first`, that share a batch. Returns the index of the
   * first row that it did not play, which may be `first`.
   */
  play(rows: readonly Entity[], first: number, count: number, pauseMask: Uint8Array | undefined): number {
    const batch = this.#batches[rows[first]];
    if (!batch) return first;
    // A custom ease may throw. Play such rows one at a time, so that the caller knows which row failed.
    const reached = this.#playBatch(rows, first, batch.curve.isBuiltIn ? count : first + 1, batch, pauseMask);
    if (batch.columns.length > 2) for (let index = first; index < reached; index++) this.#write(rows[index], batch, 2);
    return reached;
  }

  /**
   * Plays a step in which a yoyo turns around and nothing else happens. Returns false if the general path is needed.
   */
  playYoyoTurn(row: Entity): boolean {
    const batch = this.#batches[row];
    if (!batch?.hasComponent[this.#tweens.target[row]] || !this.#isSimpleYoyo[row]) return false;
    const { position, iteration, iterations, reversed, backwards } = this.#playheads.columns;
    const record = Offset.Size * row;
    const length = this.#records[record + Offset.Length];
    const overshoot = this.#tweens.timeScale[row] - (backwards[row] ? position[row] : length - position[row]);
    const isLast = iterations[row] < Infinity && iteration[row] === (reversed[row] ? 0 : iterations[row] - 1);
    if (isLast || !(overshoot > MARGIN && overshoot < length - MARGIN)) return false;
    const next = backwards[row] ? overshoot : length - overshoot;
    this.#box.value = next / length;
    batch.curve.evaluate(this.#box);
    if (this.#box.value === 1) return false;
    position[row] = next;
    iteration[row] += reversed[row] ? -1 : 1;
    backwards[row] ^= 1;
    this.#records[record + Offset.Sign] *= -1;
    this.#records[record + Offset.Amount] = this.#box.value;
    this.#write(row, batch, 0);
    return true;
  }

  /** The hottest loop. It has no inner loop and makes no call for power eases, so V8 can hoist its checks. */
  #playBatch(
    rows: readonly Entity[],
    first: number,
    limit: number,
    batch: Batch,
    pauseMask: Uint8Array | undefined,
  ): number {
    const { curve, hasComponent, columns } = batch;
    const { power, flipsAt, inputScale, valueScale } = curve;
    const { position } = this.#playheads.columns;
    const { target, paused, timeScale } = this.#tweens;
    const batches = this.#batches;
    const records = this.#records;
    const box = this.#box;
    // Multiplying makes V8 keep the constant as an unboxed double, instead of checking it for every row.
    const margin = 1 * MARGIN;
    const fields = columns.length;
    const firstColumn = fields > 0 ? columns[0] : NO_COLUMN;
    const secondColumn = fields > 1 ? columns[1] : NO_COLUMN;

    for (let index = first; index < limit; index++) {
      const row = rows[index];
      const entity = target[row];
      const isPaused = paused[row] !== 0 || (pauseMask !== undefined && pauseMask[entity] !== 0);
      if (batches[row] !== batch || hasComponent[entity] === 0 || isPaused) return index;
      const speed = timeScale[row];
      const record = Offset.Size * row;
      const length = records[record + Offset.Length];
      const next = position[row] + speed * records[record + Offset.Sign];
      const elapsed = next - records[record + Offset.Start];
      if (!(speed > 0 && elapsed > margin && elapsed < length - margin)) return index;
      let amount = elapsed / length;
      // Without the unary plus, V8 boxes every amount until this branch has been taken once.
      if (power > 0) amount = +evaluatePower(amount, power, flipsAt, inputScale, valueScale);
      else {
        box.value = amount;
        curve.evaluate(box);
        amount = box.value;
      }
      // At exactly 1 an interpolator writes its exact end value, which the sums below may miss by a rounding error.
      if (amount === 1) return index;
      position[row] = next;
      if (fields > 0)
        firstColumn[entity] = records[record + Offset.FirstFrom] + records[record + Offset.FirstDelta] * amount;
      if (fields > 1)
        secondColumn[entity] = records[record + Offset.SecondFrom] + records[record + Offset.SecondDelta] * amount;
      if (fields > 2) records[record + Offset.Amount] = amount;
    }
    return limit;
  }

  /** Writes a row's fields, starting at `firstField`, for the eased progress in its record. */
  #write(row: Entity, { columns }: Batch, firstField: number): void {
    const entity = this.#tweens.target[row];
    const record = Offset.Size * row;
    const amount = this.#records[record + Offset.Amount];
    for (let field = firstField; field < columns.length; field++) {
      const values = field < 2 ? this.#records : this.#extraFields[field - 2];
      const at = field < 2 ? record + Offset.FirstFrom + 2 * field : 2 * row;
      columns[field][entity] = values[at] + values[at + 1] * amount;
    }
  }

  #batchOf(curve: Curve, hasComponent: Uint8Array, bindings: readonly FieldBinding[]): Batch {
    const batches = this.#batchesByCurve.get(curve) ?? [];
    for (let at = 0; at < batches.length; at++) if (matches(batches[at], hasComponent, bindings)) return batches[at];
    const columns = bindings.map(({ accessor }) => accessor.floatColumn as Float32Array);
    this.#batchesByCurve.set(curve, batches);
    return batches[batches.push({ curve, hasComponent, columns }) - 1];
  }
}
