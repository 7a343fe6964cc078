import { type Move, SLACK } from '../../components/motion/playhead.js';
import { NumberSpan } from '../../components/motion/spans.js';
import { Tween } from '../../components/motion/tween.js';
import { type Curve, Dial } from '../../engine/easing/curve.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { ChainScore } from './chain-score.js';
import type { Playheads } from './playheads.js';

/** A glide keeps this far inside its link, so that the playhead's own rules decide what happens at the ends. */
const MARGIN = 2 * SLACK;
const NO_MOVES: readonly Move[] = [];
const NO_COLUMN = /* @__PURE__ */ new Float32Array(0);

/** A row's record, which fills one cache line. A bundler inlines an enum, where it turns constants into variables. */
enum Part {
  /** Of its link, in ticks. */
  Start,
  End,
  /** 1 forwards, -1 backwards. */
  Sign,
  /** What its ease last gave. */
  Amount,
  FirstFrom,
  FirstTo,
  SecondFrom,
  SecondTo,
  Length,
}

/** What the rows of a run have in common. */
interface Style {
  readonly curve: Curve;
  /** The `present` array of the component that it moves. */
  readonly holders: Uint8Array;
  readonly columns: readonly Float32Array[];
}

function fits({ holders, columns }: Style, present: Uint8Array, moves: readonly Move[]): boolean {
  if (holders !== present || columns.length !== moves.length) return false;
  for (let at = 0; at < moves.length; at++) if (columns[at] !== moves[at].slot.floats) return false;
  return true;
}

/**
 * The link that each tween is in the middle of, as flat arrays by row, if it moves only 32-bit floats. Most steps of
 * most tweens need nothing else, and this gives, to the last bit, what their scores would. It is all worked out from
 * the rows, so it can be forgotten at any time.
 */
export class Glides {
  /** Undefined for a row that is not gliding. */
  readonly #styles: (Style | undefined)[] = [];
  readonly #records: Float64Array;
  /** For each field past the second: where it goes from and to, by row. */
  readonly #lanes: Float64Array[] = [];
  /** 1 for a yoyo of one link. */
  readonly #swings: Uint8Array;
  readonly #stylesByCurve = new WeakMap<Curve, Style[]>();
  readonly #playheads: Playheads;
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #dial = new Dial();

  constructor(world: LiveWorld, playheads: Playheads) {
    this.#playheads = playheads;
    this.#tweens = world.columns(Tween);
    this.#swings = new Uint8Array(playheads.rows.position.length);
    this.#records = new Float64Array(Part.Length * this.#swings.length);
  }

