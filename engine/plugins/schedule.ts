import type { InternalWorld } from '../internal-world.js';
import type { System } from '../world.js';

export const PHASES = ['input', 'early', 'update', 'animate', 'physics', 'late'] as const;

/** A part of a step. The order is `input`, `early`, `update` (the scene's systems), `animate`, `physics`, `late`. */
export type Phase = (typeof PHASES)[number];

/** A system, given by its function or its name, or all the systems of a plugin, given by the plugin's name. */
export type SystemReference = string | System;

export interface SystemOrder {
  readonly name?: string;
  readonly before?: readonly SystemReference[];
  readonly after?: readonly SystemReference[];
  /** Sorts the systems of a phase. `systemOrder` supplies it. */
  readonly sort: (systems: readonly ScheduledSystem[]) => ScheduledSystem[];
}

/** The phase `'start'` comes before all others. It is for recording the state that a step begins with. */
export interface ScheduledSystem extends Partial<SystemOrder> {
  readonly plugin: string;
  readonly phase: Phase | 'start';
  readonly run: (world: InternalWorld, dt: number) => void;
}

/** The systems of a step, in order. */
export class Schedule {
  /** The system that is running, or that ran last if it threw. */
  running: ScheduledSystem['run'] | undefined;
  /** Increases each time that a system is run. */
  runCount = 0;
  #systems: readonly ScheduledSystem[] = [];
  /** The systems of the step that is under way, and the index of the one that is running. */
  #queue: readonly ScheduledSystem[] = [];
  #cursor = 0;

  /**
   * Ties go by the order of `systems`. A cycle throws, and changes nothing. When this is called during a step, a new
   * system that comes after the running one runs in that same step.
   */
  setSystems(systems: readonly ScheduledSystem[]): void {
    const next = ['start', ...PHASES].flatMap((phase) => {
      const own = systems.filter((system) => system.phase === phase);
      return own.find(({ sort }) => sort)?.sort?.(own) ?? own;
    });
    const [old, pending] = [this.#systems, this.#queue.slice(this.#cursor + 1)];
    const current = this.#queue[this.#cursor];
    const isPending = (system: ScheduledSystem, index: number): boolean =>
      old.includes(system) ? pending.includes(system) : index > next.indexOf(current);
    this.#systems = next;
    this.#queue = [current, ...next.filter(isPending)];
    this.#cursor = 0;
  }

  run(world: InternalWorld, dt: number): void {
    this.#queue = this.#systems;
    for (this.#cursor = 0; this.#cursor < this.#queue.length; this.#cursor++)
      this.runOne(this.#queue[this.#cursor].run, world, dt);
  }

  runOne(system: ScheduledSystem['run'], world: InternalWorld, dt: number): void {
    this.running = system;
    this.runCount++;
    system(world, dt);
  }
}
