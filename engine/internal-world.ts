import type { AssetList } from './assets/asset-options.js';
import type { Assets } from './assets/asset-types.js';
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
import { Entities, type Handle } from './ecs/entities.js';
import type { Entity } from './ecs/fields.js';
import type { Store } from './ecs/store.js';
import type { Feature } from './feature.js';
import type { AudioOutput } from './game/host.js';
import { Devices } from './input/devices.js';
import { Random } from './maths/random.js';
import { aWholeNumber, check } from './rules.js';
import type { Scene } from './scenes/scene.js';
import { type SceneAssets, SceneStack } from './scenes/scene-stack.js';
import { GAME_SYSTEMS, Schedule } from './schedule.js';
import type { StateKeeper } from './state-keeper.js';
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
}

/** What a world may ask of its host. */
export interface WorldHost {
  readonly assetsOf: SceneAssets;
  /** For drawing. A step may use what it says only by way of recorded input. */
  readonly textMeter: TextMeter;
  /** The same goes for this. A replay has none, unless it resumes a game. */
  readonly storage?: StorageHost;
  /** Features put here what a page needs in order to show them. */
  readonly renderServices?: object;
  announce(message: string): void;
  warn(message: string): void;
}

/** Features that need to hear of these set them. */
export interface WorldHooks {
  moved?(child: Entity, from: Entity, to: Entity): void;
  /** Called while they, and all below them, are still there. */
  leaving?(entities: readonly Entity[]): void;
  /** Called after that, to take out of their hands what should outlast them. */
  sparing?(entities: readonly Entity[]): void;
  /** Called once they, and all that went with them, have gone. */
  gone?(entities: readonly Entity[]): void;
  teleported?(entity: Entity): void;
  restored?(): void;
  /** The top scene is about to end, or to be covered. */
  sceneLeaving?(): void;
  sceneSetUp?(): void;
  /** For tests. */
  soundStarted?(key: string): void;
}

/** Every `World` is a `LiveWorld`. Built-in code reaches the parts that games do not see through this. */
export function toInternal(world: World): InternalWorld {
  if (world instanceof InternalWorld) return world;
  throw new TypeError('the first argument must be the world, as in tween(world, ...) or playSound(world, ...)');
}

function runGameSystems(world: InternalWorld, dt: number): void {
  for (const system of world.scenes.current.systems) world.schedule.runOne(system, world, dt);
}

export class InternalWorld implements World {
  tick = 0;
  stepping = false;
  /** Counts restores, after which the same indices may be other entities though no store's version has risen. */
  restores = 0;
  /** Set while a rewind runs steps again. The host has had what they store and announce once already. */
  resimulating = false;
  readonly stepRate: number;
  readonly entities: Entities;
  readonly registry: ComponentRegistry;
  readonly scenes: SceneStack;
  readonly devices: Devices;
  readonly randomSource: Random;
  readonly schedule = new Schedule();
  /** Filled in by the features that draw. */
  readonly drawing: Drawing = { shown: false, painters: [] };
  /** Set by the audio feature, so that a game with no sound has no mixer. No step reads them. */
  audioOutput: AudioOutput | undefined;
  readonly host: WorldHost;
  readonly hooks: WorldHooks = {};
  /** By the name of each one's feature. */
  readonly keepers = new Map<string, StateKeeper>();
  readonly #installed = new Map<Feature<unknown>, unknown>();

  constructor(settings: WorldSettings, host: WorldHost) {
    this.host = host;
    this.stepRate = settings.stepRate;
    this.entities = new Entities(settings.capacity);
    this.registry = new ComponentRegistry(this.entities, (feature) => this.install(feature));
    this.scenes = new SceneStack(this, host.assetsOf);
    this.devices = new Devices(settings);
    this.randomSource = new Random(settings.seed);
    this.schedule.add(GAME_SYSTEMS, runGameSystems);
  }

  get viewport(): World['viewport'] {
    return this.devices.viewport;
  }

  get reducedMotion(): boolean {
    return this.devices.reducedMotion;
  }

  /** Returns what the feature returned when it was first installed. */
  install<Parts>(feature: Feature<Parts>): Parts {
    if (!this.#installed.has(feature)) {
      this.#installed.set(feature, undefined);
      this.#installed.set(feature, feature(this));
    }
    return this.#installed.get(feature) as Parts;
  }

  step(): void {
    this.stepping = true;
    try {
      this.schedule.run(this, 1 / this.stepRate);
      this.tick++;
    } finally {
      this.stepping = false;
      this.entities.freeDespawned();
      this.entities.membership.sweep();
    }
  }

  spawn(...values: ComponentValue[]): Entity {
    const entity = this.#create(values, this.scenes.depth);
    this.entities.hierarchy.insert(entity, 0);
    return entity;
  }

  /** Spawns a tween, timer or voice: an entity outside the hierarchy, which ends with its owner if it has one. */
  spawnOwned(value: ComponentValue, owner: Entity, layer = this.scenes.depth): Entity {
    const row = this.#create([value], layer);
    if (owner) this.entities.ownership.insert(row, owner);
    return row;
  }

