import type { LoadProgress } from '../../engine/assets/loader.js';
import type { SceneLoader } from '../../engine/game/host.js';
import type { Scene } from '../../engine/scenes/scene.js';
import type { AssetLoader } from './asset-loader.js';

/** A loading screen, which is shown while the game waits for a scene's assets. */
export interface LoadingView {
  /** Called when the view opens, and whenever the progress changes. */
  update(progress: LoadProgress): void;
  /** Called when the scene has loaded or has failed to load. */
  close(): void;
}

/** Keeps each scene's assets loaded until the game unloads the scene. */
export class SceneFiles implements SceneLoader {
  readonly #assets = new Map<Scene, object>();
  #view: LoadingView | undefined;

  constructor(
    readonly loader: AssetLoader,
    private readonly openView?: (scene: Scene) => LoadingView | undefined,
  ) {}

  get pluginFormats(): SceneLoader['pluginFormats'] {
    return this.loader.pluginFormats;
  }

  loaded(scene: Scene): object | undefined {
    const cached = this.#assets.get(scene);
    if (cached) return cached;
    if (Object.keys(scene.assets).length === 0) return scene.assets;
    const assets = this.loader.findFor(scene, scene.assets);
    if (assets) this.#assets.set(scene, assets);
    return assets;
  }

  async load(scene: Scene, isAwaited: boolean): Promise<void> {
    if (this.loaded(scene)) return;
    const view = isAwaited ? this.openView?.(scene) : undefined;
    const loading = this.loader.loadFor(scene, scene.assets);
    if (!view) return loading;
    this.#view = view;
    const stop = this.loader.on('progress', (progress) => view.update(progress));
    try {
      await Promise.all([loading, (async () => view.update(this.loader.progress))()]);
    } finally {
      stop();
      this.#closeView();
    }
  }

  unload(scene: Scene): void {
    this.#assets.delete(scene);
    this.loader.release(scene);
  }

  destroy(): void {
    this.#closeView();
    this.#assets.clear();
    this.loader.close();
  }

  #closeView(): void {
    const view = this.#view;
    this.#view = undefined;
    view?.close();
  }
}
