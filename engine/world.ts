import type { AssetList } from './assets/asset-options.js';
import type { Assets } from './assets/asset-types.js';
import type {
  AbsentComponent,
  AnyComponent,
  Changes,
  Columns,
  Component,
  ComponentValue,
  Fields,
  Values,
} from './ecs/component.js';
import type { Handle } from './ecs/entities.js';
import type { Entity } from './ecs/fields.js';
import type { Scene, Scenes } from './scenes/scene.js';

/** A copy of a whole world, for `world.restore`. It lives in memory and is not a save format. */
export interface Snapshot {
  /** The number of steps that had run when it was taken. */
  readonly tick: number;
}

/** A function that runs in each step. `dt` is the length of a step in seconds, and never varies. */
export type System = (world: World, dt: number) => void;

/** Everything that a step can read or change. A call that throws leaves the world as it was. */
export interface World {
  /** The number of steps that have finished. */
  readonly tick: number;
  /** The number of steps in one second of game time. */
  readonly stepRate: number;
  /** The size of the game in CSS pixels, before the `fit` option scales it. A resize arrives as input. */
  readonly viewport: { readonly width: number; readonly height: number };
  /** Whether the player has turned on their system's reduced-motion setting. A change arrives as input. */
  readonly reducedMotion: boolean;
  readonly scenes: Scenes;

  /** Creates an entity in the current scene. It is drawn in front of the entities that were created before it. */
  spawn(...values: ComponentValue[]): Entity;
  /**
   * Removes an entity with its children, tweens, timers and looping sounds, and zeroes the `entity` fields that
   * point at it. It does nothing if the entity is dead, but from the next step on the index may be reused: see `handle`.
   */
  despawn(entity: Entity): void;
  isAlive(entity: Entity): boolean;
  /**
   * Whether an entity is alive and not paused under a pushed scene. Built-in systems skip inactive entities, and a
   * plugin's systems should too.
   */
  isActive(entity: Entity): boolean;
  /**
   * Returns a reference that is safe to keep across steps. Use it wherever you keep an entity outside an `entity`
   * field.
   */
  handle(entity: Entity): Handle;

  /**
   * Adds components. It writes every field, so adding a component that the entity already has resets the fields that
   * are not given.
   */
  add(entity: Entity, ...values: ComponentValue[]): void;
  /** Removes a component. It does nothing if the entity lacks it. */
  remove(entity: Entity, component: AnyComponent): void;
  /** Whether the entity has the component. It is false for a dead entity. */
  has(entity: Entity, component: AnyComponent): boolean;
  /** Returns a copy of the component's values. In a loop over many entities, read `columns` instead. */
  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F>;
  /** Changes the given fields, and keeps the others. */
  set<F extends Fields>(entity: Entity, component: Component<F>, changes: NoInfer<Changes<F>>): void;
  /**
   * The arrays that store a component, one for each field, indexed by entity. They are never reallocated, and writes to
   * them are not checked.
   */
  columns<F extends Fields>(component: Component<F>): Columns<F>;
  /** A singleton: one live record of a component for the whole world. It survives scene changes, and is separate from entities' values. */
  single<F extends Fields>(component: Component<F>): Values<F>;
  /**
   * The entities of every stacked scene that have all these components, in ascending order. The list is shared, so
   * copy it before sorting. `for...of` skips entities that stop matching during the loop, and does not visit new ones.
   */
  query(...terms: (AnyComponent | AbsentComponent)[]): readonly Entity[];

  /** Makes `child` the last child of `parent`, or the one at `index`. Parent 0 detaches it. Its Transform is kept. */
  setParent(child: Entity, parent: Entity, index?: number): void;
  /** The entity's parent, or 0 if it has none. */
  parent(child: Entity): Entity;
  /** A new array of the entity's children, from back to front. */
  children(parent: Entity): Entity[];
  /** Turns off interpolation for the entity in this step, so that it jumps. Given a position, it moves the entity too. */
  teleport(entity: Entity, x?: number, y?: number): void;

  /** The next number from the game's seeded random generator: from 0 up to 1, or from `min` up to `max`. */
  random(): number;
  random(min: number, max: number): number;
  /** The assets of a scene that has been loaded. */
  assets<List extends AssetList>(scene: Scene<List>): Assets<List>;

  /** Copies the world between steps. Callbacks are held by reference, without the variables that they capture. */
  snapshot(): Snapshot;
  /**
   * Restores the world to a snapshot, between steps, and discards the input that was sent since. A snapshot can be
   * restored any number of times. It throws, and changes nothing, if the assets of a scene in the snapshot have been
   * unloaded.
   */
  restore(snapshot: Snapshot): void;
  /** A hash of the world's state, as sixteen hexadecimal digits. Equal worlds have equal hashes on every host. */
  hash(): string;
}
