import { ErrorEvent } from '../../core/error-event.js';
import { removeItem } from '../../core/remove-item.js';
import { LoadItem, type LoadSource } from '../load-item.js';
import type { AbstractLoader } from '../loaders/abstract-loader.js';
import { type Manifest, readManifest, resolveItem, setExtension } from './resolve-item.js';
import { Scheduler } from './scheduler.js';

/** A custom loader class, for a queue's `registerLoader`. */
export interface LoaderClass {
  new (item: LoadItem, preferXHR: boolean): AbstractLoader;
  canLoadItem(item: LoadItem): boolean;
}

/**
 * A preload plugin's callback. It may change the item. It returns false to skip the item, or a loader to use for it.
 */
export type PreloadCallback = (item: LoadItem, queue: LoadQueue) => unknown;

/** A plugin, for a queue's `installPlugin`. */
export interface PreloadPlugin {
  getPreloadHandlers(): { callback?: PreloadCallback; types?: readonly string[]; extensions?: readonly string[] };
}

/**
 * The loaders that every queue starts with. `loading/index.ts` fills this list, because two loaders import the queue.
 */
export const builtInLoaders: LoaderClass[] = [];

/**
 * Loads files and stores their results. Its events are `loadstart`, `filestart`, `fileprogress`, `progress`,
 * `fileload`, `error` and `complete`. A file that arrives while the queue is paused is stored, but dispatches no
 * `fileload`.
 */
export class LoadQueue extends Scheduler {
  /** If false, files load through HTML elements where possible, which works from disk and across origins. */
  declare preferXHR: boolean;
  /** @internal */
  _plugins: PreloadPlugin[] = [];
  /** @internal */
  _typeCallbacks: Record<string, PreloadCallback | undefined> = {};
  /** @internal */
  _extensionCallbacks: Record<string, PreloadCallback | undefined> = {};
  /** @internal */
  _availableLoaders = [...builtInLoaders];
  /** @internal */
  declare _basePath?: string | null;
  /** @internal */
  declare _crossOrigin?: string | boolean;

  /** `basePath` is prepended to each URL that does not start with `/`, `./`, `../` or a host. */
  constructor(preferXHR?: boolean, basePath?: string | null, crossOrigin?: string | boolean) {
    super();
    this.init(preferXHR, basePath, crossOrigin);
  }

  /** The name that `LoadItem.LOAD_TIMEOUT_DEFAULT` had before 0.6. */
  static get loadTimeout(): number {
    return LoadItem.LOAD_TIMEOUT_DEFAULT;
  }

  static set loadTimeout(milliseconds: number) {
    LoadItem.LOAD_TIMEOUT_DEFAULT = milliseconds;
  }

  /** Applies the options, and removes every item. */
  init(preferXHR?: boolean, basePath?: string | null, crossOrigin?: string | boolean): void {
    this._preferXHR = true;
    this.setPreferXHR(preferXHR);
    this._basePath = basePath;
    this._crossOrigin = crossOrigin;
    this._$clear();
  }

  /** Registers a custom loader, which takes priority over the existing loaders. */
  registerLoader(loader: LoaderClass): void {
    if (!loader?.canLoadItem) throw new Error('loader is of an incorrect type.');
    if (this._availableLoaders.includes(loader)) throw new Error('loader already exists.');
    this._availableLoaders.unshift(loader);
  }

  unregisterLoader(loader: LoaderClass): void {
    removeItem(this._availableLoaders, loader);
  }

  /** Returns whether XHR will be used. */
  setPreferXHR(value?: boolean): boolean {
    this.preferXHR = (value == null || !!value) && !!globalThis.XMLHttpRequest;
    return this.preferXHR;
  }

  /** The name that `setPreferXHR` had before 0.6. */
  setUseXHR(value?: boolean): boolean {
    return this.setPreferXHR(value);
  }

