import { describe } from './describe.js';
import type { AnyComponent } from './ecs/component.js';
import type { SavedEntities } from './ecs/entities.js';
import { Hasher } from './ecs/hasher.js';
import type { SavedStore } from './ecs/store.js';
import type { Column } from './ecs/table.js';
import type { SavedDevices } from './input/devices.js';
import type { InternalWorld } from './internal-world.js';
import type { SavedScenes } from './scenes/scene-stack.js';
import type { Snapshot } from './world.js';

export interface SavedWorld extends Snapshot {
  /** Handles, assets and callbacks inside it are bound to this world. */
  readonly origin: WeakRef<InternalWorld>;
  readonly random: Uint32Array;
  readonly entities: SavedEntities;
  readonly stores: ReadonlyMap<AnyComponent['schema'], SavedStore>;
  readonly singles: ReadonlyMap<AnyComponent['schema'], readonly Column[]>;
  readonly scenes: SavedScenes;
  readonly devices: SavedDevices;
  readonly kept: ReadonlyMap<string, unknown>;
}

function checkBetweenSteps(world: InternalWorld, method: string): void {
  if (world.stepping) throw new Error(`world.${method} cannot be called during a step. Call it between steps`);
}

export function saveWorld(world: InternalWorld): SavedWorld {
  checkBetweenSteps(world, 'snapshot');
  const { stores, singles } = world.registry;
  return {
    origin: new WeakRef(world),
    tick: world.tick,
    random: world.randomSource.state.slice(),
    entities: world.entities.save(),
    stores: new Map([...stores].map(([schema, store]) => [schema, store.save()])),
    singles: new Map([...singles].map(([schema, single]) => [schema, single.table.save()])),
    scenes: world.scenes.save(),
    devices: world.devices.save(),
    kept: new Map([...world.keepers].map(([name, keeper]) => [name, keeper.save()])),
  };
}

export function loadWorld(world: InternalWorld, snapshot: Snapshot): void {
  checkBetweenSteps(world, 'restore');
  const saved = snapshot as SavedWorld;
  if (saved?.origin?.deref?.() !== world) {
    const given = saved?.origin instanceof WeakRef ? "another world's snapshot" : describe(snapshot);
    throw new TypeError(`world.restore was given ${given}, but it needs what this world's snapshot() returned`);
  }
  const { stores, singles, queries } = world.registry;
  world.tick = saved.tick;
  world.randomSource.state.set(saved.random);
  world.entities.load(saved.entities);
  for (const [schema, store] of stores) store.load(saved.stores.get(schema));
  for (const [schema, single] of singles) single.load(saved.singles.get(schema));
  // The same indices may now be other entities, of other ages.
  for (const query of queries) query.invalidate();
  world.scenes.load(saved.scenes);
  world.devices.load(saved.devices);
  for (const [name, keeper] of world.keepers) keeper.load(saved.kept.get(name));
  world.drawing.stage?.reset();
  world.restores++;
  world.hooks.restored?.();
}

export function hashWorld(world: InternalWorld): string {
  const hasher = new Hasher();
  const { byName, stores, singles } = world.registry;
  hasher.number(world.tick);
  for (const word of world.randomSource.state) hasher.word(word);
  world.scenes.hash(hasher);
  world.entities.hash(hasher);
  // By name, so that the order in which components were first met does not count.
  for (const name of [...byName.keys()].sort()) {
    const { schema } = byName.get(name) as AnyComponent;
    stores.get(schema)?.hash(hasher);
    singles.get(schema)?.hash(hasher);
  }
  for (const name of [...world.keepers.keys()].sort()) world.keepers.get(name)?.hash(hasher);
  return hasher.digest();
}
