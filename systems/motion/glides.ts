import { SLACK } from '../../components/motion/playhead.js';
import { NumberSpan } from '../../components/motion/spans.js';
import type { Curve } from '../../engine/easing/curve.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { ChainScore } from './chain-score.js';
import type { Playheads } from './playheads.js';

/** A glide keeps this far inside its link, so that the playhead's own rules decide what happens at the ends. */
export const MARGIN = 2 * SLACK;

/** One field of every glide, by row. */
export interface Lane {
  readonly columns: Float32Array[];
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** A plain array that is written far past its end turns into a slow dictionary. */
function put<Value>(list: Value[], row: Entity, value: Value): void {
  while (list.length < row) list.push(value);
  list[row] = value;
}

/**
 * The link that each tween is in the middle of, as flat arrays by row, if it moves only 32-bit floats. Most steps of
 * most tweens need nothing else. It is all worked out from the rows, so it can be forgotten at any time.
 */
export class Glides {
  /** In ticks. A row that is not gliding ends at 0. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly laneCount: Uint8Array;
  readonly lanes: Lane[] = [];
  readonly curves: Curve[] = [];
  /** The `present` array of the component that it moves. */
  readonly holders: Uint8Array[] = [];
  readonly #playheads: Playheads;

  constructor(playheads: Playheads) {
    const { length } = playheads.rows.position;
    this.#playheads = playheads;
    this.start = new Float64Array(length);
    this.end = new Float64Array(length);
    this.laneCount = new Uint8Array(length);
  }

  /** Call it when a row has been played. */
  note(row: Entity): void {
    const { rows } = this.#playheads;
    const score = rows.score[row];
    const index = rows.mark[row] - 1;
    this.end[row] = 0;
    if (!(score instanceof ChainScore) || index < 0 || index === score.links.length || rows.onChange[row]) return;
    const isSteady = rows.resumeAt[row] < 0 && rows.backwards[row] === this.#playheads.heading(row);
    const { changes, curve } = score.links[index];
    const moves = score.moves[index];
    if (!isSteady || !score.target.present || (moves?.length ?? 0) !== changes.length || changes.length > 0xff) return;

    for (let at = 0; moves && at < moves.length; at++) {
      const { slot, span } = moves[at];
      if (!slot.floats || !(span instanceof NumberSpan)) return;
      const { length } = this.end;
      this.lanes[at] ??= { columns: [], from: new Float64Array(length), to: new Float64Array(length) };
      put(this.lanes[at].columns, row, slot.floats);
      this.lanes[at].from[row] = span.from;
      this.lanes[at].to[row] = span.to;
    }
    put(this.curves, row, curve);
    put(this.holders, row, score.target.present);
    this.laneCount[row] = changes.length;
    this.start[row] = score.marks[index];
    this.end[row] = score.marks[index + 1];
  }
}
