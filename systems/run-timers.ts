import { Timer } from '../components/timer.js';
import type { InternalWorld } from '../engine/internal-world.js';

export function runTimers(world: InternalWorld): void {
  const { owner, seconds, times, ticks, fired, callback } = world.columns(Timer);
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
