import type { ScheduledSystem, SystemOrder } from './schedule.js';

const isListed = (references: SystemOrder['after'], { run, name, plugin }: ScheduledSystem): boolean =>
  references?.some((reference) => reference === run || reference === name || reference === plugin) ?? false;

/**
 * A depth-first topological sort that keeps the given order wherever it can. The system that states a constraint is
 * the one that moves, so adding a system does not reorder others needlessly.
 */
function sortSystems(systems: readonly ScheduledSystem[]): ScheduledSystem[] {
  const sorted = new Set<ScheduledSystem>();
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
  return [...sorted];
}

/** Constraints for a system. They bring the sort with them, so a game whose systems have none does not bundle it. */
export function systemOrder(order: Omit<SystemOrder, 'sort'>): SystemOrder {
  return { ...order, sort: sortSystems };
}
