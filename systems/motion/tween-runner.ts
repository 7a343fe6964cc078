import type { Completion } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import { NumberBox } from '../../engine/easing/curve.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { CompletionPromises } from './completion-promises.js';
import { JumpDetector } from './jump-detector.js';
import { createPauseMask } from './pause-mask.js';
import { PlayheadList } from './playhead-list.js';
import { Playheads } from './playheads.js';
import type { SequenceContext } from './sequence-context.js';
import { TweenFastPath } from './tween-fast-path.js';
import { TweenSequence } from './tween-sequence.js';

/** Plays a world's tweens and timelines. */
export class TweenRunner implements SequenceContext {
  readonly world: InternalWorld;
  readonly columns: SequenceContext['columns'];
  readonly box = new NumberBox();
  readonly jumpDetector: JumpDetector;
  readonly playheads: Playheads;
  readonly playheadList: PlayheadList;
  readonly completions = new CompletionPromises();
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #glides: TweenFastPath;
  readonly #holds: () => Uint8Array | undefined;
  /** Despawned together, since each call of `despawn` goes over every `entity` column. */
  readonly #over: Entity[] = [];
  #depth = 0;
  #haveAllBegun = true;

  constructor(world: InternalWorld) {
    this.world = world;
    this.jumpDetector = new JumpDetector(world);
    this.playheads = new Playheads(world);
    this.columns = this.playheads.columns;
    this.playheadList = new PlayheadList(world);
    this.#tweens = world.columns(Tween);
    this.#glides = new TweenFastPath(world, this.playheads);
    this.#holds = world.install(createPauseMask);
  }

  /** Call it when a row is new, or when game code changes its course. */
  invalidate(row: Entity): void {
    this.#glides.invalidate(row);
    this.#haveAllBegun = false;
    this.playheads.changeCount++;
  }

  afterDespawn(entities: readonly Entity[]): void {
    for (const entity of entities) this.#glides.invalidate(entity);
    this.completions.settleAll(entities);
  }

  afterRestore(): void {
    this.#glides.invalidateAll();
    this.#haveAllBegun = false;
    this.playheadList.rebuild();
    this.completions.settleLost();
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
    if (this.#depth !== this.world.scenes.depth) this.#glides.invalidateAll();
    this.#depth = this.world.scenes.depth;
    const held = this.#holds();
    const rows = this.playheadList.list();
    const count = rows.length;
    let index = 0;
    try {
      // One that begins with this step must find its fields as they are now, before an older one has moved them on.
      for (index = this.#findNew(rows); index < count; index++)
        if (!this.columns.started[rows[index]] && this.#isRunning(rows[index], held)) this.#open(rows[index]);
      for (index = 0; index < count; ) {
        const row = rows[index];
        const reached = this.#glides.play(rows, index, count, held);
        if (reached === index && this.#isRunning(row, held) && !this.#glides.playYoyoTurn(row)) this.#playOne(row);
        index = Math.max(reached, index + 1);
      }
    } catch (error) {
      // A tween that cannot go on must not fail every later step as well.
      if (!this.columns.ended[rows[index]]) this.#retire(rows[index]);
      throw error;
    }
  }

  /** The index of the first row that has not begun. */
  #findNew(rows: readonly Entity[]): number {
    const { started } = this.columns;
    let index = this.#haveAllBegun ? rows.length : 0;
    while (index < rows.length && started[rows[index]]) index++;
    this.#haveAllBegun = index === rows.length;
    return index;
  }

  #isRunning(row: Entity, held: Uint8Array | undefined): boolean {
    const { target, paused } = this.#tweens;
    return !paused[row] && this.world.isAlive(row) && this.world.isActive(row) && !held?.[target[row]];
  }

  #open(row: Entity): void {
    const { sequence, delay, reversed } = this.columns;
    const own = sequence[row];
    const beginsNow = delay[row] === 0 && !reversed[row] && this.#tweens.timeScale[row] > 0;
    if (beginsNow && own instanceof TweenSequence && own.isPlayable) own.open(row);
  }

  #playOne(row: Entity): void {
    const { columns } = this;
    const outcome = columns.ended[row] ? 'ended' : this.playheads.play(row);
    if (outcome === 'lost') this.#retire(row);
    this.#glides.cache(row);
    if (outcome === 'ended' && columns.sequence[row]) this.#end(row);
  }

  #end(row: Entity): void {
    const { columns, world } = this;
    const onEnd = columns.ended[row] ? null : columns.onEnd[row];
    (columns.completion[row] as Completion).reachedEnd = true;
    this.completions.settle(row);
    columns.ended[row] = 1;
    if (columns.keep[row]) this.#tweens.paused[row] = 1;
    else this.#retire(row);
    onEnd?.(world);
  }

  #retire(row: Entity): void {
    this.columns.sequence[row] = null;
    this.#glides.invalidate(row);
    this.#over.push(row);
  }
}
