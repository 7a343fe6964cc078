import { MotionPaused } from '../../components/motion/motion-paused.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/**
 * Returns a function that gives a mask, indexed by entity: 1 if the entity or an ancestor has `MotionPaused`. The
 * function gives undefined if no entity has that component.
 */
export function createPauseMask(world: InternalWorld): () => Uint8Array | undefined {
  const { entities, registry } = world;
  const { hierarchy } = entities;
  const pauseMask = entities.createArray(Uint8Array);
  let [cachedVersion, end] = [-1, 0];
  return () => {
    const store = registry.find(MotionPaused);
    if (!store?.count) return undefined;
    if (cachedVersion === store.version + hierarchy.version + world.restores) return pauseMask;
    cachedVersion = store.version + hierarchy.version + world.restores;
    pauseMask.fill(0, 0, end);
    end = entities.end;
    for (const root of world.query(MotionPaused)) {
      if (pauseMask[root]) continue;
      for (let entity = root; entity; entity = hierarchy.nextInSubtree(entity, root)) pauseMask[entity] = 1;
    }
    return pauseMask;
  };
}
