import type { Entity } from '../../../engine/ecs/fields.js';
import { toInternal } from '../../../engine/internal-world.js';
import { aString, check } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { ListenerIndex } from '../../../systems/events/listener-index.js';

/** Checks, without allocating, whether an event would reach a listener. */
export interface ListenerWatch {
  /** Whether any entity listens. */
  hasListeners(): boolean;
  /** Whether this entity, one of its ancestors or the stage listens. */
  hasListenerFor(target: Entity): boolean;
}

/** Watches the listeners of the event with this name, so that a plugin can skip the events that nobody would receive. */
export function watchListeners(world: World, name: string): ListenerWatch {
  check('watchListeners: the name', name, aString);
  return new ListenerIndex(toInternal(world), name);
}
