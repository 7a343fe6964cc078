import type { InternalWorld } from '../internal-world.js';
import type { InputPlayback } from '../recording/input-playback.js';
import type { Recorder } from '../recording/recorder.js';
import { applySet } from './apply-set.js';
import { BEFORE_SETUP, type GameInput, type StampedInput } from './input-event.js';
import { InputQueue } from './input-queue.js';

/** Feeds live or recorded input to a world, and emits each input with its tick. */
export class InputFeed {
  readonly queue = new InputQueue();
  recorder: Recorder | undefined;
  playback: InputPlayback | undefined;
  readonly #world: InternalWorld;
  readonly #emit: (stamped: StampedInput) => void;
  /** No listener can exist before the first step, so earlier inputs wait here and are emitted in that step. */
  #earlyInputs: StampedInput[] | undefined = [];

  constructor(world: InternalWorld, emit: (stamped: StampedInput) => void) {
    this.#world = world;
    this.#emit = emit;
    // An input that is applied outside a step gets the previous step's tick, so that a replay applies it in time.
    world.devices.applyNow = (input) => this.#apply(input, world.stepping ? world.tick : world.tick - 1);
  }

  get replaying(): boolean {
    return this.playback?.isPlaying ?? false;
  }

  /** Applies the inputs that the first scene's `setup` may read. */
  begin(initialInputs: readonly GameInput[]): void {
    const inputs = this.playback?.initialInputs ?? initialInputs;
    for (const input of inputs) this.#apply(input, BEFORE_SETUP);
  }

  /** Applies the input for the next step. Live input is dropped while recorded input remains. */
  deliver(): void {
    const { devices } = this.#world;
    const early = this.#earlyInputs;
    this.#earlyInputs = undefined;
    early?.forEach(this.#emit);
    devices.beginStep();
    if (this.replaying) {
      this.queue.clear();
      this.playback?.deliver(this.applyNow);
      return;
    }
    this.playback?.finish(this.applyNow);
    this.queue.deliver(devices, this.applyNow);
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
