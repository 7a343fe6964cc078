import type { GameLoop } from '../../../../engine/game/game-loop.js';
import { applySet } from '../../../../engine/input/apply-set.js';
import type { StampedInput } from '../../../../engine/input/input-event.js';
import { RewindBuffer } from './rewind-buffer.js';

/**
 * Moves a game to any recent tick. It restores the nearest earlier snapshot, and resimulates from there with the saved input.
 * Resimulated steps bypass the game loop, so the recording and the game's listeners do not see them twice.
 */
export class Rewinder {
  readonly buffer: RewindBuffer;
  readonly #game: GameLoop;
  #lastTick: number;
  /** The tick of the latest seek, until the game continues from it. The later history is kept until then. */
  #seekedTick: number | undefined;
  #restores: number;
  #isSeeking = false;

  constructor(game: GameLoop) {
    const { world } = game;
    this.#game = game;
    this.#lastTick = world.tick;
    this.#restores = world.restores;
    this.buffer = new RewindBuffer(world);
    this.buffer.snapshotIfDue();
    game.on('input', (stamped) => this.#onInput(stamped));
    game.afterStep.push(() => {
      this.#discardFuture();
      this.#lastTick = world.tick;
      this.buffer.snapshotIfDue();
    });
  }

  /** The ticks that `seek` can reach, including both ends. */
  get range(): [first: number, last: number] {
    this.#detectRestore();
    return [this.buffer.firstTick ?? this.#lastTick, this.#lastTick];
  }

  /** Pauses the game at the start of a tick, which is clamped to `range`. */
  seek(wanted: number): void {
    const game = this.#game;
    const { world } = game;
    const [first, last] = this.range;
    const tick = Math.min(Math.max(wanted, first), last);
    const segment = this.buffer.segmentAt(tick);
    game.pause();
    if (!segment || first === last) return;
    this.#isSeeking = true;
    try {
      world.sideEffects.resimulate(() => {
        world.restore(segment.snapshot);
        while (world.tick < tick && !world.scenes.due) this.#resimulateStep();
      });
      // Edits made at the last tick are not part of any step yet, so seeking to that tick applies them again.
      if (world.tick === last && !game.replaying)
        for (const input of this.buffer.inputsAt(last)) if (input.type === 'set') game.edit(input);
    } finally {
      this.#isSeeking = false;
      this.#restores = world.restores;
      this.#seekedTick = world.tick;
    }
  }

  #resimulateStep(): void {
    const { world } = this.#game;
    // This step's recorded input already includes the input that was still queued in the snapshot.
    this.#game.input.dropHeldBack();
    world.devices.beginStep();
    for (const input of this.buffer.inputsAt(world.tick)) {
      if (input.type === 'set') applySet(world, input);
      else world.devices.apply(input);
    }
    world.step();
    world.scenes.applyChanges();
  }

  #onInput(stamped: StampedInput): void {
    if (this.#isSeeking) return;
    // An input with an earlier tick is a measurement taken between steps. It does not start a new timeline.
    if (stamped.tick >= this.#game.world.tick) this.#discardFuture();
    this.buffer.addInput(stamped);
  }

  /** The game is continuing on a new timeline, so the history after the latest seek is discarded. */
  #discardFuture(): void {
    this.#detectRestore();
    const tick = this.#seekedTick;
    if (tick === undefined) return;
    const isEnd = tick === this.#lastTick && !this.#game.replaying;
    const edits = isEnd ? this.buffer.inputsAt(tick).filter(({ type }) => type === 'set') : [];
    this.buffer.truncateAt(tick);
    for (const input of edits) this.buffer.addInput({ tick, input });
    this.#lastTick = tick;
    this.#seekedTick = undefined;
  }

  /** Clears the buffer after a restore by the game's own code, because the saved history does not lead to the restored state. */
  #detectRestore(): void {
    const { restores, tick } = this.#game.world;
    if (restores === this.#restores) return;
    this.#restores = restores;
    this.#lastTick = tick;
    this.#seekedTick = undefined;
    this.buffer.clear();
  }
}
