import type { Asset } from '../engine/asset.js';
import { messageOf } from '../engine/describe.js';
import { checkImageSize, Texture, type TextureSource } from '../engine/drawing/texture.js';
import type { SceneLoader } from '../engine/game/host.js';
import type { AssetOptions, Scene } from '../engine/scenes/scene.js';
import { Sound } from '../engine/sound.js';
import { resolved, shortened, typeOf } from './addresses.js';

/** A host's ways to get at files. Their errors finish "cannot load ...: ". */
export interface FileAccess {
  readBytes(url: URL, signal: AbortSignal): Promise<Uint8Array>;
  readImage(url: URL, signal: AbortSignal): Promise<TextureSource>;
  /** Gets a sound ready for the speakers. */
  prepareSound?(sound: Sound, bytes: Uint8Array, format: string): Promise<void>;
}

function entriesOf(scene: Scene): [string, AssetOptions][] {
  return Object.entries(scene.assets).map(([name, entry]) => [
    name,
    typeof entry === 'string' ? { src: entry } : entry,
  ]);
}

function identityOf(options: AssetOptions): string {
  return `${typeOf(options)} ${options.pixelArt} ${options.density} ${options.duration} ${options.src}`;
}

/** Loads scenes' files, each once however many scenes list it, and keeps them for the life of the game. */
export class AssetLoader implements SceneLoader {
  readonly #base: URL;
  readonly #files: FileAccess;
  readonly #ending = new AbortController();
  readonly #loading = new Map<string, Promise<void>>();
  readonly #assets = new Map<string, Asset>();
  readonly #byScene = new WeakMap<Scene, object>();

  constructor(base: URL, files: FileAccess) {
    this.#base = base;
    this.#files = files;
  }

  loaded(scene: Scene): object | undefined {
    if (!this.#byScene.has(scene)) {
      const found = entriesOf(scene).map(([name, options]) => [name, this.#assets.get(identityOf(options))]);
      if (found.every(([, asset]) => asset)) this.#byScene.set(scene, Object.freeze(Object.fromEntries(found)));
    }
    return this.#byScene.get(scene);
  }

  /** Every file is tried, so that one error names all that failed and the rest need not be fetched again. */
  async load(scene: Scene): Promise<void> {
    const entries = entriesOf(scene);
    const results = await Promise.allSettled(entries.map(([, options]) => this.#loadOnce(options)));
    const failures = results.flatMap((result, index) => {
      if (result.status === 'fulfilled') return [];
      const [name, { src }] = entries[index];
      const address = shortened(resolved(src, this.#base));
      const message = `cannot load the asset "${name}" ("${shortened(src)}") from ${address}: ${messageOf(result.reason)}`;
      return [{ message, cause: result.reason }];
    });
    if (failures.length === 0) return;
    throw new Error(failures.map(({ message }) => message).join('\n'), { cause: failures[0].cause });
  }

  destroy(): void {
    this.#ending.abort();
    for (const asset of this.#assets.values()) {
      if (!(asset instanceof Texture)) continue;
      const { image } = asset.source;
      asset.source.released = true;
      if (image && 'close' in image) image.close();
    }
    this.#assets.clear();
  }

  #loadOnce(options: AssetOptions): Promise<void> | undefined {
    const identity = identityOf(options);
    if (!this.#assets.has(identity) && !this.#loading.has(identity)) {
      const loading = this.#read(options).then((asset) => void this.#assets.set(identity, asset));
      this.#loading.set(
        identity,
        loading.finally(() => this.#loading.delete(identity)),
      );
    }
    return this.#loading.get(identity);
  }

  async #read(options: AssetOptions): Promise<Asset> {
    const url = new URL(options.src, this.#base);
    const { signal } = this.#ending;
    if (typeOf(options) === 'image') {
      const source = await this.#files.readImage(url, signal);
      checkImageSize(source.width, source.height);
      // A file on another origin may be closed to a page though it is open to Node, so it hits by its rectangle on both.
      const file = /^(https?:)?\/\//i.test(options.src) ? undefined : source.file;
      return new Texture(options.src, { ...source, file, pixelArt: options.pixelArt, density: options.density });
    }
    const [bytes, { readSoundHeader }] = await Promise.all([
      this.#files.readBytes(url, signal),
      import('./formats/sound-header.js'),
    ]);
    const { format, duration } = readSoundHeader(bytes, options.duration);
    const sound = new Sound(options.src, duration);
    await this.#files.prepareSound?.(sound, bytes, format);
    return sound;
  }
}
