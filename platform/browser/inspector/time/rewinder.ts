import type { GameLoop } from '../../../../engine/game/game-loop.js';
import { applySet } from '../../../../engine/input/apply-set.js';
import type { StampedInput } from '../../../../engine/input/input-event.js';
import { RewindBuffer } from './rewind-buffer.js';

/**
 * Takes a game to any of its latest ticks: it restores the snapshot before, and runs the steps between on their input.
 * Those steps go round the game's loop, so its recording and its listeners do not have them twice.
 */
export class Rewinder {
  readonly buffer: RewindBuffer;
  readonly #game: GameLoop;
  #lastTick: number;
  /** The tick that was sought, until the game goes on from it. Until then, what came later is kept. */
  #parkedAt: number | undefined;
  #restores: number;
  #isSeeking = false;

  constructor(game: GameLoop) {
    const { world } = game;
    this.#game = game;
    this.#lastTick = world.tick;
    this.#restores = world.restores;
    this.buffer = new RewindBuffer(world);
    this.buffer.follow();
    game.on('input', (stamped) => this.#onInput(stamped));
    game.afterStep.push(() => {
      this.#goOn();
      this.#lastTick = world.tick;
      this.buffer.follow();
    });
  }

  /** The ticks that can be sought, with both ends included. */
  get range(): [first: number, last: number] {
    this.#noticeRestore();
    return [this.buffer.firstTick ?? this.#lastTick, this.#lastTick];
  }

  /** Pauses the game at the start of a tick, or of the nearest that is in range. */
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
        while (world.tick < tick && !world.scenes.due) this.#runAgain();
      });
      // Edits that were made at the very end have had no step to be part of. To come back there is to have them again.
      if (world.tick === last && !game.replaying)
        for (const input of this.buffer.inputsAt(last)) if (input.type === 'set') game.edit(input);
    } finally {
      this.#isSeeking = false;
      this.#restores = world.restores;
      this.#parkedAt = world.tick;
    }
  }

  #runAgain(): void {
    const { world } = this.#game;
    // The recorded input of this step includes what the snapshot held back.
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
    // One with an earlier tick is a measurement that the page has asked for between steps.
    if (stamped.tick >= this.#game.world.tick) this.#goOn();
    this.buffer.note(stamped);
  }

  /** The game is taking a course of its own, so whatever was ahead of it will now never be. */
  #goOn(): void {
    this.#noticeRestore();
    const tick = this.#parkedAt;
    if (tick === undefined) return;
    const isEnd = tick === this.#lastTick && !this.#game.replaying;
    const edits = isEnd ? this.buffer.inputsAt(tick).filter(({ type }) => type === 'set') : [];
    this.buffer.cutAt(tick);
    for (const input of edits) this.buffer.note({ tick, input });
    this.#lastTick = tick;
    this.#parkedAt = undefined;
  }

  /** After a restore by the game's own code, nothing says how the world came to be where it is. */
  #noticeRestore(): void {
    const { restores, tick } = this.#game.world;
    if (restores === this.#restores) return;
    this.#restores = restores;
    this.#lastTick = tick;
    this.#parkedAt = undefined;
    this.buffer.clear();
  }
}
