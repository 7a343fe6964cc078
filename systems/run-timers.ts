import { Timer } from '../components/timer.js';
import type { Columns } from '../engine/ecs/component.js';
import type { InternalWorld } from '../engine/internal-world.js';

export function runTimers(world: InternalWorld): void {
  // `world.columns` would take `owner` out of its index.
  const columns = world.registry.store(Timer).table.byName as Columns<typeof Timer.fields>;
  const { owner, seconds, times, ticks, fired, callback } = columns;
  for (const timer of world.registry.query([Timer]).listBySpawn()) {
    if (!world.isActive(timer)) continue;
    // Each call is timed from the timer's start, so an interval that is not a whole number of steps does not drift.
    if (++ticks[timer] < Math.round((fired[timer] + 1) * seconds[timer] * world.stepRate)) continue;
    const call = callback[timer];
    const entity = owner[timer];
    if (++fired[timer] >= times[timer]) world.despawn(timer);
    call?.(world, entity);
  }
}
