import { BEFORE_SETUP, type StampedInput } from '../input/input-event.js';
import type { InternalWorld } from '../internal-world.js';
import { packInputs } from './packed-inputs.js';
import { FORMAT_VERSION, READS_START_PLUGINS, type Recording, SIMULATION_VERSION } from './recording.js';

type Header = Pick<Recording, 'scene' | 'seed'>;

/** Keeps a world's input and hashes. After a restore it drops what came later, but only once the world goes another way. */
export class Recorder {
  readonly #world: InternalWorld;
  readonly #header: Header;
  readonly #hashEvery: number;
  #size: { width: number; height: number };
  #inputs: StampedInput[] = [];
  #hashes: [number, string][] = [];
  #restores = 0;
  /** The tick whose step has begun and not ended, as when it throws. */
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
      // What is taken between steps has the tick before, so it may follow an edit that has the next one.
      let index = this.#inputs.length;
      while (index > 0 && this.#inputs[index - 1].tick > tick) index--;
      this.#inputs.splice(index, 0, { tick, input });
    }
  }

  /** Call it before anything of the world's present tick happens. */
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
      simulation: world.registry.readsStartPlugins ? READS_START_PLUGINS : SIMULATION_VERSION,
      ...this.#header,
      stepRate: world.stepRate,
      width: this.#size.width,
      height: this.#size.height,
      ticks: world.tick + Number(hasThrown),
      inputs: packInputs(inputs),
      hashes,
    };
  }

  /** Whether this tick has had no hash yet, and no edit. */
  #needsHash(inputs: readonly StampedInput[], hashes: readonly [number, string][]): boolean {
    const { tick } = this.#world;
    const last = inputs.at(-1);
    return hashes.at(-1)?.[0] !== tick && !(last?.tick === tick && last.input.type === 'set');
  }

  #historyUpToNow(): [StampedInput[], [number, string][]] {
    const now = this.#world.tick;
    // A restore does not take back what storage has said, so the recording must not either.
    const kept = this.#inputs.filter(({ tick, input }) => tick < now || input.type === 'stored');
    return [
      kept.map(({ tick, input }) => ({ tick: Math.min(tick, now), input })),
      this.#hashes.filter(([tick]) => tick <= now),
    ];
  }
}
