import type { AssetFormat } from './assets/asset-file.js';
import type { AssetList } from './assets/asset-options.js';
import type { Assets } from './assets/asset-types.js';
import { completeDespiteErrors } from './complete-despite-errors.js';
import type { Drawing } from './drawing/painter.js';
import {
  type AnyComponent,
  type Changes,
  type Columns,
  type Component,
  type ComponentValue,
  checkComponentValue,
  type Fields,
  type Values,
} from './ecs/component.js';
import { ComponentRegistry, type QueryTerm } from './ecs/component-registry.js';
import { type Allocate, Entities, type Handle } from './ecs/entities.js';
import type { Entity } from './ecs/fields.js';
import type { Store } from './ecs/store.js';
import type { AudioOutput } from './game/host.js';
import { Devices } from './input/devices.js';
import type { InputQueue } from './input/input-queue.js';
import { Random } from './maths/random.js';
import { type Attempt, Hooks } from './plugins/hooks.js';
import type { InspectorOverlay, InspectorTab } from './plugins/inspector.js';
import { PluginRegistry } from './plugins/plugin-registry.js';
import type { RemovalHooks } from './plugins/removal-hooks.js';
import { Schedule } from './plugins/schedule.js';
import { SideEffects } from './plugins/side-effects.js';
import { aWholeNumber, check } from './rules.js';
import type { Scene } from './scenes/scene.js';
import { type SceneAssets, SceneStack } from './scenes/scene-stack.js';
import type { StorageHost } from './storage/storage-host.js';
import type { TextMeter } from './text/text-meter.js';
import type { Snapshot, World } from './world.js';
import { hashWorld, loadWorld, saveWorld } from './world-state.js';

export interface WorldSettings {
  readonly width: number;
  readonly height: number;
  readonly stepRate: number;
  readonly seed: number;
  readonly capacity: number;
  readonly allocate?: Allocate;
}

/** What a world needs from its host. */
export interface WorldHost {
  readonly assetsOf: SceneAssets;
  /** For drawing. A step may use its measurements only through recorded input. */
  readonly textMeter: TextMeter;
  /** A step may use this only through recorded input too. A replay has none, unless it resumes a game. */
  readonly storage?: StorageHost;
  /** Plugins add here the renderer classes that a page needs in order to show their components. */
  readonly renderServices?: object;
  /** The loader's readers for plugins' asset types. */
  readonly assetFormats?: Map<string, AssetFormat>;
  announce(message: string): void;
  warn(message: string): void;
}

/** Every `World` is an `InternalWorld`. The core reaches the members that games do not see through this function. */
export function toInternal(world: World): InternalWorld {
  if (world instanceof InternalWorld) return world;
  throw new TypeError('the first argument must be the world, as in tween(world, ...) or playSound(world, ...)');
}

const runNow: Attempt = (action) => action();

/** The implementation of `World`. */
export class InternalWorld implements World {
  tick = 0;
  stepping = false;
  /** True while a `set` input is applied, which may run listeners. */
  applyingInput = false;
  /** Counts restores. After one, the same indices may be other entities although no store's version has risen. */
  restores = 0;
  readonly stepRate: number;
  readonly entities: Entities;
  readonly registry = new ComponentRegistry(this);
  readonly scenes: SceneStack;
  readonly devices: Devices;
  readonly randomSource: Random;
  readonly schedule = new Schedule();
  readonly plugins = new PluginRegistry(this);
  readonly hooks = new Hooks();
  readonly sideEffects = new SideEffects();
  /** The plugins that draw fill this in. */
  readonly drawing: Drawing = { shown: false, painters: [] };
  /** What the started plugins add to the inspector. */
  readonly inspector = { tabs: [] as InspectorTab[], overlays: [] as InspectorOverlay[] };
  /** The hash keys of the assets that plugins have loaded. */
  readonly assetKeys = new WeakMap<object, string>();
  readonly host: WorldHost;
  /** The audio plugin sets this, so a game with no sound has no mixer. No step reads it. */
  audioOutput: AudioOutput | undefined;
  /** The first `onRemove` sets this, so a game that has none does not bundle it. */
  removalHooks: RemovalHooks | undefined;
  /** The game's queue of input, which a snapshot covers. */
  inputQueue: InputQueue | undefined;
  readonly #services = new Map<unknown, unknown>();

  constructor(settings: WorldSettings, host: WorldHost) {
    this.host = host;
    this.stepRate = settings.stepRate;
    this.entities = new Entities(settings.capacity, settings.allocate);
    this.scenes = new SceneStack(this, host.assetsOf);
    this.devices = new Devices(settings);
    this.randomSource = new Random(settings.seed);
  }

  get viewport(): World['viewport'] {
    return this.devices.viewport;
  }

  get reducedMotion(): boolean {
    return this.devices.reducedMotion;
  }

