import type { AssetTypeOptions } from '../assets/asset-file.js';
import type { AnyComponent } from '../ecs/component.js';
import type { Entity } from '../ecs/fields.js';
import type { Scene } from '../scenes/scene.js';
import type { System, World } from '../world.js';
import type { InspectorOverlay, InspectorTab } from './inspector.js';
import type { Painter } from './painter.js';
import type { Plugin } from './plugin.js';
import type { PluginState } from './plugin-state.js';
import type { Phase, SystemReference } from './schedule.js';

/** For `context.addSystem`. */
export interface SystemOptions {
  /** `'update'` unless set. There it runs after the scene's systems, which `'kinora.scene'` names. */
  readonly phase?: Phase;
  /** What `before` and `after` know it by. It is the function's name unless set, and a minifier may change that. */
  readonly name?: string;
  /** Systems of the same phase that it must run before, or after. A system that the world lacks is ignored. */
  readonly before?: SystemReference | readonly SystemReference[];
  readonly after?: SystemReference | readonly SystemReference[];
}

/** Called with the entity that an event is about. */
export type EntityCallback = (world: World, entity: Entity) => void;

/** Read-only facts about all of a world's entities, for hot loops. Each array is indexed by entity, and never moves. */
export interface EntityTable {
  /** The highest possible entity. An array with a slot for each entity needs one element more. */
  readonly capacity: number;
  /**
   * Creates a typed array of zeros, by default with a slot for each entity. In Node, unlike `new Float32Array(length)`,
   * it takes memory only for the parts that are written.
   */
  createArray<List extends ArrayBufferView>(type: new (length: number) => List, length?: number): List;
  /** One past the highest entity that has been used. */
  readonly end: number;
  /** Increases when an entity is spawned or despawned, gains or loses a component, or is restored. Use it only for caches. */
  readonly version: number;
  /** 1 or 0. */
  readonly alive: Readonly<Uint8Array>;
  /**
   * A number that no other entity has had, so it tells apart the entities that share an index. Later spawns have higher
   * ones. Compare and save serials, but never hash them: the count goes on across a restore.
   */
  readonly serial: Readonly<Float64Array>;
  /** The serial of the latest spawn. */
  readonly lastSerial: number;
  /** The position in the scene stack, from 1, of each entity's scene. It is 0 for an entity that outlives scenes. */
  readonly sceneDepth: Readonly<Uint16Array>;
  readonly hierarchy: {
    /** 0 for an entity with no parent. */
    readonly parent: Readonly<Uint32Array>;
    /** The entity after this one in a depth-first walk of `root` and its descendants, or 0 at the end. */
    nextInSubtree(entity: Entity, root: Entity): Entity;
  };
}

/** Which entities have a component, for hot loops. */
export interface ComponentPresence {
  /** 1 or 0, by entity. The array never moves. */
  readonly present: Readonly<Uint8Array>;
  readonly count: number;
  /** Increases when an entity gains or loses the component. Use it only for caches. */
  readonly version: number;
}

/**
 * What a plugin's `install` is given. The `add` and `on` methods work only during `install`, and what they register
 * takes effect when the plugin starts. Listeners of several plugins run in the order of the plugins' names.
 */
export interface PluginContext {
  /** `install` may keep its columns and singletons. It must not change the world, or keep values that change, such as the tick. */
  readonly world: World;
  readonly entities: EntityTable;
  /** A number that differs for each run of a system, and is 0 between steps. A cache of column values is good while it stays the same. */
  readonly systemRun: number;
  /** Whether the plugin has started. A restore can stop it again. While it is false, nothing of the plugin's may affect a step. */
  readonly started: boolean;
  /** True while steps run again whose side effects have already happened, as in the inspector's rewind. */
  readonly resimulating: boolean;
  /** The simulation version that steps must reproduce: the current one, or that of an older recording that the game began with. Read it in a step. */
  readonly simulationVersion: number;

  /** The API of one of the plugin's `dependencies`. */
  use<Api>(dependency: Plugin<Api>): Api;
  /** Which entities have a component. */
  presence(component: AnyComponent): ComponentPresence;
  /**
   * An `entity` field, for hot loops. Unlike taking its column from `world.columns`, this does not make each despawn scan
   * the column. `set` checks nothing and calls no listener, so give it a live entity or 0.
   */
  entityField(
    component: AnyComponent,
    name: string,
  ): { readonly column: Readonly<Uint32Array>; set(entity: Entity, target: Entity): void };

  /** Runs a system in every step, under every scene. */
  addSystem(system: System, options?: SystemOptions): void;
  /** Adds state to snapshots and to the hash. */
  addState<Saved>(state: PluginState<Saved>): void;
  /** Draws a component, on every renderer. */
  addPainter(component: AnyComponent, painter: Painter): void;
  /** Teaches the game's loader a type of file. The plugin must be listed in the game's `plugins` option. */
  addAssetType(type: AssetTypeOptions): void;
  addInspectorTab(tab: InspectorTab): void;
  addInspectorOverlay(overlay: InspectorOverlay): void;

  /** Runs after an entity gains the component, once all the values of that `spawn` or `add` are written. A restore does not call it. */
  onAdd(component: AnyComponent, listener: EntityCallback): void;
  /** Runs after `spawn`, `add` or `set` writes the component. Writes to its columns, such as a tween's, are not reported. */
  onSet(component: AnyComponent, listener: EntityCallback): void;
  /** Runs before an entity loses the component or is despawned, while its values can be read. A restore does not call it. */
  onRemove(component: AnyComponent, listener: EntityCallback): void;
  /** Runs after `setParent` gives an entity another parent. 0 stands for none. */
  onReparent(listener: (world: World, child: Entity, from: Entity, to: Entity) => void): void;
  /** Runs after `world.teleport`. */
  onTeleport(listener: EntityCallback): void;
  /** Runs at the start of each step, before the `input` phase. Use it to record what the step begins with. */
  onStepStart(listener: System): void;
  /** Runs after a scene's `setup`. */
  onSceneStart(listener: (world: World, scene: Scene) => void): void;
  /** Runs after a scene's `teardown`, before its entities are despawned. */
  onSceneEnd(listener: (world: World, scene: Scene) => void): void;
  /** Runs after a restore, once every plugin's state is loaded. Use it to drop caches, and not to change the world. */
  onRestore(listener: (world: World) => void): void;
  /** Runs once, when the game is destroyed or the installation fails. Use it to free what the plugin holds. */
  onDestroy(listener: (world: World) => void): void;

  /** Runs code that reaches outside the world, unless the step is being resimulated. That code must not change the world. */
  sideEffect(effect: () => void): void;
  /** Marks the steps that `steps` runs as resimulated, so that they make no sound, store nothing and announce nothing. */
  resimulate(steps: () => void): void;
  /** Sends the game a `warning` event, once for each message. */
  warn(message: string): void;
}