  despawn(entity: Entity): void {
    if (typeof entity !== 'number') this.entities.checkAlive(entity, 'despawn');
    if (this.isAlive(entity)) this.despawnAll([entity]);
  }

  /** Takes over the list, and adds to it whatever goes with those entities. */
  despawnAll(doomed: Entity[]): void {
    const { entities, registry } = this;
    this.hooks.leaving?.(doomed);
    this.hooks.sparing?.(doomed);
    for (const entity of doomed) {
      if (!entities.alive[entity]) continue;
      entities.hierarchy.children(entity, doomed);
      entities.ownership.children(entity, doomed);
      entities.kill(entity);
      for (const store of registry.all) store.remove(entity);
    }
    for (const { count, table } of registry.withEntityFields) if (count > 0) table.clearDeadReferences(entities.alive);
    this.hooks.gone?.(doomed);
  }

  isAlive(entity: Entity): boolean {
    return this.entities.isAlive(entity);
  }

  /** False while the entity's scene lies under another. Built-in systems leave such entities be. */
  isActive(entity: Entity): boolean {
    const layer = this.entities.sceneDepth[entity];
    return layer === this.scenes.depth || layer === 0;
  }

  handle(entity: Entity): Handle {
    return this.entities.handle(this.isAlive(entity) ? entity : 0);
  }

  add(entity: Entity, ...values: ComponentValue[]): void {
    this.entities.checkAlive(entity, 'add a component to');
    this.#meet(values);
    this.#put(entity, values);
  }

  remove(entity: Entity, component: AnyComponent): void {
    this.entities.checkAlive(entity, 'remove a component from');
    this.registry.store(component).remove(entity);
  }

  has(entity: Entity, component: AnyComponent): boolean {
    return this.registry.store(component).present[entity] === 1;
  }

  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F> {
    return this.requireStore(entity, component, 'read').table.values(entity) as Values<F>;
  }

  set<F extends Fields>(entity: Entity, component: Component<F>, changes: Changes<F>): void {
    this.requireStore(entity, component, 'change').change(entity, changes);
  }

  requireStore(entity: Entity, component: AnyComponent, action: string): Store {
    const store = this.registry.store(component);
    if (typeof entity === 'number' && store.present[entity] === 1) return store;
    this.entities.checkAlive(entity, `${action} the ${component.name} of`);
    throw new Error(`cannot ${action} the ${component.name} of entity ${entity}: it has none. Add it with world.add`);
  }

  columns<F extends Fields>(component: Component<F>): Columns<F> {
    return this.registry.store(component).table.byName as Columns<F>;
  }

  single<F extends Fields>(component: Component<F>): Values<F> {
    return this.registry.single(component).record as Values<F>;
  }

  query(...terms: QueryTerm[]): readonly Entity[] {
    return this.registry.query(terms).list();
  }

  setParent(child: Entity, parent: Entity, index?: number): void {
    const { hierarchy } = this.entities;
    this.entities.checkAlive(child, 'set the parent of');
    if (parent !== 0) this.entities.checkAlive(parent, 'give a child to');
    if (!hierarchy.has(child) || (parent !== 0 && !hierarchy.has(parent))) {
      throw new Error('setParent: a tween, timer, sound or listener has no place in the tree of entities');
    }
    if (hierarchy.contains(child, parent)) {
      const relation = child === parent ? 'itself' : `entity ${parent}, which lies below it`;
      throw new Error(`cannot make entity ${child} a child of ${relation}: that would be a parent cycle`);
    }
    const siblings = index === undefined ? [] : hierarchy.children(parent).filter((other) => other !== child);
    if (index !== undefined) check('setParent: the index', index, aWholeNumber(0, siblings.length));
    const from = hierarchy.parent[child];
    if (from !== parent) this.drawing.stage?.skipInterpolation(child);
    hierarchy.detach(child);
    hierarchy.insert(child, parent, siblings[index ?? 0]);
    if (from !== parent) this.hooks.moved?.(child, from, parent);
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
    this.entities.checkAlive(entity, 'teleport');
    const { stage } = this.drawing;
    if (!stage) throw new Error(`cannot teleport entity ${entity}: it has no Transform. Add one with world.add`);
    this.requireStore(entity, stage.transform, 'change').change(entity, { x, y });
    stage.skipInterpolation(entity);
    this.hooks.teleported?.(entity);
  }

  random(least = 0, most = 1): number {
    return least + (most - least) * this.randomSource.next();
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

  /** Makes sure that writing these values cannot fail halfway. */
  #meet(values: readonly ComponentValue[]): void {
    for (const value of values) {
      checkComponentValue(value);
      this.registry.store(value.component);
    }
  }

  #create(values: readonly ComponentValue[], layer: number): Entity {
    this.#meet(values);
    this.reserve(1);
    const entity = this.entities.create(layer);
    this.#put(entity, values);
    return entity;
  }

  #put(entity: Entity, values: readonly ComponentValue[]): void {
    let isWatched = false;
    for (const { component, row } of values) {
      const store = this.registry.store(component);
      store.put(entity, row);
      isWatched ||= store.onWrite !== undefined;
    }
    if (isWatched) for (const { component } of values) this.registry.store(component).onWrite?.(entity);
  }
}
