import type { InternalWorld } from '../internal-world.js';
import type { Recorder } from '../recording/recorder.js';
import { aWholeNumber, check } from '../rules.js';
import { applySet } from './apply-set.js';
import { BEFORE_SETUP, checkInput, type GameInput, type StampedInput } from './input-event.js';
import { InputQueue } from './input-queue.js';

interface ReplayInputs {
  readonly inputs?: readonly StampedInput[];
  /** The first tick that takes live input, if that is not the one after the last of `inputs`. */
  readonly replayEnd?: number;
}

/** Feeds live or recorded input to a world, and emits each input with its tick. */
export class InputFeed {
  readonly queue = new InputQueue();
  recorder: Recorder | undefined;
  readonly #world: InternalWorld;
  readonly #emit: (stamped: StampedInput) => void;
  readonly #recorded = new Map<number, GameInput[]>();
  /** The first tick that takes live input. */
  #replayEnd = -Infinity;
  /** No listener can exist before the first step, so earlier inputs wait here and are emitted in that step. */
  #earlyInputs: StampedInput[] | undefined = [];

  constructor(world: InternalWorld, { inputs = [], replayEnd }: ReplayInputs, emit: (stamped: StampedInput) => void) {
    this.#world = world;
    this.#emit = emit;
    for (const [index, stamped] of inputs.entries()) {
      check(`the tick of inputs[${index}]`, stamped?.tick, aWholeNumber(BEFORE_SETUP));
      checkInput(stamped.input);
      if (!this.#recorded.has(stamped.tick)) this.#recorded.set(stamped.tick, []);
      this.#recorded.get(stamped.tick)?.push({ ...stamped.input });
      this.#replayEnd = Math.max(this.#replayEnd, stamped.tick + 1);
    }
    this.#replayEnd = replayEnd ?? this.#replayEnd;
    // An input that is applied outside a step gets the previous step's tick, so that a replay applies it in time.
    world.devices.applyNow = (input) => this.#apply(input, world.stepping ? world.tick : world.tick - 1);
  }

  get replaying(): boolean {
    return this.#world.tick < this.#replayEnd;
  }

  /** Applies the inputs that the first scene's `setup` may read. */
  begin(initialInputs: readonly GameInput[]): void {
    const inputs = this.#recorded.size > 0 ? (this.#recorded.get(BEFORE_SETUP) ?? []) : initialInputs;
    for (const input of inputs) this.#apply(input, BEFORE_SETUP);
  }

  /** Applies the input for the next step. Live input is dropped while recorded input remains. */
  deliver(): void {
    const { devices, tick } = this.#world;
    const early = this.#earlyInputs;
    this.#earlyInputs = undefined;
    early?.forEach(this.#emit);
    devices.beginStep();
    if (this.replaying) {
      this.queue.clear();
      this.#recorded.get(tick)?.forEach(this.applyNow);
      // The player's real buttons and window size may differ from those in the recording.
      if (tick + 1 === this.#replayEnd) devices.needsResync = true;
      return;
    }
    if (this.#recorded.size > 0) this.#switchToLiveInput();
    this.queue.deliver(devices, this.applyNow);
  }

  /** Ends the replay. After this, a rewind continues with live input and not with the recording. */
  #switchToLiveInput(): void {
    // Edits that were made after the recording's last step.
    this.#recorded.get(this.#replayEnd)?.forEach(this.applyNow);
    this.#recorded.clear();
    this.#replayEnd = -Infinity;
  }

  readonly applyNow = (input: GameInput): void => this.#apply(input, this.#world.tick);

  #apply(input: GameInput, tick: number): void {
    this.recorder?.record({ tick, input });
    if (input.type === 'set') applySet(this.#world, input);
    else this.#world.devices.apply(input);
    if (this.#earlyInputs) this.#earlyInputs.push({ tick, input });
    else this.#emit({ tick, input });
  }
}
