import type { Ending } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import { Dial } from '../../engine/easing/curve.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { ChainScore } from './chain-score.js';
import { Endings } from './endings.js';
import { Glides, MARGIN } from './glides.js';
import { createHolds } from './holds.js';
import { JumpWatch } from './jump-watch.js';
import { type Outcome, Playheads } from './playheads.js';
import { Roster } from './roster.js';
import type { Workbench } from './workbench.js';

/** Plays a world's tweens and timelines. */
export class TweenRunner implements Workbench {
  readonly world: LiveWorld;
  readonly rows: Workbench['rows'];
  readonly dial = new Dial();
  readonly jumps: JumpWatch;
  readonly playheads: Playheads;
  readonly roster: Roster;
  readonly endings = new Endings();
  readonly #glides: Glides;
  readonly #holds: () => Uint8Array | undefined;
  /** Despawned together, since each call of `despawn` goes over every `entity` column. */
  readonly #over: Entity[] = [];

  constructor(world: LiveWorld) {
    this.world = world;
    this.jumps = new JumpWatch(world);
    this.playheads = new Playheads(world);
    this.rows = this.playheads.rows;
    this.roster = new Roster(world);
    this.#glides = new Glides(this.playheads);
    this.#holds = world.install(createHolds);
  }

  /** Call it when a row is new, or when game code changes its course. */
  disturb(row: Entity): void {
    this.#glides.end[row] = 0;
    this.playheads.disturbances++;
  }

  afterRestore(): void {
    this.#glides.end.fill(0, 0, this.world.entities.end);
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
    const { world, dial } = this;
    const { position, backwards, begun } = this.rows;
    const { target, paused, timeScale } = world.columns(Tween);
    const { start, end, laneCount, lanes, curves, holders } = this.#glides;
    const { alive, layer } = world.entities;
    const { depth } = world.scenes;
    const held = this.#holds();
    const rows = this.roster.list();

    // One that begins with this step must find its fields as they are now, before an older one has moved them on.
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (!begun[row] && !paused[row] && layer[row] === depth && !held?.[target[row]]) this.#open(row);
    }
    for (let index = 0, count = rows.length; index < count; index++) {
      const row = rows[index];
      const entity = target[row];
      if (paused[row] || !alive[row] || layer[row] !== depth || held?.[entity]) continue;
      const speed = timeScale[row];
      const next = backwards[row] ? position[row] - speed : position[row] + speed;
      if (!(speed > 0 && next < end[row] - MARGIN && next > start[row] + MARGIN && holders[row][entity])) {
        this.#playOne(row);
        continue;
      }
      // The rest gives, to the last bit, what the row's own score would.
      position[row] = next;
      dial.value = (next - start[row]) / (end[row] - start[row]);
      const fields = laneCount[row];
      if (fields > 0) curves[row].follow(dial);
      const amount = dial.value;
      for (let field = 0; field < fields; field++) {
        const { columns, from, to } = lanes[field];
        columns[row][entity] = amount === 1 ? to[row] : from[row] + (to[row] - from[row]) * amount;
      }
    }
  }

  #open(row: Entity): void {
    const { score, delay, reversed } = this.rows;
    const own = score[row];
    if (!(own instanceof ChainScore && own.isPlayable) || delay[row] > 0 || reversed[row]) return;
    if (!(this.world.columns(Tween).timeScale[row] > 0)) return;
    try {
      own.open(row);
    } catch (error) {
      this.#retire(row);
      throw error;
    }
  }

  #playOne(row: Entity): void {
    const { rows } = this;
    // Kept if it throws: a tween that cannot go on must not fail every later step as well.
    let outcome: Outcome = 'lost';
    try {
      outcome = rows.ended[row] ? 'ended' : this.playheads.play(row);
    } finally {
      if (outcome === 'lost') this.#retire(row);
    }
    this.#glides.note(row);
    if (outcome === 'ended' && rows.score[row]) this.#end(row);
  }

  #end(row: Entity): void {
    const { rows, world } = this;
    const onEnd = rows.ended[row] ? null : rows.onEnd[row];
    (rows.ending[row] as Ending).reached = true;
    this.endings.settle(row);
    rows.ended[row] = 1;
    if (rows.keep[row]) world.columns(Tween).paused[row] = 1;
    else this.#retire(row);
    onEnd?.(world);
  }

  #retire(row: Entity): void {
    this.rows.score[row] = null;
    this.#over.push(row);
  }
}
