import { EntityEvent } from '../../components/events/entity-event.js';
import { Listener, OnStage } from '../../components/events/listener.js';
import { listSubtree } from '../../components/hierarchy.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld, WorldHooks } from '../../engine/internal-world.js';

/** The stage, and then each entity on the way down to this one. */
export function pathTo({ entities }: InternalWorld, target: Entity): Entity[] {
  const path = [target];
  for (let link = target; link; link = entities.hierarchy.parent[link]) path.push(entities.hierarchy.parent[link]);
  return path.reverse();
}

/** The rows of an entity's listeners, oldest first. Those of a scene that lies under another are left out. */
export function listenersOf(world: InternalWorld, entity: Entity): Entity[] {
  const { ownership } = world.entities;
  const rows = entity ? ownership.children(entity) : world.registry.query([OnStage]).listBySpawn();
  return rows.filter((row) => world.has(row, Listener) && world.isActive(row));
}

export function hasListenerOnPath(world: InternalWorld, path: readonly Entity[], types: readonly string[]): boolean {
  const { type } = world.columns(Listener);
  return path.some((entity) => listenersOf(world, entity).some((row) => types.includes(type[row])));
}

function notify(world: InternalWorld, entity: Entity, event: EntityEvent<unknown>, capturing: boolean): void {
  const { type, capture, once, callback, signal } = world.columns(Listener);
  const rows = listenersOf(world, entity).filter(
    (row) => type[row] === event.type && capture[row] === Number(capturing),
  );
  event.currentTarget = entity;
  event.phase = entity === event.target ? 'target' : capturing ? 'capture' : 'bubble';
  for (const handle of rows.map((row) => world.handle(row))) {
    const row = handle.entity;
    if (!row || event.stopped === 'now') continue;
    const [call, isAborted] = [callback[row], signal[row]?.aborted];
    if (once[row] || isAborted) world.despawn(row);
    if (!isAborted) call?.(world, event as never);
  }
}

/** Sends an event down to its target and, if it bubbles, back up. Returns false if a listener prevented its default. */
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

/** Sends `added` and `removed`. */
export function createHierarchyHooks(world: InternalWorld): WorldHooks {
  /** Those that are being told of their despawn, which a listener may ask for again. */
  const leaving = new Set<Entity>();

  return {
    moved(child, from, to) {
      if (from) dispatch(world, new EntityEvent('removed', child, { parent: from, despawned: false }), false);
      if (to && world.isAlive(child)) dispatch(world, new EntityEvent('added', child, { parent: to }), false);
    },
    leaving(doomed) {
      const { hierarchy } = world.entities;
      const told: Entity[] = [];
      try {
        for (const root of doomed) {
          if (!hierarchy.has(root) || leaving.has(root)) continue;
          for (const entity of listSubtree(world, root, 'despawn')) {
            if (leaving.has(entity) || !world.isAlive(entity)) continue;
            leaving.add(entity);
            told.push(entity);
            dispatch(
              world,
              new EntityEvent('removed', entity, { parent: hierarchy.parent[entity], despawned: true }),
              false,
            );
          }
        }
      } finally {
        for (const entity of told) leaving.delete(entity);
      }
    },
  };
}
