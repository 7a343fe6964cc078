import { Listener, OnStage } from '../../components/events/listener.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { RowIndex } from '../../engine/ecs/row-index.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Up to this many rows on one entity, a scan is faster than an index. */
const MAX_SCAN = 16;

function createLookup(world: InternalWorld): (entity: Entity, name: string, listener?: object) => Entity[] {
  const { ownership, serial } = world.entities;
  const store = world.registry.store(Listener);
  const { type, callback } = world.columns(Listener);
  const byType = new RowIndex(store, (row) => `${ownership.parent[row]} ${type[row]}`);
  const byCallback: RowIndex = new RowIndex(
    store,
    (row) => `${ownership.parent[row]} ${byCallback.idOf(callback[row] ?? store)} ${type[row]}`,
  );
  return (entity, name, listener) => {
    const rows = listener
      ? byCallback.rowsOf(`${entity} ${byCallback.idOf(listener)} ${name}`)
      : byType.rowsOf(`${entity} ${name}`);
    return rows.sort((one, other) => serial[one] - serial[other]);
  };
}

/** Returns the rows among which an entity's listeners are, or undefined if there are too many to scan. */
function listFewRows(world: InternalWorld, entity: Entity): readonly Entity[] | undefined {
  const { registry, entities } = world;
  if (entity === 0)
    return registry.store(OnStage).count > MAX_SCAN ? undefined : registry.query([OnStage]).listBySpawn();
  const rows: Entity[] = [];
  for (let row = entities.ownership.first[entity]; row; row = entities.ownership.next[row])
    if (rows.push(row) > MAX_SCAN) return undefined;
  return rows;
}

/**
 * Returns an entity's listener entities for one event, oldest first. Given a function, it returns only those that call
 * it. Listeners that belong to a covered scene are left out.
 */
export function listenersOf(world: InternalWorld, entity: Entity, name: string, listener?: object): Entity[] {
  const { type, callback } = world.columns(Listener);
  const rows =
    listFewRows(world, entity) ??
    world.service(createLookup)(entity, name, typeof listener === 'function' ? listener : undefined);
  return rows.filter(
    (row) =>
      type[row] === name &&
      (!listener || callback[row] === listener) &&
      world.has(row, Listener) &&
      world.isActive(row),
  );
}