  /** Installs a plugin. Its callback runs for each item of its types or extensions that is added afterwards. */
  installPlugin(plugin: PreloadPlugin): void {
    if (!plugin?.getPreloadHandlers) return;
    this._plugins.push(plugin);
    const { callback, types, extensions } = plugin.getPreloadHandlers();
    for (const type of types ?? []) this._typeCallbacks[type] = callback?.bind(plugin);
    for (const extension of extensions ?? []) this._extensionCallbacks[extension] = callback?.bind(plugin);
  }

  /** Adds a file. If `loadNow` is false, the queue is paused. `basePath` overrides the queue's base path. */
  loadFile(file: LoadSource, loadNow?: boolean, basePath?: string): void {
    if (file == null) this._sendError(new ErrorEvent('PRELOAD_NO_FILE'));
    else {
      this._addItem(file, null, basePath);
      this.setPaused(loadNow === false);
    }
  }

  /** Like `loadFile`, for several files. */
  loadManifest(given: Manifest, loadNow?: boolean, basePath?: string): void {
    const { files, path, problem } = readManifest(given);
    if (problem) this._sendError(new ErrorEvent(`PRELOAD_MANIFEST_${problem}`));
    if (!files) return;
    for (const file of [...files]) this._addItem(file, path, basePath);
    this.setPaused(loadNow === false);
  }

  /**
   * Removes items and their results by id or URL, and cancels any that are loading. With no argument, removes them all.
   */
  remove(...given: [names?: string | readonly string[]]): void {
    if (given.length === 0) {
      this.close();
      this.init(this.preferXHR, this._basePath, this._crossOrigin);
      return;
    }
    const before = this._numItems;
    for (const name of [given[0] || []].flat()) {
      const known = this.getItem(name);
      if (known) this._disposeItem(known);
      for (const [loader, item] of this._$itemsByLoader) if (item === known) this._$removeLoader(loader);
    }
    if (this._numItems < before) this._$continueLoading();
  }

  removeAll(): void {
    this.remove();
  }

  /** Discards every result, and pauses with every item ready to load again. */
  reset(): void {
    const items = [...this._$itemsByLoader.values()];
    for (const loader of this._loadQueueBackup.splice(0)) this._$removeLoader(loader);
    for (const item of Object.values(this._loadItemsById)) this._disposeItem(item);
    this._numItems = this._numItemsLoaded;
    this._lastProgress = NaN;
    for (const item of items) this._$enqueue(item);
    this.setPaused(true);
  }

  /** @internal */
  _addItem(source: LoadSource, path?: string | null, basePath?: string): void {
    const item = this._createLoadItem(source, path, basePath);
    if (item) this._$enqueue(item);
  }

  /** @internal Pages wrap this method to add a version to each URL, or to skip a file. */
  _createLoadItem(source: LoadSource, path?: string | null, basePath?: string): LoadItem | null {
    return resolveItem(source, path, basePath || this._basePath);
  }

  /** @internal */
  _$enqueue(item: LoadItem): void {
    const pluginCallback = this._typeCallbacks[item.type as string] || this._extensionCallbacks[item.ext as string];
    const pluginResult = pluginCallback?.(item, this);
    if (pluginResult === false) return;
    if (pluginCallback) setExtension(item);
    this._$storeItem(item);
    item.crossOrigin ??= this._crossOrigin;
    const loader = pluginResult && pluginResult !== true ? (pluginResult as AbstractLoader) : this._createLoader(item);
    if (!loader) return;
    if ('plugins' in loader) loader.plugins = this._plugins;
    this._$schedule(loader, item);
  }

  /** @internal */
  _createLoader(item: LoadItem): AbstractLoader | undefined {
    const Loader = this._availableLoaders.find((one) => one.canLoadItem(item));
    return Loader && new Loader(item, this.preferXHR);
  }

  override toString(): string {
    return '[PreloadJS LoadQueue]';
  }
}
