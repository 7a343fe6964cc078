import type { InternalWorld } from '../internal-world.js';
import type { Recorder } from '../recording/recorder.js';
import { aWholeNumber, check } from '../rules.js';
import { applySet } from './apply-set.js';
import { BEFORE_SETUP, checkInput, type GameInput, type StampedInput } from './input-event.js';
import { InputQueue } from './input-queue.js';

interface Replayed {
  readonly inputs?: readonly StampedInput[];
  /** The first tick that takes live input, if that is not the one after the last of `inputs`. */
  readonly replayEnd?: number;
}

/** Gives a world its input, live or from an earlier game, and tells of each with its tick. */
export class InputFeed {
  readonly queue = new InputQueue();
  recorder: Recorder | undefined;
  readonly #world: InternalWorld;
  readonly #tell: (stamped: StampedInput) => void;
  readonly #recorded = new Map<number, GameInput[]>();
  /** The first tick that takes live input. */
  #end = -Infinity;
  /** Nobody can be listening before the first step, so what comes earlier is told then. */
  #early: StampedInput[] | undefined = [];

  constructor(world: InternalWorld, { inputs = [], replayEnd }: Replayed, tell: (stamped: StampedInput) => void) {
    this.#world = world;
    this.#tell = tell;
    for (const [index, stamped] of inputs.entries()) {
      check(`the tick of inputs[${index}]`, stamped?.tick, aWholeNumber(BEFORE_SETUP));
      checkInput(stamped.input);
      if (!this.#recorded.has(stamped.tick)) this.#recorded.set(stamped.tick, []);
      this.#recorded.get(stamped.tick)?.push({ ...stamped.input });
      this.#end = Math.max(this.#end, stamped.tick + 1);
    }
    this.#end = replayEnd ?? this.#end;
    // One that is taken outside a step counts as the last step's, so that a replay has it in time.
    world.devices.take = (input) => this.#give(input, world.stepping ? world.tick : world.tick - 1);
  }

  get replaying(): boolean {
    return this.#world.tick < this.#end;
  }

  /** Gives the world what its first scene's `setup` may read. */
  begin(facts: readonly GameInput[]): void {
    const given = this.#recorded.size > 0 ? (this.#recorded.get(BEFORE_SETUP) ?? []) : facts;
    for (const input of given) this.#give(input, BEFORE_SETUP);
  }

  /** Call it before each step. Live input is dropped for as long as there is recorded input to come. */
  deliver(): void {
    const { devices, tick } = this.#world;
    const early = this.#early;
    this.#early = undefined;
    early?.forEach(this.#tell);
    devices.beginStep();
    if (this.replaying) {
      this.queue.clear();
      this.#recorded.get(tick)?.forEach(this.giveNow);
      // The player's hands and window are not those of the recording.
      if (tick + 1 === this.#end) devices.needsResync = true;
      return;
    }
    if (this.#recorded.size > 0) this.#handOver();
    this.queue.deliver(devices, this.giveNow);
  }

  /** From here on a rewind leads to live play, and not back into the recording. */
  #handOver(): void {
    // Edits that were made after the recording's last step.
    this.#recorded.get(this.#end)?.forEach(this.giveNow);
    this.#recorded.clear();
    this.#end = -Infinity;
  }

  readonly giveNow = (input: GameInput): void => this.#give(input, this.#world.tick);

  #give(input: GameInput, tick: number): void {
    this.recorder?.note({ tick, input });
    if (input.type === 'set') applySet(this.#world, input);
    else this.#world.devices.apply(input);
    if (this.#early) this.#early.push({ tick, input });
    else this.#tell({ tick, input });
  }
}
