import type { InternalWorld } from '../internal-world.js';
import type { System } from '../world.js';

export const PHASES = ['input', 'early', 'update', 'animate', 'physics', 'late'] as const;

/** A part of a step. The order is `input`, `early`, `update` (the scene's systems), `animate`, `physics`, `late`. */
export type Phase = (typeof PHASES)[number];

/** A system, given by its function or its name, or all the systems of a plugin, given by the plugin's name. */
export type SystemReference = string | System;

/** @internal */
export interface SystemOrder {
  readonly name?: string;
  readonly before?: readonly SystemReference[];
  readonly after?: readonly SystemReference[];
}

/** @internal The phase `'start'` comes before all others. It is for recording the state that a step begins with. */
export interface ScheduledSystem extends SystemOrder {
  readonly plugin: string;
  readonly phase: Phase | 'start';
  readonly run: (world: InternalWorld, dt: number) => void;
}

const isListed = (references: SystemOrder['after'], { run, name, plugin }: ScheduledSystem): boolean =>
  references?.some((reference) => reference === run || reference === name || reference === plugin) ?? false;

/**
 * A depth-first topological sort that keeps the given order wherever it can. The system that states a constraint is
 * the one that moves, so adding a system does not reorder others needlessly.
 */
function sortPhase(systems: readonly ScheduledSystem[], sorted: Set<ScheduledSystem>): void {
  const waitingFor = (system: ScheduledSystem): ScheduledSystem[] =>
    systems.filter((other) => other !== system && !sorted.has(other) && isListed(system.after, other));
  const visit = (system: ScheduledSystem, path: readonly ScheduledSystem[]): void => {
    if (path.includes(system)) {
      const cycle = path.slice(path.indexOf(system)).map(({ name, plugin }) => `"${name}" of the plugin "${plugin}"`);
      throw new Error(`the "before" and "after" options of these systems form a cycle: ${cycle.join(', ')}`);
    }
    const leading = systems.filter((other) => other !== system && isListed(other.before, system));
    for (const other of [...waitingFor(system), ...leading]) if (!sorted.has(other)) visit(other, [...path, system]);
    sorted.add(system);
  };
  for (let left = systems; left.length > 0; left = left.filter((system) => !sorted.has(system)))
    visit(left.find((system) => waitingFor(system).length === 0) ?? left[0], []);
}

/** @internal The systems of a step, in order. */
export class Schedule {
  /** The system that is running, or that ran last if it threw. */
  running: ScheduledSystem['run'] | undefined;
  /** Rises each time that a system is run. */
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
    const sorted = new Set<ScheduledSystem>();
    for (const phase of ['start', ...PHASES])
      sortPhase(
        systems.filter((system) => system.phase === phase),
        sorted,
      );
    const [old, next, pending] = [this.#systems, [...sorted], this.#queue.slice(this.#cursor + 1)];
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
