import type { Ending } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import { Dial } from '../../engine/easing/curve.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { ChainScore } from './chain-score.js';
import { Endings } from './endings.js';
import { Glides } from './glides.js';
import { createHolds } from './holds.js';
import { JumpWatch } from './jump-watch.js';
import { Playheads } from './playheads.js';
import { Roster } from './roster.js';
import type { Workbench } from './workbench.js';

/** Plays a world's tweens and timelines. */
export class TweenRunner implements Workbench {
  readonly world: InternalWorld;
  readonly rows: Workbench['rows'];
  readonly dial = new Dial();
  readonly jumps: JumpWatch;
  readonly playheads: Playheads;
  readonly roster: Roster;
  readonly endings = new Endings();
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #glides: Glides;
  readonly #holds: () => Uint8Array | undefined;
  /** Despawned together, since each call of `despawn` goes over every `entity` column. */
  readonly #over: Entity[] = [];
  #depth = 0;
  #haveAllBegun = true;

  constructor(world: InternalWorld) {
    this.world = world;
    this.jumps = new JumpWatch(world);
    this.playheads = new Playheads(world);
    this.rows = this.playheads.rows;
    this.roster = new Roster(world);
    this.#tweens = world.columns(Tween);
    this.#glides = new Glides(world, this.playheads);
    this.#holds = world.install(createHolds);
  }

  /** Call it when a row is new, or when game code changes its course. */
  disturb(row: Entity): void {
    this.#glides.forget(row);
    this.#haveAllBegun = false;
    this.playheads.disturbances++;
  }

  afterDespawn(entities: readonly Entity[]): void {
    for (const entity of entities) this.#glides.forget(entity);
    this.endings.settleAll(entities);
  }

  afterRestore(): void {
    this.#glides.forgetAll();
    this.#haveAllBegun = false;
    this.roster.refill();
    this.endings.settleLost();
  }

  run(): void {
    try {
      this.#playAll();
    } finally {
      if (this.#over.length > 0) this.world.despawnAll(this.#over.splice(0));
    }
  }

  /** Oldest first, so that of two tweens on one field the newer has the last word. */
  #playAll(): void {
    if (this.#depth !== this.world.scenes.depth) this.#glides.forgetAll();
    this.#depth = this.world.scenes.depth;
    const held = this.#holds();
    const rows = this.roster.list();
    const count = rows.length;
    let index = 0;
    try {
      // One that begins with this step must find its fields as they are now, before an older one has moved them on.
      for (index = this.#findNew(rows); index < count; index++)
        if (!this.rows.begun[rows[index]] && this.#isRunning(rows[index], held)) this.#open(rows[index]);
      for (index = 0; index < count; ) {
        const row = rows[index];
        const reached = this.#glides.play(rows, index, count, held);
        if (reached === index && this.#isRunning(row, held) && !this.#glides.swingBack(row)) this.#playOne(row);
        index = Math.max(reached, index + 1);
      }
    } catch (error) {
      // A tween that cannot go on must not fail every later step as well.
      if (!this.rows.ended[rows[index]]) this.#retire(rows[index]);
      throw error;
    }
  }

  /** The index of the first row that has not begun. */
  #findNew(rows: readonly Entity[]): number {
    const { begun } = this.rows;
    let index = this.#haveAllBegun ? rows.length : 0;
    while (index < rows.length && begun[rows[index]]) index++;
    this.#haveAllBegun = index === rows.length;
    return index;
  }

  #isRunning(row: Entity, held: Uint8Array | undefined): boolean {
    const { target, paused } = this.#tweens;
    return !paused[row] && this.world.isAlive(row) && this.world.isActive(row) && !held?.[target[row]];
  }

  #open(row: Entity): void {
    const { score, delay, reversed } = this.rows;
    const own = score[row];
    const beginsNow = delay[row] === 0 && !reversed[row] && this.#tweens.timeScale[row] > 0;
    if (beginsNow && own instanceof ChainScore && own.isPlayable) own.open(row);
  }

  #playOne(row: Entity): void {
    const { rows } = this;
    const outcome = rows.ended[row] ? 'ended' : this.playheads.play(row);
    if (outcome === 'lost') this.#retire(row);
    this.#glides.note(row);
    if (outcome === 'ended' && rows.score[row]) this.#end(row);
  }

  #end(row: Entity): void {
    const { rows, world } = this;
    const onEnd = rows.ended[row] ? null : rows.onEnd[row];
    (rows.ending[row] as Ending).reached = true;
    this.endings.settle(row);
    rows.ended[row] = 1;
    if (rows.keep[row]) this.#tweens.paused[row] = 1;
    else this.#retire(row);
    onEnd?.(world);
  }

  #retire(row: Entity): void {
    this.rows.score[row] = null;
    this.#glides.forget(row);
    this.#over.push(row);
  }
}
