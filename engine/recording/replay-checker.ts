import type { InternalWorld } from '../internal-world.js';
import { READS_START_PLUGINS, type Recording, SIMULATION_VERSION } from './recording.js';

/** Compares a world's hashes with those in a recording. */
export class ReplayChecker {
  readonly #world: InternalWorld;
  /** Each hash is checked only once, so playing differently after a rewind is not an error. */
  readonly #hashes: Map<number, string>;
  #simulation: number;
  #lastMatchTick = -1;

  constructor(world: InternalWorld, { hashes, simulation }: Recording) {
    const isReproduced = simulation >= READS_START_PLUGINS && simulation <= SIMULATION_VERSION;
    this.#world = world;
    world.registry.readsStartPlugins = simulation === READS_START_PLUGINS;
    if (isReproduced) world.registry.replayedVersion = simulation;
    this.#hashes = new Map(isReproduced ? hashes : []);
    this.#simulation = isReproduced ? SIMULATION_VERSION : simulation;
  }

  /** Throws at the first hash that differs. Later hashes are then not checked. */
  check(): void {
    if (this.#simulation !== SIMULATION_VERSION) this.#warn();
    const { tick } = this.#world;
    const expected = this.#hashes.get(tick);
    if (expected === undefined) return;
    this.#hashes.delete(tick);
    const actual = this.#world.hash();
    if (actual === expected) {
      this.#lastMatchTick = tick;
      return;
    }
    this.#hashes.clear();
    const when =
      this.#lastMatchTick < 0
        ? 'Its scene or its setup differs'
        : `The hashes last matched at tick ${this.#lastMatchTick}`;
    const hint = this.#world.registry.readsStartPlugins
      ? `. It is from simulation version ${READS_START_PLUGINS}, and may depend on a result that has been corrected`
      : '';
    throw new Error(
      `the replay diverged from its recording at tick ${tick}: its hash is ${actual}, expected ${expected}. ${when}${hint}`,
    );
  }

  /** The warning waits for the first step, because no listener can exist before that. */
  #warn(): void {
    const versions = `simulation version ${this.#simulation}, and this is ${SIMULATION_VERSION}`;
    const outcome = 'It plays with its hash checks off, and may play out differently';
    this.#world.host.warn(`the recording was made under ${versions}. ${outcome}`);
    this.#simulation = SIMULATION_VERSION;
  }
}
