import { type AssetList, checkEntry } from '../assets/asset-options.js';
import type { Assets } from '../assets/asset-types.js';
import { aFunction, aList, anObject, aString, check, checkOptions, type Rule } from '../rules.js';
import type { System, World } from '../world.js';

/** Options for `defineScene`. */
export interface SceneOptions<List extends AssetList> {
  /** The name that errors and tests use for the scene. */
  readonly name?: string;
  /** The files to load before `setup`. Each key becomes the name of its asset. */
  readonly assets?: List & AssetList;
  /** Spawns the scene's initial entities. */
  setup?(world: World, assets: Assets<List>): void;
  /** These systems run in this order in every step, while the scene is on top. */
  readonly systems?: readonly System[];
  /** Runs when the scene ends, before its entities are despawned. */
  teardown?(world: World, assets: Assets<List>): void;
}

/** A screen or a level. It holds no state, so several games can use the same scene at once. */
export interface Scene<List extends AssetList = AssetList> {
  readonly name: string;
  readonly assets: List;
  readonly systems: readonly System[];
  /** @internal */
  readonly setup?: (world: World, assets: never) => void;
  /** @internal */
  readonly teardown?: (world: World, assets: never) => void;
}

/** The stack of scenes. Changes apply in order at the end of the step, once their assets have loaded. */
export interface Scenes {
  /** The scene on top. */
  readonly current: Scene;
  /** The number of scenes on the stack. */
  readonly depth: number;
  /** Ends every scene on the stack and starts this one. */
  switch(scene: Scene): void;
  /**
   * Starts a scene on top of the current one. The covered scene is still drawn, but its systems, tweens and timers are
   * paused.
   */
  push(scene: Scene): void;
  /** Ends the top scene and resumes the one under it. */
  pop(): void;
  /** Ends the top scene and starts it again. */
  restart(): void;
}

export const aScene: Rule = {
  expects: 'a scene made by defineScene',
  accepts: (value) => Object.isFrozen(value) && Array.isArray((value as Scene | undefined)?.systems),
};

/** Declares a scene. The type of each asset follows from its file's extension, or its `type`. */
export function defineScene<const List extends AssetList = Record<never, string>>(
  options: SceneOptions<List>,
): Scene<List> {
  checkOptions('defineScene', options, {
    name: aString,
    assets: anObject,
    setup: aFunction,
    systems: aList,
    teardown: aFunction,
  });
  const { name = '', assets = {} as List, systems = [], setup, teardown } = options;
  for (const [index, system] of systems.entries()) check(`defineScene: systems[${index}]`, system, aFunction);
  for (const [key, entry] of Object.entries(assets)) checkEntry(`defineScene: the asset "${key}"`, entry);
  return Object.freeze({ name, assets, systems: [...systems], setup, teardown });
}