  /** Call it when a row goes, changes course, or comes to lie under another scene. */
  forget(row: Entity): void {
    if (row < this.#styles.length) this.#styles[row] = undefined;
  }

  forgetAll(): void {
    this.#styles.length = 0;
  }

  /** Call it when a row has been played. */
  note(row: Entity): void {
    const { rows } = this.#playheads;
    const score = rows.score[row];
    const index = rows.mark[row] - 1;
    this.forget(row);
    if (!(score instanceof ChainScore) || index < 0 || index === score.links.length || rows.onChange[row]) return;
    const isSteady = rows.resumeAt[row] < 0 && rows.backwards[row] === this.#playheads.heading(row);
    const { changes, curve } = score.links[index];
    const moves = score.moves[index] ?? NO_MOVES;
    if (!isSteady || !score.target.present || moves.length !== changes.length) return;

    const record = Part.Length * row;
    for (let field = 0; field < moves.length; field++) {
      const { slot, span } = moves[field];
      if (!slot.floats || !(span instanceof NumberSpan)) return;
      if (field >= 2) this.#lanes[field - 2] ??= new Float64Array(2 * this.#swings.length);
      const ends = field < 2 ? this.#records : this.#lanes[field - 2];
      const at = field < 2 ? record + Part.FirstFrom + 2 * field : 2 * row;
      ends[at] = span.from;
      ends[at + 1] = span.to;
    }
    this.#records[record + Part.Start] = score.marks[index];
    this.#records[record + Part.End] = score.marks[index + 1];
    this.#records[record + Part.Sign] = 1 - 2 * rows.backwards[row];
    this.#swings[row] = score.links.length === 1 ? rows.yoyo[row] : 0;
    // A plain array that is written far past its end turns into a slow dictionary.
    while (this.#styles.length < row) this.#styles.push(undefined);
    this.#styles[row] = this.#styleOf(curve, score.target.present, moves);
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
  swingBack(row: Entity): boolean {
    const style = this.#styles[row];
    if (!style?.holders[this.#tweens.target[row]] || !this.#swings[row]) return false;
    const { position, lap, laps, reversed, backwards } = this.#playheads.rows;
    const record = Part.Length * row;
    const length = this.#records[record + Part.End];
    const left = this.#tweens.timeScale[row] - (backwards[row] ? position[row] : length - position[row]);
    const isLast = laps[row] < Infinity && lap[row] === (reversed[row] ? 0 : laps[row] - 1);
    if (isLast || !(left > MARGIN && left < length - MARGIN)) return false;
    position[row] = backwards[row] ? left : length - left;
    lap[row] += reversed[row] ? -1 : 1;
    backwards[row] ^= 1;
    this.#dial.value = position[row] / length;
    style.curve.follow(this.#dial);
    this.#records[record + Part.Sign] *= -1;
    this.#records[record + Part.Amount] = this.#dial.value;
    this.#write(row, style, 0);
    return true;
  }

  /** With no inner loop, and no call but to the curve, V8 lifts all its checks out of this loop. That doubles its speed. */
  #playRun(rows: readonly Entity[], first: number, limit: number, style: Style, held: Uint8Array | undefined): number {
    const { curve, holders, columns } = style;
    const { position } = this.#playheads.rows;
    const { target, paused, timeScale } = this.#tweens;
    const styles = this.#styles;
    const records = this.#records;
    const dial = this.#dial;
    const margin = MARGIN;
    const fields = columns.length;
    const one = fields > 0 ? columns[0] : NO_COLUMN;
    const two = fields > 1 ? columns[1] : NO_COLUMN;

    for (let index = first; index < limit; index++) {
      const row = rows[index];
      const entity = target[row];
      if (styles[row] !== style || paused[row] !== 0 || holders[entity] === 0 || (held && held[entity] !== 0))
        return index;
      const speed = timeScale[row];
      const record = Part.Length * row;
      const start = records[record + Part.Start];
      const end = records[record + Part.End];
      const next = position[row] + speed * records[record + Part.Sign];
      if (!(speed > 0 && next < end - margin && next > start + margin)) return index;
      position[row] = next;
      if (fields === 0) continue;
      dial.value = (next - start) / (end - start);
      curve.follow(dial);
      const amount = dial.value;
      let from = records[record + Part.FirstFrom];
      let to = records[record + Part.FirstTo];
      one[entity] = amount === 1 ? to : from + (to - from) * amount;
      if (fields === 1) continue;
      from = records[record + Part.SecondFrom];
      to = records[record + Part.SecondTo];
      two[entity] = amount === 1 ? to : from + (to - from) * amount;
      if (fields > 2) records[record + Part.Amount] = amount;
    }
    return limit;
  }

  /** Writes a row's fields, from the nth on, for the amount in its record. */
  #write(row: Entity, { columns }: Style, nth: number): void {
    const entity = this.#tweens.target[row];
    const record = Part.Length * row;
    const amount = this.#records[record + Part.Amount];
    for (let field = nth; field < columns.length; field++) {
      const ends = field < 2 ? this.#records : this.#lanes[field - 2];
      const at = field < 2 ? record + Part.FirstFrom + 2 * field : 2 * row;
      columns[field][entity] = amount === 1 ? ends[at + 1] : ends[at] + (ends[at + 1] - ends[at]) * amount;
    }
  }

  #styleOf(curve: Curve, holders: Uint8Array, moves: readonly Move[]): Style {
    const styles = this.#stylesByCurve.get(curve) ?? [];
    for (let at = 0; at < styles.length; at++) if (fits(styles[at], holders, moves)) return styles[at];
    const columns = moves.map(({ slot }) => slot.floats as Float32Array);
    this.#stylesByCurve.set(curve, styles);
    return styles[styles.push({ curve, holders, columns }) - 1];
  }
}