  /** Whether the caller is part of the simulation, which a replay repeats. Code between steps is not. */
  get isSimulating(): boolean {
    return (this.stepping || this.scenes.changing || this.applyingInput) && this.sideEffects.depth === 0;
  }

  /** One shared helper for each factory, created on first use. It must hold nothing but caches. */
  service<Service>(create: (world: InternalWorld) => Service): Service {
    if (!this.#services.has(create)) this.#services.set(create, create(this));
    return this.#services.get(create) as Service;
  }

  step(): void {
    this.stepping = true;
    try {
      this.schedule.run(this, 1 / this.stepRate);
      this.tick++;
    } finally {
      this.stepping = false;
      this.entities.freeDespawned();
      this.entities.membership?.flushRemovals();
    }
  }

  spawn(...values: ComponentValue[]): Entity {
    const entity = this.#create(values, this.scenes.depth);
    this.entities.hierarchy.insert(entity, 0);
    this.#write(entity, values);
    return entity;
  }

  /** Spawns a tween, timer or voice: an entity outside the hierarchy, which ends with its owner if it has one. */
  spawnOwned(value: ComponentValue, owner: Entity, sceneDepth = this.scenes.depth): Entity {
    const values = [value];
    const entity = this.#create(values, sceneDepth);
    if (owner) this.entities.ownership.insert(entity, owner);
    this.#write(entity, values);
    return entity;
  }

  despawn(entity: Entity): void {
    if (typeof entity !== 'number') this.entities.checkAlive(entity, 'despawn');
    if (this.isAlive(entity)) this.despawnAll([entity]);
  }

  /** Appends to the list everything that goes with those entities. `attempt` runs the listeners that could cancel it. */
  despawnAll(despawned: Entity[], attempt = runNow): void {
    const { removalHooks } = this;
    this.plugins.checkNotInstalling();
    for (const listener of this.hooks.beforeDespawn) listener(despawned, attempt);
    for (const listener of this.hooks.detach) listener(despawned);
    if (removalHooks)
      completeDespiteErrors((inner) => removalHooks.despawn(despawned, inner, () => this.#kill(despawned)));
    else this.#kill(despawned);
  }

  isAlive(entity: Entity): boolean {
    return this.entities.isAlive(entity);
  }

  isActive(entity: Entity): boolean {
    const { alive, sceneDepth } = this.entities;
    return alive[entity] === 1 && (sceneDepth[entity] === this.scenes.depth || sceneDepth[entity] === 0);
  }

  handle(entity: Entity): Handle {
    return this.entities.handle(this.isAlive(entity) ? entity : 0);
  }

  add(entity: Entity, ...values: ComponentValue[]): void {
    this.entities.checkAlive(entity, 'add a component to');
    this.#prepare(values, 0);
    this.#write(entity, values);
  }

  remove(entity: Entity, component: AnyComponent): void {
    this.entities.checkAlive(entity, 'remove a component from');
    this.plugins.checkNotInstalling();
    const store = this.registry.store(component);
    if (store.onRemove.length === 0) store.remove(entity);
    else completeDespiteErrors((attempt) => this.removalHooks?.remove(entity, store, attempt));
  }

  has(entity: Entity, component: AnyComponent): boolean {
    return this.registry.store(component).present[entity] === 1;
  }

  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F> {
    return this.requireStore(entity, component, 'read').table.values(entity) as Values<F>;
  }

  set<F extends Fields>(entity: Entity, component: Component<F>, changes: Changes<F>): void {
    this.plugins.checkNotInstalling();
    this.requireStore(entity, component, 'change').change(entity, changes);
  }

  requireStore(entity: Entity, component: AnyComponent, action: string): Store {
    const store = this.registry.store(component);
    if (typeof entity === 'number' && store.present[entity] === 1) return store;
    this.entities.checkAlive(entity, `${action} the ${component.name} of`);
    throw new Error(`cannot ${action} the ${component.name} of entity ${entity}: it has none. Add it with world.add`);
  }

  columns<F extends Fields>(component: Component<F>): Columns<F> {
    return this.registry.store(component).columns as Columns<F>;
  }

  single<F extends Fields>(component: Component<F>): Values<F> {
    return this.registry.single(component).record as Values<F>;
  }

  query(...terms: QueryTerm[]): readonly Entity[] {
    return this.registry.query(terms).list();
  }

  setParent(child: Entity, parent: Entity, index?: number): void {
    const { hierarchy } = this.entities;
    this.plugins.checkNotInstalling();
    this.entities.checkAlive(child, 'set the parent of');
    if (parent !== 0) this.entities.checkAlive(parent, 'give a child to');
    if (!hierarchy.has(child) || (parent !== 0 && !hierarchy.has(parent))) {
      throw new Error('setParent: a tween, timer, sound or listener cannot be a parent or a child');
    }
    if (hierarchy.contains(child, parent)) {
      const relation = child === parent ? 'itself' : `entity ${parent}, which is its descendant`;
      throw new Error(`cannot make entity ${child} a child of ${relation}: that would be a parent cycle`);
    }
    const from = hierarchy.parent[child];
    if (index !== undefined)
      check('setParent: the index', index, aWholeNumber(0, hierarchy.siblingsUnder(parent).count - +(from === parent)));
    if (from !== parent) this.drawing.stage?.skipInterpolation(child);
    hierarchy.detach(child);
    hierarchy.insert(child, parent, index === undefined ? 0 : hierarchy.siblingsUnder(parent).at(index));
    if (from !== parent) for (const listener of this.hooks.reparent) listener(child, from, parent);
  }

  parent(child: Entity): Entity {
    this.entities.checkAlive(child, 'read the parent of');
    return this.entities.hierarchy.parent[child];
  }

  children(parent: Entity): Entity[] {
    if (parent !== 0) this.entities.checkAlive(parent, 'list the children of');
    return this.entities.hierarchy.children(parent);
  }

  teleport(entity: Entity, x?: number, y?: number): void {
    this.plugins.checkNotInstalling();
    this.entities.checkAlive(entity, 'teleport');
    const { stage } = this.drawing;
    if (!stage) throw new Error(`cannot teleport entity ${entity}: it has no Transform. Add one with world.add`);
    this.requireStore(entity, stage.transform, 'change').change(entity, { x, y });
    stage.skipInterpolation(entity);
    for (const listener of this.hooks.teleport) listener(entity);
  }

  random(min = 0, max = 1): number {
    this.plugins.checkNotInstalling();
    return min + (max - min) * this.randomSource.next();
  }

  assets<List extends AssetList>(scene: Scene<List>): Assets<List> {
    return this.scenes.assetsOf(scene);
  }

  snapshot(): Snapshot {
    return saveWorld(this);
  }

  restore(snapshot: Snapshot): void {
    loadWorld(this, snapshot);
  }

  hash(): string {
    return hashWorld(this);
  }

  /** Throws unless this many more entities can be spawned. */
  reserve(count: number): void {
    // Between steps there is no end of step to wait for.
    if (this.entities.freeCapacity < count && !this.stepping) this.entities.freeDespawned();
    this.entities.checkCapacity(count);
  }

  /** Checks everything first, so that writing these values to this many new entities cannot fail halfway. */
  #prepare(values: readonly ComponentValue[], newEntities: number): void {
    let isReady = true;
    this.plugins.checkNotInstalling();
    for (const value of values) {
      checkComponentValue(value);
      if (this.registry.isWritable(value.component)) continue;
      this.registry.store(value.component);
      isReady = false;
    }
    this.reserve(newEntities);
    if (!isReady) this.registry.use(values.map(({ component }) => component));
  }

  #create(values: readonly ComponentValue[], sceneDepth: number): Entity {
    this.#prepare(values, 1);
    return this.entities.create(sceneDepth);
  }

  /** The listeners run once all the values are written, so each one sees the whole entity. */
  #write(entity: Entity, values: readonly ComponentValue[]): void {
    let hasSetListeners = false;
    let added: Store[] | undefined;
    for (const { component, row } of values) {
      const store = this.registry.store(component);
      if (store.onAdd.length > 0 && !store.present[entity]) added = [...(added ?? []), store];
      store.put(entity, row);
      hasSetListeners ||= store.onSet.length > 0;
    }
    if (added) this.#notifyAdded(entity, values, added);
    else if (hasSetListeners) this.#notifySet(entity, values);
  }

  #notifySet(entity: Entity, values: readonly ComponentValue[]): void {
    for (const { component } of values) {
      const store = this.registry.store(component);
      store.notify(store.onSet, entity);
    }
  }

  /** The entity stays even if a listener throws, so every `onAdd` must run. Each will get its `onRemove`. */
  #notifyAdded(entity: Entity, values: readonly ComponentValue[], added: readonly Store[]): void {
    completeDespiteErrors((attempt) => {
      attempt(() => this.#notifySet(entity, values));
      for (const store of added) store.notifyAdded(entity, attempt);
    });
  }

  #kill(despawned: Entity[]): void {
    const { entities, registry } = this;
    for (const entity of despawned) {
      if (!entities.alive[entity]) continue;
      entities.hierarchy.children(entity, despawned);
      entities.ownership.children(entity, despawned);
      entities.kill(entity);
      for (const store of registry.all) store.remove(entity);
    }
    for (const { count, indexes } of registry.storesWithReferences)
      if (count > 0) for (const index of indexes) index.afterDespawn?.(despawned);
    for (const { table } of registry.singlesWithReferences) table.clearDeadReferences(entities.alive);
    for (const listener of this.hooks.afterDespawn) listener(despawned);
  }
}
