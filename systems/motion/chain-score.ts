import type { Change } from '../../components/motion/changes.js';
import type { Link } from '../../components/motion/links.js';
import { type Move, type Score, SLACK } from '../../components/motion/playhead.js';
import type { Target } from '../../components/motion/target.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Workbench } from './workbench.js';

/**
 * A tween's links, one after another. Link n lies between marks n and n + 1. Each learns where it starts from when it
 * first begins, and only writes while the playhead is in it, so the game may move a field while the tween waits.
 */
export class ChainScore implements Score {
  constructor(
    private readonly bench: Workbench,
    readonly target: Target,
    readonly links: readonly Link[] = [],
    readonly marks: readonly number[] = [0],
    /** By link, for those that have set out. */
    readonly moves: readonly (readonly Move[] | undefined)[] = [],
  ) {}

  get wrapsAtOnce(): boolean {
    return false;
  }

  get isPlayable(): boolean {
    return this.target.isThere;
  }

  /** The same with one more link. A field that this is the first to move takes a start of its own at once. */
  lengthened(link: Link): ChainScore {
    const { bench, target, links, marks } = this;
    const isFirst = ({ name }: Change): boolean =>
      !links.some(({ changes }) => changes.some((one) => one.name === name));
    const lead = (change: Change): Change => {
      if (!change.leads || !isFirst(change)) return change;
      const slot = target.slot(change.name);
      const span = change.plan(slot.read());
      bench.dial.value = 0;
      span.show(slot, bench.dial);
      if (target.isSmoothed) bench.world.drawing.stage?.skipInterpolation(target.entity);
      return { ...change, plan: () => span };
    };
    const own = link.changes.some(({ leads }) => leads) ? { ...link, changes: link.changes.map(lead) } : link;
    const end = marks[links.length] + link.seconds * bench.world.stepRate;
    return new ChainScore(bench, target, [...links, own], [...marks, end], this.moves);
  }

  /** Has the links that begin at time 0 set out, as far as the first call. Playing them then changes nothing. */
  open(row: Entity, index = 0): void {
    const link = this.links[index];
    if (!link || link.callback || this.moves[index]) return;
    if (link.changes.length > 0 && link.seconds > 0) this.#setOut(row, index);
    if (link.seconds > 0) return;
    this.pass(row, index + 1, true);
    (this.bench.rows.score[row] as ChainScore).open(row, index + 1);
  }

  pass(row: Entity, mark: number, heard: boolean): void {
    const { rows, dial, world } = this.bench;
    const index = rows.backwards[row] ? mark : mark - 1;
    if (index < 0 || index === this.links.length) return;
    const { seconds, changes, callback } = this.links[index];
    const jumps = heard && seconds === 0 && changes.length > 0;
    if (jumps) this.takeOff();
    if (rows.backwards[row]) this.#undo(index);
    else if (changes.length > 0) {
      dial.value = 1;
      this.#blend(row, index);
    }
    if (jumps) this.land();
    if (heard) callback?.(world, this.target.value as never);
  }

  show(row: Entity): void {
    const { rows, dial } = this.bench;
    const index = rows.mark[row] - 1;
    if (index < 0 || index === this.links.length || this.links[index].changes.length === 0) return;
    const elapsed = rows.position[row] - this.marks[index];
    const length = this.marks[index + 1] - this.marks[index];
    dial.value = elapsed > length - SLACK ? 1 : elapsed / length;
    // The next step may find the fields changed, so a link that has had no time yet does not set out.
    if (elapsed < SLACK) this.#undo(index);
    else this.#blend(row, index);
  }

  takeOff(): void {
    if (this.target.isSmoothed) this.bench.jumps.note(this.target.entity);
  }

  land(): void {
    this.bench.jumps.check();
  }

  /** Writes a link's fields for the progress on the dial. */
  #blend(row: Entity, index: number): void {
    const { dial } = this.bench;
    this.links[index].curve.follow(dial);
    const amount = dial.value;
    const moves = this.moves[index] ?? this.#setOut(row, index);
    for (let at = 0; at < moves.length; at++) {
      dial.value = amount;
      moves[at].span.show(moves[at].slot, dial);
    }
  }

  #undo(index: number): void {
    const moves = this.moves[index];
    for (let at = 0; moves && at < moves.length; at++) moves[at].slot.write(moves[at].origin);
  }

  #setOut(row: Entity, index: number): readonly Move[] {
    const { bench, target } = this;
    const moves = this.moves.slice();
    const own = this.links[index].changes.map(({ name, plan }) => {
      const slot = target.slot(name);
      const origin = slot.read();
      return { slot, origin, span: plan(origin) };
    });
    moves[index] = own;
    bench.rows.score[row] = new ChainScore(bench, target, this.links, this.marks, moves);
    return own;
  }
}
