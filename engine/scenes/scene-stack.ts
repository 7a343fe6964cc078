import type { AssetList } from '../assets/asset-options.js';
import type { Assets } from '../assets/asset-types.js';
import type { Entity } from '../ecs/fields.js';
import type { Hasher } from '../ecs/hasher.js';
import type { InternalWorld } from '../internal-world.js';
import { check } from '../rules.js';
import { aScene, type Scene, type Scenes } from './scene.js';

/** The loaded assets of each scene, or undefined for a scene that still has files to load. */
export type SceneAssets = (scene: Scene) => object | undefined;

type Change = { readonly kind: 'switch' | 'push'; readonly scene: Scene } | { readonly kind: 'pop' | 'restart' };

export interface SavedScenes {
  readonly stack: readonly Scene[];
  readonly changes: readonly Change[];
  readonly due: boolean;
}

const DEEPEST_STACK = 256;
const MOST_SWEEPS = 16;
const MOST_CHANGES_AT_ONCE = 1000;

export class SceneStack implements Scenes {
  /** Whether the changes asked for must be applied before another step may run. */
  due = false;
  /** Says which hook threw last. */
  culprit = '';
  readonly #world: InternalWorld;
  readonly #assets: SceneAssets;
  #stack: Scene[] = [];
  #changes: Change[] = [];

  constructor(world: InternalWorld, assets: SceneAssets) {
    this.#world = world;
    this.#assets = assets;
  }

  get current(): Scene {
    return this.#stack[this.#stack.length - 1];
  }

  get depth(): number {
    return this.#stack.length;
  }

  switch(scene: Scene): void {
    check('scenes.switch: the scene', scene, aScene);
    this.#changes.push({ kind: 'switch', scene });
  }

  push(scene: Scene): void {
    check('scenes.push: the scene', scene, aScene);
    if (this.#depthToCome() >= DEEPEST_STACK) {
      throw new RangeError(`scenes.push: ${DEEPEST_STACK} scenes are stacked already. Pop them, or use switch`);
    }
    this.#changes.push({ kind: 'push', scene });
  }

  pop(): void {
    if (this.#depthToCome() > 1) this.#changes.push({ kind: 'pop' });
    // A pushed scene that is already leaving may be asked to again, as by a key and a click in one step.
    else if (this.depth <= 1) throw new Error('scenes.pop: there is no scene under this one. Use switch to leave it');
  }

  restart(): void {
    this.#changes.push({ kind: 'restart' });
  }

  /** Whether a scene is on the stack, or has been asked for. */
  needs(scene: Scene): boolean {
    return this.#stack.includes(scene) || this.#changes.some((change) => 'scene' in change && change.scene === scene);
  }

  assetsOf<List extends AssetList>(scene: Scene<List>): Assets<List> {
    const assets = this.#assets(scene);
    if (assets) return assets as Assets<List>;
    throw new Error(`world.assets: ${titleOf(scene)} has not been loaded. Its assets load when it is first started`);
  }

  /** Applies the changes asked for. If one must wait for files, stops there and returns the scene to load. */
  settle(): Scene | undefined {
    this.due = false;
    for (let count = 0; this.#changes.length > 0; count++) {
      if (count === MOST_CHANGES_AT_ONCE) {
        this.cancel();
        throw new Error(
          `scenes keep changing from their setup or teardown: stopped after ${count} changes in one step`,
        );
      }
      // All are loaded before any is applied, so that a missing file leaves the world as it was.
      for (const change of this.#changes) {
        if (!('scene' in change) || this.#assets(change.scene)) continue;
        this.due = true;
        return change.scene;
      }
      this.#world.hooks.sceneLeaving?.();
      this.#apply(this.#changes.shift() as Change);
    }
    return undefined;
  }

  cancel(): void {
    this.#changes = [];
    this.due = false;
  }

  endAll(): void {
    while (this.depth > 0) this.#end();
  }

  save(): SavedScenes {
    return { stack: [...this.#stack], changes: [...this.#changes], due: this.due };
  }

  load(saved: SavedScenes): void {
    this.#stack = [...saved.stack];
    this.#changes = [...saved.changes];
    this.due = saved.due;
  }

  hash(hasher: Hasher): void {
    for (const { name } of this.#stack) hasher.text(name);
    for (const change of this.#changes) hasher.text(change.kind + ('scene' in change ? change.scene.name : ''));
  }

  #depthToCome(): number {
    const after = (depth: number, { kind }: Change): number =>
      kind === 'switch' ? 1 : depth + (kind === 'push' ? 1 : kind === 'pop' ? -1 : 0);
    return this.#changes.reduce(after, this.depth);
  }

  #apply(change: Change): void {
    const next = 'scene' in change ? change.scene : this.current;
    const depthKept = change.kind === 'switch' ? 0 : change.kind === 'push' ? this.depth : this.depth - 1;
    try {
      while (this.depth > depthKept) this.#end();
    } finally {
      // Even after a teardown has thrown, there must be a scene to go on with.
      if (change.kind !== 'pop') this.#begin(next);
    }
  }

  #begin(scene: Scene): void {
    this.#stack.push(scene);
    this.#call(scene, 'setup');
    this.#world.hooks.sceneSetUp?.();
  }

  #end(): void {
    const { entities } = this.#world;
    try {
      this.#call(this.current, 'teardown');
    } finally {
      // Listeners that hear of these leaving may spawn more.
      for (let round = 0; round < MOST_SWEEPS && this.#despawnMembers(); ) round++;
      entities.freeDespawned();
      this.#stack.pop();
    }
  }

  /** Returns whether the top scene had any entities. */
  #despawnMembers(): boolean {
    const { alive, sceneDepth, end } = this.#world.entities;
    const members: Entity[] = [];
    for (let entity = 1; entity < end; entity++)
      if (alive[entity] && sceneDepth[entity] === this.depth) members.push(entity);
    if (members.length > 0) this.#world.despawnAll(members);
    return members.length > 0;
  }

  #call(scene: Scene, hook: 'setup' | 'teardown'): void {
    try {
      scene[hook]?.(this.#world, this.assetsOf(scene) as never);
    } catch (error) {
      this.culprit = `the ${hook} of ${titleOf(scene)}`;
      throw error;
    }
  }
}

function titleOf(scene: Scene): string {
  return scene?.name ? `scene "${scene.name}"` : 'the scene';
}
