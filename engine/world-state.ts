// Snapshots, restores and the hash of a whole world.
import { completeDespiteErrors } from './complete-despite-errors.js';
import { describe } from './describe.js';
import type { Schema } from './ecs/component.js';
import type { ComponentRegistry } from './ecs/component-registry.js';
import type { SavedEntities } from './ecs/entities.js';
import { Hasher } from './ecs/hasher.js';
import { ONE_ROW } from './ecs/single.js';
import type { SavedStore } from './ecs/store.js';
import type { Column } from './ecs/table.js';
import type { SavedDevices } from './input/devices.js';
import type { SavedQueue } from './input/input-queue.js';
import type { InternalWorld } from './internal-world.js';
import type { Installation } from './plugins/installation.js';
import type { SavedScenes } from './scenes/scene-stack.js';
import type { Snapshot } from './world.js';

export interface SavedWorld extends Snapshot, Pick<ComponentRegistry, 'used' | 'deferredSets'> {
  /** The handles, assets and callbacks in a snapshot belong to this world. */
  readonly origin: WeakRef<InternalWorld>;
  readonly random: Uint32Array;
  readonly entities: SavedEntities;
  readonly stores: ReadonlyMap<Schema, SavedStore>;
  readonly singles: ReadonlyMap<Schema, readonly Column[]>;
  readonly scenes: SavedScenes;
  readonly devices: SavedDevices;
  readonly input: SavedQueue | undefined;
  readonly started: readonly Installation[];
  readonly pluginStates: ReadonlyMap<Installation, readonly unknown[]>;
}

function checkBetweenSteps(world: InternalWorld, method: string): void {
  if (world.stepping) throw new Error(`world.${method} cannot be called during a step. Call it between steps`);
}

export function saveWorld(world: InternalWorld): SavedWorld {
  checkBetweenSteps(world, 'snapshot');
  const { stores, singles, used, deferredSets } = world.registry;
  const { installed, started } = world.plugins;
  return {
    origin: new WeakRef(world),
    tick: world.tick,
    random: world.randomSource.state.slice(),
    entities: world.entities.save(),
    stores: new Map([...stores].map(([schema, store]) => [schema, store.save()])),
    singles: new Map([...singles].map(([schema, single]) => [schema, single.table.save(ONE_ROW)])),
    used,
    deferredSets,
    scenes: world.scenes.save(),
    devices: world.devices.save(),
    input: world.inputQueue?.save(),
    started,
    pluginStates: new Map(installed.map((installation) => [installation, installation.saveStates()])),
  };
}

export function loadWorld(world: InternalWorld, snapshot: Snapshot): void {
  checkBetweenSteps(world, 'restore');
  const saved = snapshot as SavedWorld;
  if (saved?.origin?.deref?.() !== world) {
    const given = saved?.origin instanceof WeakRef ? "another world's snapshot" : describe(snapshot);
    throw new TypeError(`world.restore was given ${given}, but it needs what this world's snapshot() returned`);
  }
  const { registry, plugins } = world;
  // This comes first, because it is the one part that can refuse.
  world.scenes.load(saved.scenes);
  world.tick = saved.tick;
  world.randomSource.state.set(saved.random);
  registry.setUsed(saved.used);
  registry.deferredSets = saved.deferredSets;
  for (const [schema, store] of registry.stores) store.load(saved.stores.get(schema));
  world.entities.load(saved.entities);
  for (const [schema, single] of registry.singles) {
    const columns = saved.singles.get(schema);
    if (columns) single.table.load(columns, ONE_ROW);
    else single.reset(saved.deferredSets.get(schema.name));
  }
  // The same indices may now be other entities, of other ages.
  for (const query of registry.queries) query.invalidate();
  world.devices.load(saved.devices);
  if (saved.input) world.inputQueue?.load(saved.input);
  world.restores++;
  if (!registry.readsStartPlugins) plugins.setStarted(saved.started);
  completeDespiteErrors((attempt) => {
    for (const installation of plugins.installed) {
      const values = saved.pluginStates.get(installation) ?? installation.initialStates;
      for (const [index, state] of installation.states.entries()) attempt(() => state.load(values[index]));
    }
    for (const { onRestore } of plugins.installed) for (const listener of onRestore) attempt(listener);
  });
}

export function hashWorld(world: InternalWorld): string {
  const hasher = new Hasher(world.assetKeys);
  const { used, deferredSets, stores, singles } = world.registry;
  hasher.number(world.tick);
  for (const word of world.randomSource.state) hasher.word(word);
  world.scenes.hash(hasher);
  world.entities.hash(hasher);
  // Components and plugins go by name, so the order in which they were first used does not count.
  for (const name of [...used.keys()].sort()) {
    const schema = used.get(name)?.schema as Schema;
    stores.get(schema)?.hash(hasher);
    singles.get(schema)?.hash(hasher);
  }
  if (deferredSets.size > 0) hasher.text(JSON.stringify([...deferredSets]));
  for (const { states } of world.plugins.installed) for (const state of states) state.hash?.(hasher);
  return hasher.digest();
}
