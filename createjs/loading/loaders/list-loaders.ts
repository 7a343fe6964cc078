// Loaders for JSON or JSONP files that list more files. A nested queue loads the listed files.
import { Event } from '../../core/event.js';
import { SpriteSheet } from '../../sprites/index.js';
import type { LoadSource } from '../load-item.js';
import type { ProgressEvent } from '../progress-event.js';
import { LoadQueue, type PreloadPlugin } from '../queue/load-queue.js';
import type { Manifest } from '../queue/resolve-item.js';
import { AbstractLoader, forwardEvent, isOfType } from './abstract-loader.js';
import { JSONLoader } from './data-loaders.js';
import { JSONPLoader } from './jsonp-loader.js';

/** The base class of `ManifestLoader` and `SpriteSheetLoader`. */
export abstract class ListLoader extends AbstractLoader {
  /** @internal */
  _manifestQueue: LoadQueue | null = null;

  /** @internal The fraction of the total progress that the list file itself accounts for. */
  abstract _$ownProgressFraction(): number;
  /** @internal */
  abstract _loadManifest(data: unknown): void;

  override destroy(): void {
    super.destroy();
    this._manifestQueue?.close();
  }

  override handleEvent(event: Event): void {
    if (event.type === 'complete') {
      const file = event.target as AbstractLoader;
      this._rawResult = file.getResult(true);
      this._result = file.getResult();
      this._sendProgress(this._$ownProgressFraction());
      if (!this.canceled) this._loadManifest(this._result);
    } else if (event.type === 'progress')
      this._sendProgress((event as ProgressEvent).progress * this._$ownProgressFraction());
    else super.handleEvent(event);
  }

  /** @internal */
  override _createRequest(): void {
    this._request = new (this._item.callback ? JSONPLoader : JSONLoader)(this._item);
  }

  /** @internal Loads the listed files, and then completes with the result of `finish`. */
  _$loadFiles(queue: LoadQueue, files: Manifest, finish: () => unknown): void {
    const fraction = this._$ownProgressFraction();
    this._manifestQueue = queue;
    queue.on<ProgressEvent>('progress', ({ progress }) => this._sendProgress(fraction + progress * (1 - fraction)));
    queue.on<{ data: unknown; cause: unknown }>('error', ({ data, cause }) =>
      this.dispatchEvent(new Event('fileerror').set({ item: data, cause })),
    );
    queue.on('complete', () => {
      this._loadedItems = queue.getItems(true);
      this._resultFormatSuccess(finish());
    });
    queue.loadManifest(files);
  }
}

/**
 * Loads `{ path, manifest: [...] }`. The outer queue dispatches `fileload` for each listed file, and stores its result.
 */
export class ManifestLoader extends ListLoader {
  static canLoadItem = isOfType('manifest');
  static MANIFEST_PROGRESS = 0.25;
  plugins: PreloadPlugin[] | null = null;

  constructor(item: LoadSource, preferXHR?: boolean) {
    super(item, preferXHR, 'manifest');
  }

  /** @internal */
  _$ownProgressFraction(): number {
    return ManifestLoader.MANIFEST_PROGRESS;
  }

  /** @internal */
  _loadManifest(data: { path?: string; manifest: LoadSource[] }): void {
    if (!Array.isArray(data?.manifest)) {
      this._sendComplete();
      return;
    }
    const queue = new LoadQueue(this._preferXHR);
    for (const plugin of this.plugins ?? []) queue.installPlugin(plugin);
    queue.on('fileload', (event) => forwardEvent(event, this));
    this._$loadFiles(queue, { path: data.path, manifest: data.manifest }, () => data);
  }
}

/** Loads a sheet's JSON, and then its images, relative to the item's path. The result is a `SpriteSheet`. */
export class SpriteSheetLoader extends ListLoader {
  static canLoadItem = isOfType('spritesheet');
  static SPRITESHEET_PROGRESS = 0.25;

  constructor(item: LoadSource, preferXHR?: boolean) {
    super(item, preferXHR, 'spritesheet');
  }

  /** @internal */
  _$ownProgressFraction(): number {
    return SpriteSheetLoader.SPRITESHEET_PROGRESS;
  }

  /** @internal */
  _loadManifest(data: { images?: (string | HTMLImageElement)[] }): void {
    const { path, crossOrigin } = this._item;
    const images = data?.images;
    if (!Array.isArray(images)) {
      this._sendComplete();
      return;
    }
    const queue = new LoadQueue(this._preferXHR, path, crossOrigin as string);
    this._$loadFiles(queue, { manifest: images as string[] }, () => {
      // If an image was not found, the sheet gets its URL and retries it relative to the page.
      data.images = images.map((src) => (queue.getResult(src as string) as HTMLImageElement) ?? src);
      return new SpriteSheet(data);
    });
  }
}
