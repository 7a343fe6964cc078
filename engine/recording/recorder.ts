import { BEFORE_SETUP, type StampedInput } from '../input/input-event.js';
import type { InternalWorld } from '../internal-world.js';
import { packInputs } from './packed-inputs.js';
import { FORMAT_VERSION, type Recording, SIMULATION_VERSION } from './recording.js';

type Header = Pick<Recording, 'scene' | 'seed'>;

/**
 * Records a world's input and hashes. After a restore it discards the later history, but only when the world next steps
 * or is edited.
 */
export class Recorder {
  readonly #world: InternalWorld;
  readonly #header: Header;
  readonly #hashEvery: number;
  #size: { width: number; height: number };
  #inputs: StampedInput[] = [];
  #hashes: [number, string][] = [];
  #restores = 0;
  /** The tick whose step has started but not finished, for example because it threw. */
  #unfinishedTick = -1;

  constructor(world: InternalWorld, header: Header, hashEvery: number) {
    this.#world = world;
    this.#header = header;
    this.#hashEvery = hashEvery;
    this.#size = world.viewport;
  }

  record({ tick, input }: StampedInput): void {
    if (tick === BEFORE_SETUP && input.type === 'viewport') this.#size = input;
    else {
      // An input that is applied between steps has the previous tick, so it can arrive after an edit that has the next
      // tick.
      let index = this.#inputs.length;
      while (index > 0 && this.#inputs[index - 1].tick > tick) index--;
      this.#inputs.splice(index, 0, { tick, input });
    }
  }

  /** Call this before any step or edit at the world's current tick. */
  beginTick(isStep: boolean): void {
    const { tick, restores } = this.#world;
    if (restores !== this.#restores) {
      [this.#inputs, this.#hashes] = this.#historyUpToNow();
      this.#restores = restores;
      this.#unfinishedTick = -1;
    }
    if (tick % this.#hashEvery === 0 && this.#needsHash(this.#inputs, this.#hashes))
      this.#hashes.push([tick, this.#world.hash()]);
    if (isStep) this.#unfinishedTick = tick;
  }

  recording(): Recording {
    const world = this.#world;
    const isRestored = world.restores !== this.#restores;
    const [inputs, hashes] = isRestored ? this.#historyUpToNow() : [this.#inputs, [...this.#hashes]];
    const hasThrown = !isRestored && this.#unfinishedTick === world.tick;
    if (!hasThrown && !world.scenes.due && this.#needsHash(inputs, hashes)) hashes.push([world.tick, world.hash()]);
    return {
      format: 'kinora-recording',
      version: FORMAT_VERSION,
      simulation: world.registry.replayedVersion ?? SIMULATION_VERSION,
      ...this.#header,
      stepRate: world.stepRate,
      width: this.#size.width,
      height: this.#size.height,
      ticks: world.tick + Number(hasThrown),
      inputs: packInputs(inputs),
      hashes,
    };
  }

  /** Whether the current tick has neither a hash nor an edit yet. */
  #needsHash(inputs: readonly StampedInput[], hashes: readonly [number, string][]): boolean {
    const { tick } = this.#world;
    const last = inputs.at(-1);
    return hashes.at(-1)?.[0] !== tick && !(last?.tick === tick && last.input.type === 'set');
  }

  #historyUpToNow(): [StampedInput[], [number, string][]] {
    const now = this.#world.tick;
    // A restore does not undo `stored` inputs, so the recording must keep them too.
    const kept = this.#inputs.filter(({ tick, input }) => tick < now || input.type === 'stored');
    return [
      kept.map(({ tick, input }) => ({ tick: Math.min(tick, now), input })),
      this.#hashes.filter(([tick]) => tick <= now),
    ];
  }
}
