import type { InternalWorld } from '../../engine/internal-world.js';

/** Up to this many entities, a query's scan is so short that bitecs is not worth its download. */
const MAX_SCANNED_ENTITIES = 256;

/**
 * Returns a function to call before each frame's steps. It loads bitecs once the world is large enough to gain from
 * it. Queries give the same results before and after, so neither the delay nor a failed download affects the game.
 */
export function createMembershipPoll(world: InternalWorld): () => void {
  let isRequested = false;
  return () => {
    if (isRequested || world.entities.end - 1 <= MAX_SCANNED_ENTITIES) return;
    isRequested = true;
    import('../../engine/ecs/membership.js').then(
      ({ trackMembership }) => trackMembership(world.entities, world.registry.all),
      () => {},
    );
  };
}
