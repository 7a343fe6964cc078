import { NumberInterpolator } from '../../components/motion/interpolators.js';
import { type FieldBinding, TICK_EPSILON } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import { type Curve, evaluatePower, NumberBox } from '../../engine/easing/curve.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Playheads } from './playheads.js';
import { TweenSequence } from './tween-sequence.js';

/** A glide keeps this far inside its link, so that the playhead's own rules decide what happens at the ends. */
const MARGIN = 2 * TICK_EPSILON;
const NO_MOVES: readonly FieldBinding[] = [];
const NO_COLUMN = /* @__PURE__ */ new Float32Array(0);

/** A row's record, which fills one cache line. A bundler inlines an enum, where it turns constants into variables. */
enum Part {
  /** Of its link, in ticks. */
  Start,
  Length,
  /** 1 forwards, -1 backwards. */
  Sign,
  /** What its ease last gave. */
  Amount,
  /** Where two fields start, and how far they go. */
  FirstFrom,
  FirstWay,
  SecondFrom,
  SecondWay,
  Size,
}

/** What the rows of a run have in common. */
interface Style {
  readonly curve: Curve;
  /** The `present` array of the component that it moves. */
  readonly holders: Uint8Array;
  readonly columns: readonly Float32Array[];
}

function fits({ holders, columns }: Style, present: Uint8Array, moves: readonly FieldBinding[]): boolean {
  if (holders !== present || columns.length !== moves.length) return false;
  for (let at = 0; at < moves.length; at++) if (columns[at] !== moves[at].accessor.floatColumn) return false;
  return true;
}

/**
 * The link that each tween is in the middle of, as flat arrays by row, if it moves only 32-bit floats. Most steps of
 * most tweens need nothing else, and this gives, to the last bit, what their scores would. It is all worked out from
 * the rows, so it can be forgotten at any time.
 */
export class TweenFastPath {
  /** Undefined for a row that is not gliding. */
  readonly #styles: (Style | undefined)[] = [];
  readonly #records: Float64Array;
  /** For each field past the second: where it starts and how far it goes, by row. */
  readonly #lanes: Float64Array[] = [];
  /** 1 for a yoyo of one link. */
  readonly #swings: Uint8Array;
  readonly #stylesByCurve = new WeakMap<Curve, Style[]>();
  readonly #playheads: Playheads;
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #dial = new NumberBox();

  constructor(world: InternalWorld, playheads: Playheads) {
    this.#playheads = playheads;
    this.#tweens = world.columns(Tween);
    this.#swings = new Uint8Array(playheads.columns.position.length);
    this.#records = new Float64Array(Part.Size * this.#swings.length);
  }

