import { Classic } from '../core/classic.js';
import type { AbstractLoader } from '../loading/loaders/abstract-loader.js';
import { AbstractSoundInstance, type PlaybackResource } from './abstract-sound-instance.js';
import type { SoundCapabilities } from './formats.js';

/** A load item whose `src` has been resolved to one playable file. */
export interface ChosenItem {
  src: string;
}

/** The base class of audio backends, which load and play sounds. `Sound.activePlugin` is the one in use. */
export class AbstractPlugin extends Classic {
  /** @internal */ _capabilities: SoundCapabilities | null = null;
  /** @internal The latest loader for each URL. */
  _loaders: Record<string, AbstractLoader | undefined> = {};
  /** @internal The loaded sound for each URL, or true while it is loading. */
  _audioSources: Record<string, PlaybackResource | true | undefined> = {};
  /** @internal The instances that are waiting for their file, by URL. */
  _soundInstances: Record<string, AbstractSoundInstance[]> = {};
  /** @internal */ _volume = 1;
  /** @internal */ declare _loaderClass: new (
    item: ChosenItem,
  ) => AbstractLoader;
  /** @internal */ _soundInstanceClass = AbstractSoundInstance;

  static isSupported(): boolean {
    return true;
  }

  /** Returns a loader that has not started. Once it completes, the sound can be played. */
  register(item: { src: string }): AbstractLoader {
    const { src } = item;
    const loader = new this._loaderClass(item);
    this._loaders[src] = loader;
    loader.on(
      'complete',
      () => this._loaders[src] && this._$storeResource(src, loader.getResult() as PlaybackResource),
    );
    return loader;
  }

  preload(loader: AbstractLoader): void {
    const { src } = loader.getItem() as ChosenItem;
    this._audioSources[src] ||= true;
    loader.load();
  }

  isPreloadStarted(src: string): boolean {
    return !!(this._loaders[src] || this._audioSources[src]);
  }

  isPreloadComplete(src: string): boolean {
    return typeof this._audioSources[src] === 'object';
  }

  removeSound(src: string): void {
    for (const instance of this._soundInstances[src] ?? []) instance.destroy();
    for (const bySource of [this._loaders, this._audioSources, this._soundInstances]) delete bySource[src];
  }

  removeAllSounds(): void {
    for (const src in { ...this._loaders, ...this._audioSources }) this.removeSound(src);
  }

  /** Creates an instance, and starts loading its file if that has not been started. */
  create(src: string, startTime?: number | null, duration?: number | null): AbstractSoundInstance {
    if (!this.isPreloadStarted(src)) this.preload(this.register({ src }));
    const resource = this.isPreloadComplete(src) ? (this._audioSources[src] as PlaybackResource) : null;
    const instance = new this._soundInstanceClass(src, startTime, duration, resource);
    if (!resource) {
      this._soundInstances[src] ??= [];
      this._soundInstances[src].push(instance);
    }
    return instance;
  }

  setVolume(volume: number): boolean {
    this._volume = volume;
    this._updateVolume();
    return true;
  }

  getVolume(): number {
    return this._volume;
  }

  /** The argument is ignored, because the plugin reads `Sound.muted`. */
  setMute(_muted?: boolean): boolean {
    this._updateVolume();
    return true;
  }

  override toString(): string {
    return '[AbstractPlugin]';
  }

  /** @internal */
  _$storeResource(src: string, resource: PlaybackResource): void {
    this._audioSources[src] = resource;
    for (const instance of this._soundInstances[src] ?? []) instance.playbackResource = resource;
    delete this._soundInstances[src];
  }

  /** @internal */
  _updateVolume(): void {}
}
