import { MotionPaused } from '../../components/motion/motion-paused.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Returns a function that gives 1 for each entity at or below a `MotionPaused`, or undefined if there are none. */
export function createPauseMask(world: InternalWorld): () => Uint8Array | undefined {
  const { entities, registry } = world;
  const { hierarchy } = entities;
  const held = new Uint8Array(entities.capacity + 1);
  let [known, end] = [-1, 0];
  return () => {
    const store = registry.find(MotionPaused);
    if (!store?.count) return undefined;
    if (known === store.version + hierarchy.version + world.restores) return held;
    known = store.version + hierarchy.version + world.restores;
    held.fill(0, 0, end);
    end = entities.end;
    for (const root of world.query(MotionPaused)) {
      if (held[root]) continue;
      for (let entity = root; entity; entity = hierarchy.nextInSubtree(entity, root)) held[entity] = 1;
    }
    return held;
  };
}
