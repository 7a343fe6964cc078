import { BEFORE_SETUP, checkInput, type GameInput, type StampedInput } from '../input/input-event.js';
import type { InternalWorld } from '../internal-world.js';
import { aWholeNumber, check } from '../rules.js';

/** The recorded inputs that a replay applies, by tick. */
export class InputPlayback {
  readonly #world: InternalWorld;
  readonly #byTick = new Map<number, GameInput[]>();
  /** The first tick that takes live input. */
  #end = -Infinity;

  /** `end` is the first tick that takes live input. The default is the tick after the last of `inputs`. */
  constructor(world: InternalWorld, inputs: readonly StampedInput[], end?: number) {
    this.#world = world;
    for (const [index, stamped] of inputs.entries()) {
      check(`the tick of inputs[${index}]`, stamped?.tick, aWholeNumber(BEFORE_SETUP));
      checkInput(stamped.input);
      if (!this.#byTick.has(stamped.tick)) this.#byTick.set(stamped.tick, []);
      this.#byTick.get(stamped.tick)?.push({ ...stamped.input });
      this.#end = Math.max(this.#end, stamped.tick + 1);
    }
    this.#end = end ?? this.#end;
  }

  get isPlaying(): boolean {
    return this.#world.tick < this.#end;
  }

  /** The inputs from before the first scene's `setup`. It is undefined if nothing at all was recorded. */
  get initialInputs(): readonly GameInput[] | undefined {
    return this.#byTick.size > 0 ? (this.#byTick.get(BEFORE_SETUP) ?? []) : undefined;
  }

  /** Applies the inputs of the world's current tick. */
  deliver(apply: (input: GameInput) => void): void {
    const { devices, tick } = this.#world;
    this.#byTick.get(tick)?.forEach(apply);
    // The player's real buttons and window size may differ from those in the recording.
    if (tick + 1 === this.#end) devices.needsResync = true;
  }

  /** Ends the replay, unless it has ended. After this, a rewind continues with live input and not with the recording. */
  finish(apply: (input: GameInput) => void): void {
    if (this.#byTick.size === 0) return;
    // Edits that were made after the recording's last step.
    this.#byTick.get(this.#end)?.forEach(apply);
    this.#byTick.clear();
    this.#end = -Infinity;
  }
}
