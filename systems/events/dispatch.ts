import { EntityEvent } from '../../components/events/entity-event.js';
import { Listener } from '../../components/events/listener.js';
import { listSubtree } from '../../components/hierarchy.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Hooks } from '../../engine/plugins/hooks.js';
import { listenersOf } from './listeners-of.js';

/** Returns an event's propagation path: the stage (0), then each ancestor from the root down, then the target. */
export function pathTo({ entities }: InternalWorld, target: Entity): Entity[] {
  const path = [target];
  for (let ancestor = target; ancestor; ancestor = entities.hierarchy.parent[ancestor])
    path.push(entities.hierarchy.parent[ancestor]);
  return path.reverse();
}

export function hasListenerOnPath(world: InternalWorld, path: readonly Entity[], types: readonly string[]): boolean {
  return path.some((entity) => types.some((type) => listenersOf(world, entity, type).length > 0));
}

function notify(world: InternalWorld, entity: Entity, event: EntityEvent<unknown>, capturing: boolean): void {
  const { capture, once, callback, signal } = world.columns(Listener);
  const rows = listenersOf(world, entity, event.type).filter((row) => capture[row] === Number(capturing));
  event.currentTarget = entity;
  event.phase = entity === event.target ? 'target' : capturing ? 'capture' : 'bubble';
  for (const handle of rows.map((row) => world.handle(row))) {
    const row = handle.entity;
    if (!row || event.stopped === 'immediately') continue;
    const [listener, isAborted] = [callback[row], signal[row]?.aborted];
    if (once[row] || isAborted) world.despawn(row);
    if (!isAborted) listener?.(world, event as never);
  }
}

/**
 * Runs the capture phase down to the target and then, if the event bubbles, the bubble phase back up. Returns false if
 * a listener called `preventDefault`.
 */
export function dispatch(
  world: InternalWorld,
  event: EntityEvent<unknown>,
  bubbles: boolean,
  path = pathTo(world, event.target),
): boolean {
  const visits = [...path, ...(bubbles ? [...path].reverse() : [event.target])];
  for (const [index, entity] of visits.entries()) {
    if (event.stopped !== 'no') break;
    if (entity === 0 || world.isAlive(entity)) notify(world, entity, event, index < path.length);
  }
  return !event.defaultPrevented;
}

/** Creates the hooks that dispatch `added` and `removed` events when the hierarchy changes. */
export function createHierarchyHooks(world: InternalWorld): {
  [Name in 'reparent' | 'beforeDespawn']: Hooks[Name][number];
} {
  /** The entities whose `removed` event is in progress. A listener may despawn one again, which must not recurse. */
  const despawning = new Set<Entity>();

  return {
    reparent(child, from, to) {
      if (from) dispatch(world, new EntityEvent('removed', child, { parent: from, despawned: false }), false);
      if (to && world.isAlive(child)) dispatch(world, new EntityEvent('added', child, { parent: to }), false);
    },
    beforeDespawn(roots, attempt) {
      const { hierarchy } = world.entities;
      const notified: Entity[] = [];
      try {
        for (const root of roots) {
          if (!hierarchy.has(root) || despawning.has(root)) continue;
          for (const entity of listSubtree(world, root, 'despawn')) {
            if (despawning.has(entity) || world.removalHooks?.despawning.has(entity) || !world.isAlive(entity))
              continue;
            despawning.add(entity);
            notified.push(entity);
            const event = new EntityEvent('removed', entity, { parent: hierarchy.parent[entity], despawned: true });
            attempt(() => dispatch(world, event, false));
          }
        }
      } finally {
        for (const entity of notified) despawning.delete(entity);
      }
    },
  };
}