  /** Call it when a row goes, changes course, or comes to lie under another scene. */
  invalidate(row: Entity): void {
    if (row < this.#styles.length) this.#styles[row] = undefined;
  }

  invalidateAll(): void {
    this.#styles.length = 0;
  }

  /** Call it when a row has been played. */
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
    const moves = sequence.bindings[index] ?? NO_MOVES;
    if (!isSteady || !sequence.target.present || moves.length !== changes.length) return;

    const record = Part.Size * row;
    for (let field = 0; field < moves.length; field++) {
      const { accessor, interpolator } = moves[field];
      if (!accessor.floatColumn || !(interpolator instanceof NumberInterpolator)) return;
      if (field >= 2) this.#lanes[field - 2] ??= new Float64Array(2 * this.#swings.length);
      const ends = field < 2 ? this.#records : this.#lanes[field - 2];
      const at = field < 2 ? record + Part.FirstFrom + 2 * field : 2 * row;
      ends[at] = interpolator.from;
      ends[at + 1] = interpolator.to - interpolator.from;
    }
    this.#records[record + Part.Start] = sequence.markers[index];
    this.#records[record + Part.Length] = sequence.markers[index + 1] - sequence.markers[index];
    this.#records[record + Part.Sign] = 1 - 2 * columns.backwards[row];
    this.#swings[row] = sequence.segments.length === 1 ? columns.yoyo[row] : 0;
    // A plain array that is written far past its end turns into a slow dictionary.
    while (this.#styles.length < row) this.#styles.push(undefined);
    this.#styles[row] = this.#styleOf(curve, sequence.target.present, moves);
  }

  /**
   * Plays, for one step, the rows from `first` on that are running and glide in one style. Returns the index of the row
   * that it stopped at, which may be `first`.
   */
  play(rows: readonly Entity[], first: number, count: number, held: Uint8Array | undefined): number {
    const style = this.#styles[rows[first]];
    if (!style) return first;
    // A game's own ease may throw, and it must then be plain whose it was.
    const reached = this.#playRun(rows, first, style.curve.isBuiltIn ? count : first + 1, style, held);
    if (style.columns.length > 2) for (let index = first; index < reached; index++) this.#write(rows[index], style, 2);
    return reached;
  }

  /** Plays a yoyo round the end of its lap and well into the next, if that is all that this step holds for it. */
  playYoyoTurn(row: Entity): boolean {
    const style = this.#styles[row];
    if (!style?.holders[this.#tweens.target[row]] || !this.#swings[row]) return false;
    const { position, iteration, iterations, reversed, backwards } = this.#playheads.columns;
    const record = Part.Size * row;
    const length = this.#records[record + Part.Length];
    const left = this.#tweens.timeScale[row] - (backwards[row] ? position[row] : length - position[row]);
    const isLast = iterations[row] < Infinity && iteration[row] === (reversed[row] ? 0 : iterations[row] - 1);
    if (isLast || !(left > MARGIN && left < length - MARGIN)) return false;
    const next = backwards[row] ? left : length - left;
    this.#dial.value = next / length;
    style.curve.evaluate(this.#dial);
    if (this.#dial.value === 1) return false;
    position[row] = next;
    iteration[row] += reversed[row] ? -1 : 1;
    backwards[row] ^= 1;
    this.#records[record + Part.Sign] *= -1;
    this.#records[record + Part.Amount] = this.#dial.value;
    this.#write(row, style, 0);
    return true;
  }

  /** The hottest loop. It has no inner one and makes no call for the usual eases, so V8 can keep its checks out of it. */
  #playRun(rows: readonly Entity[], first: number, limit: number, style: Style, held: Uint8Array | undefined): number {
    const { curve, holders, columns } = style;
    const { power, flipsAt, stretch, share } = curve;
    const { position } = this.#playheads.columns;
    const { target, paused, timeScale } = this.#tweens;
    const styles = this.#styles;
    const records = this.#records;
    const dial = this.#dial;
    // As a product it is held as a plain double, and not checked in each turn.
    const margin = 1 * MARGIN;
    const fields = columns.length;
    const one = fields > 0 ? columns[0] : NO_COLUMN;
    const two = fields > 1 ? columns[1] : NO_COLUMN;

    for (let index = first; index < limit; index++) {
      const row = rows[index];
      const entity = target[row];
      const isHeld = paused[row] !== 0 || (held !== undefined && held[entity] !== 0);
      if (styles[row] !== style || holders[entity] === 0 || isHeld) return index;
      const speed = timeScale[row];
      const record = Part.Size * row;
      const length = records[record + Part.Length];
      const next = position[row] + speed * records[record + Part.Sign];
      const elapsed = next - records[record + Part.Start];
      if (!(speed > 0 && elapsed > margin && elapsed < length - margin)) return index;
      let amount = elapsed / length;
      // Without the plus, V8 boxes every amount for as long as this branch has never been taken.
      if (power > 0) amount = +evaluatePower(amount, power, flipsAt, stretch, share);
      else {
        dial.value = amount;
        curve.evaluate(dial);
        amount = dial.value;
      }
      // At exactly 1 a span gives its own end, which the sums below may miss by a hair.
      if (amount === 1) return index;
      position[row] = next;
      if (fields > 0) one[entity] = records[record + Part.FirstFrom] + records[record + Part.FirstWay] * amount;
      if (fields > 1) two[entity] = records[record + Part.SecondFrom] + records[record + Part.SecondWay] * amount;
      if (fields > 2) records[record + Part.Amount] = amount;
    }
    return limit;
  }

  /** Writes a row's fields, from the nth on, for the amount in its record. */
  #write(row: Entity, { columns }: Style, nth: number): void {
    const entity = this.#tweens.target[row];
    const record = Part.Size * row;
    const amount = this.#records[record + Part.Amount];
    for (let field = nth; field < columns.length; field++) {
      const ends = field < 2 ? this.#records : this.#lanes[field - 2];
      const at = field < 2 ? record + Part.FirstFrom + 2 * field : 2 * row;
      columns[field][entity] = ends[at] + ends[at + 1] * amount;
    }
  }

  #styleOf(curve: Curve, holders: Uint8Array, moves: readonly FieldBinding[]): Style {
    const styles = this.#stylesByCurve.get(curve) ?? [];
    for (let at = 0; at < styles.length; at++) if (fits(styles[at], holders, moves)) return styles[at];
    const columns = moves.map(({ accessor }) => accessor.floatColumn as Float32Array);
    this.#stylesByCurve.set(curve, styles);
    return styles[styles.push({ curve, holders, columns }) - 1];
  }
}
