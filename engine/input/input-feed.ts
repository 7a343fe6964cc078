import type { LiveWorld } from '../live-world.js';
import { aWholeNumber, check } from '../rules.js';
import { checkInput, type GameInput, type StampedInput } from './input-event.js';
import { InputQueue } from './input-queue.js';

const BEFORE_SETUP = -1;

/** Gives a world its input, live or from an earlier game, and tells of each with its tick. */
export class InputFeed {
  readonly queue = new InputQueue();
  readonly #world: LiveWorld;
  readonly #tell: (stamped: StampedInput) => void;
  readonly #recorded = new Map<number, GameInput[]>();
  #lastRecorded = -Infinity;
  /** Nobody can be listening before the first step, so what comes earlier is told then. */
  #early: StampedInput[] | undefined = [];

  constructor(world: LiveWorld, recorded: readonly StampedInput[], tell: (stamped: StampedInput) => void) {
    this.#world = world;
    this.#tell = tell;
    for (const [index, stamped] of recorded.entries()) {
      check(`the tick of inputs[${index}]`, stamped?.tick, aWholeNumber(BEFORE_SETUP));
      checkInput(stamped.input);
      if (!this.#recorded.has(stamped.tick)) this.#recorded.set(stamped.tick, []);
      this.#recorded.get(stamped.tick)?.push({ ...stamped.input });
      this.#lastRecorded = Math.max(this.#lastRecorded, stamped.tick);
    }
    // One that is taken outside a step counts as the last step's, so that a replay has it in time.
    world.devices.take = (input) => this.#give(input, world.stepping ? world.tick : world.tick - 1);
  }

  /** Gives the world what its first scene's `setup` may read. */
  begin(facts: readonly GameInput[]): void {
    const given = this.#lastRecorded >= BEFORE_SETUP ? (this.#recorded.get(BEFORE_SETUP) ?? []) : facts;
    for (const input of given) this.#give(input, BEFORE_SETUP);
  }

  /** Call it before each step. Live input is dropped for as long as there is recorded input to come. */
  deliver(): void {
    const { devices, tick } = this.#world;
    const early = this.#early;
    this.#early = undefined;
    early?.forEach(this.#tell);
    devices.beginStep();
    if (tick > this.#lastRecorded) this.queue.deliver(devices, this.#giveNow);
    else {
      this.queue.clear();
      this.#recorded.get(tick)?.forEach(this.#giveNow);
    }
  }

  readonly #giveNow = (input: GameInput): void => this.#give(input, this.#world.tick);

  #give(input: GameInput, tick: number): void {
    this.#world.devices.apply(input);
    if (this.#early) this.#early.push({ tick, input });
    else this.#tell({ tick, input });
  }
}
