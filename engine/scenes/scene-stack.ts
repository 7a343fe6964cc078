import type { AssetList } from '../assets/asset-options.js';
import type { Assets } from '../assets/asset-types.js';
import { completeDespiteErrors } from '../complete-despite-errors.js';
import type { Entity } from '../ecs/fields.js';
import type { Hasher } from '../ecs/hasher.js';
import type { InternalWorld } from '../internal-world.js';
import type { Attempt } from '../plugins/hooks.js';
import { check } from '../rules.js';
import { aScene, type Scene, type Scenes } from './scene.js';

/** The loaded assets of each scene, or undefined for a scene that still has files to load. */
export type SceneAssets = (scene: Scene) => object | undefined;

type Change = { readonly kind: 'switch' | 'push'; readonly scene: Scene } | { readonly kind: 'pop' | 'restart' };

export interface SavedScenes {
  readonly stack: readonly Scene[];
  /** The assets that each of those scenes had. */
  readonly assets: readonly (object | undefined)[];
  readonly changes: readonly Change[];
  readonly due: boolean;
}

const MAX_DEPTH = 256;
const MAX_DESPAWN_ROUNDS = 16;
const MAX_CHANGES_AT_ONCE = 1000;

export class SceneStack implements Scenes {
  /** Whether the requested changes must be applied before another step may run. */
  due = false;
  /** True while a scene starts or ends. */
  changing = false;
  /** Names the `setup` or `teardown` that threw first. */
  errorSource = '';
  readonly #world: InternalWorld;
  readonly #assets: SceneAssets;
  #stack: Scene[] = [];
  #changes: Change[] = [];
  #isEnding = false;
  /** Set once the game is destroyed. It runs when the last scene has ended. */
  #onClosed: (() => void) | undefined;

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
    this.#request({ kind: 'switch', scene });
  }

  push(scene: Scene): void {
    check('scenes.push: the scene', scene, aScene);
    if (this.#pendingDepth() >= MAX_DEPTH) {
      throw new RangeError(`scenes.push: ${MAX_DEPTH} scenes are stacked already. Pop them, or use switch`);
    }
    this.#request({ kind: 'push', scene });
  }

  pop(): void {
    if (this.#pendingDepth() > 1) this.#request({ kind: 'pop' });
    // A pushed scene that is already leaving may be popped again, for example by a key and a click in one step.
    else if (this.depth <= 1) throw new Error('scenes.pop: there is no scene under this one. Use switch to leave it');
  }

  restart(): void {
    this.#request({ kind: 'restart' });
  }

  /** Whether a scene is on the stack, or has been requested. */
  needs(scene: Scene): boolean {
    return this.#stack.includes(scene) || this.#changes.some((change) => 'scene' in change && change.scene === scene);
  }

  assetsOf<List extends AssetList>(scene: Scene<List>): Assets<List> {
    const assets = this.#assets(scene);
    if (assets) return assets as Assets<List>;
    throw new Error(`world.assets: ${titleOf(scene)} has not been loaded. Its assets load when it is first started`);
  }

  /** Applies the requested changes. If a change must wait for files, it stops there and returns the scene to load. */
  applyChanges(): Scene | undefined {
    this.due = false;
    for (let count = 0; this.#changes.length > 0 && !this.#onClosed; count++) {
      if (count === MAX_CHANGES_AT_ONCE) {
        this.cancel();
        throw new Error(
          `scenes keep changing from their setup or teardown: stopped after ${count} changes in one step`,
        );
      }
      // Every scene is loaded before any change is applied, so that a missing file leaves the world as it was.
      for (const change of this.#changes) {
        if (!('scene' in change) || this.#assets(change.scene)) continue;
        this.due = true;
        return change.scene;
      }
      this.#change((attempt) => this.#apply(attempt));
      this.due = false;
    }
    return undefined;
  }

  cancel(): void {
    this.#changes = [];
    this.due = false;
  }

  /**
   * Ends every scene permanently, and then calls `onClosed`. During a scene change, it waits until the change is
   * complete.
   */
  close(onClosed: () => void): void {
    this.#onClosed = onClosed;
    if (!this.changing) this.#change(() => {});
  }

  save(): SavedScenes {
    const stack = [...this.#stack];
    return { stack, assets: stack.map(this.#assets), changes: [...this.#changes], due: this.due };
  }

  /**
   * Returns the first saved scene whose assets have been unloaded since. Reloading it does not help, because that
   * creates new assets.
   */
  findUnloaded({ stack, assets }: SavedScenes): Scene | undefined {
    return stack.find((scene, index) => {
      const [then, now] = [assets[index], this.#assets(scene)] as Record<string, unknown>[];
      return then !== now && Object.keys(then ?? {}).some((name) => then[name] !== now?.[name]);
    });
  }

  load(saved: SavedScenes): void {
    if (this.#isEnding) throw new Error('world.restore cannot be called while a scene ends. Call it between steps');
    const unloaded = this.findUnloaded(saved);
    if (unloaded) {
      const reason = `the assets of ${titleOf(unloaded)} have been unloaded since the snapshot`;
      throw new Error(`world.restore: ${reason}. Keep them loaded, or use scenes.switch`);
    }
    this.#stack = [...saved.stack];
    this.#changes = [...saved.changes];
    this.due = saved.due;
  }

  hash(hasher: Hasher): void {
    for (const { name } of this.#stack) hasher.text(name);
    for (const change of this.#changes) hasher.text(change.kind + ('scene' in change ? change.scene.name : ''));
  }

  #request(change: Change): void {
    this.#world.plugins.checkNotInstalling();
    this.#changes.push(change);
  }

  #pendingDepth(): number {
    const after = (depth: number, { kind }: Change): number =>
      kind === 'switch' ? 1 : depth + (kind === 'push' ? 1 : kind === 'pop' ? -1 : 0);
    return this.#changes.reduce(after, this.depth);
  }

  /** Runs a change to its end whatever the game's code throws, and then throws the first error. */
  #change(work: (attempt: Attempt) => void): void {
    completeDespiteErrors((attempt) => {
      this.changing = true;
      work(attempt);
      while (this.#onClosed && this.depth > 0) this.#end(attempt);
      this.changing = false;
      // If an error ends `applyChanges` here, the remaining changes are applied before the next step.
      this.due = this.#changes.length > 0;
      if (this.#onClosed) attempt(this.#onClosed);
    });
  }

  #apply(attempt: Attempt): void {
    for (const listener of this.#world.hooks.beforeSceneChange) attempt(listener);
    const change = this.#changes.shift() as Change;
    const next = 'scene' in change ? change.scene : this.current;
    const depthKept = change.kind === 'switch' ? 0 : change.kind === 'push' ? this.depth : this.depth - 1;
    while (this.depth > depthKept) this.#end(attempt);
    if (change.kind === 'pop' || this.#onClosed) return;
    this.#stack.push(next);
    attempt(() => this.#call(next, 'setup'));
    for (const listener of this.#world.hooks.sceneStart) attempt(listener);
  }

  #end(attempt: Attempt): void {
    this.#isEnding = true;
    attempt(() => this.#call(this.current, 'teardown'));
    for (const listener of this.#world.hooks.sceneEnd) attempt(listener);
    // The listeners of these despawns may spawn more entities.
    for (let round = 0; round < MAX_DESPAWN_ROUNDS && this.#despawnMembers(attempt); ) round++;
    this.#world.entities.freeDespawned();
    this.#stack.pop();
    this.#isEnding = false;
  }

  /** Returns whether the top scene had any entities. */
  #despawnMembers(attempt: Attempt): boolean {
    const { alive, sceneDepth, end } = this.#world.entities;
    const members: Entity[] = [];
    for (let entity = 1; entity < end; entity++)
      if (alive[entity] && sceneDepth[entity] === this.depth) members.push(entity);
    if (members.length > 0) attempt(() => this.#world.despawnAll(members, attempt));
    return members.length > 0;
  }

  #call(scene: Scene, hook: 'setup' | 'teardown'): void {
    try {
      scene[hook]?.(this.#world, this.assetsOf(scene) as never);
    } catch (error) {
      this.errorSource ||= `the ${hook} of ${titleOf(scene)}`;
      throw error;
    }
  }
}

function titleOf(scene: Scene): string {
  return scene?.name ? `scene "${scene.name}"` : 'the scene';
}
