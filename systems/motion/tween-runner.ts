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
  readonly #fastPath: TweenFastPath;
  readonly #getPauseMask: () => Uint8Array | undefined;
  /** Rows to despawn in one batch, once every row has played. */
  readonly #retired: Entity[] = [];
  #sceneDepth = 0;
  #haveAllStarted = true;

  constructor(world: InternalWorld) {
    this.world = world;
    this.jumpDetector = new JumpDetector(world);
    this.playheads = new Playheads(world);
    this.columns = this.playheads.columns;
    this.playheadList = new PlayheadList(world);
    this.#tweens = world.columns(Tween);
    this.#fastPath = new TweenFastPath(world, this.playheads);
    this.#getPauseMask = world.service(createPauseMask);
  }

  /** Call this when a row is new, or when its position, direction or sequence changes. */
  invalidate(row: Entity): void {
    this.#fastPath.invalidate(row);
    this.#haveAllStarted = false;
    this.playheads.changeCount++;
  }

  afterDespawn(entities: readonly Entity[]): void {
    for (const entity of entities) this.#fastPath.invalidate(entity);
    this.completions.settleAll(entities);
  }

  afterRestore(): void {
    this.#fastPath.invalidateAll();
    this.#haveAllStarted = false;
    this.playheadList.rebuild();
    this.completions.settleLost();
  }

  run(): void {
    try {
      this.#playAll();
    } finally {
      if (this.#retired.length > 0) this.world.despawnAll(this.#retired.splice(0));
    }
  }

  /** Plays the oldest row first, so that the newer of two tweens on one field wins. */
  #playAll(): void {
    if (this.#sceneDepth !== this.world.scenes.depth) this.#fastPath.invalidateAll();
    this.#sceneDepth = this.world.scenes.depth;
    const pauseMask = this.#getPauseMask();
    const rows = this.playheadList.list();
    const count = rows.length;
    let index = 0;
    try {
      // A tween that starts in this step must read its start values before an older tween advances the same fields.
      for (index = this.#findUnstarted(rows); index < count; index++)
        if (!this.columns.started[rows[index]] && this.#isRunning(rows[index], pauseMask))
          this.#captureStartValues(rows[index]);
      for (index = 0; index < count; ) {
        const row = rows[index];
        const reached = this.#fastPath.play(rows, index, count, pauseMask);
        if (reached === index && this.#isRunning(row, pauseMask) && !this.#fastPath.playYoyoTurn(row))
          this.#playOne(row);
        index = Math.max(reached, index + 1);
      }
    } catch (error) {
      // Retire the tween that threw, so that it does not fail every later step as well.
      if (!this.columns.ended[rows[index]]) this.#retire(rows[index]);
      throw error;
    }
  }

  /** Returns the index of the first row that has not started. */
  #findUnstarted(rows: readonly Entity[]): number {
    const { started } = this.columns;
    let index = this.#haveAllStarted ? rows.length : 0;
    while (index < rows.length && started[rows[index]]) index++;
    this.#haveAllStarted = index === rows.length;
    return index;
  }

  #isRunning(row: Entity, pauseMask: Uint8Array | undefined): boolean {
    const { target, paused } = this.#tweens;
    return !paused[row] && this.world.isAlive(row) && this.world.isActive(row) && !pauseMask?.[target[row]];
  }

  #captureStartValues(row: Entity): void {
    const { sequence, delay, reversed } = this.columns;
    const current = sequence[row];
    const beginsNow = delay[row] === 0 && !reversed[row] && this.#tweens.timeScale[row] > 0;
    if (beginsNow && current instanceof TweenSequence && current.isPlayable) current.captureStartValues(row);
  }

  #playOne(row: Entity): void {
    const { columns } = this;
    const outcome = columns.ended[row] ? 'ended' : this.playheads.play(row);
    if (outcome === 'lost') this.#retire(row);
    this.#fastPath.cache(row);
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
    this.#fastPath.invalidate(row);
    this.#retired.push(row);
  }
}
