import type { InternalWorld } from './internal-world.js';

/** Where the running scene's own systems come in a step. Built-in ones take lower or higher numbers. */
export const GAME_SYSTEMS = 0;

export type BuiltInSystem = (world: InternalWorld, dt: number) => void;

/** The systems of a step, in order. */
export class Schedule {
  readonly #entries: { readonly place: number; readonly system: BuiltInSystem }[] = [];
  #cursor = -1;
  /** What is running, or what ran last if it threw. */
  running: BuiltInSystem | undefined;
  /** Rises each time that a system is run. */
  turns = 0;

  /** May be called during a step: a system whose place is still to come runs in that same step. */
  add(place: number, system: BuiltInSystem): void {
    const index = this.#entries.filter((entry) => entry.place <= place).length;
    this.#entries.splice(index, 0, { place, system });
    if (index <= this.#cursor) this.#cursor++;
  }

  run(world: InternalWorld, dt: number): void {
    for (this.#cursor = 0; this.#cursor < this.#entries.length; this.#cursor++) {
      this.runOne(this.#entries[this.#cursor].system, world, dt);
    }
  }

  runOne(system: BuiltInSystem, world: InternalWorld, dt: number): void {
    this.running = system;
    this.turns++;
    system(world, dt);
  }
}
