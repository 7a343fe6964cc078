import { exposeMembers, throwNotInstantiable } from '../core/classic.js';
import { Event } from '../core/event.js';
import { LoadItem, type LoadSource } from '../loading/load-item.js';
import type { AbstractLoader } from '../loading/loaders/abstract-loader.js';
import type { AbstractPlugin, ChosenItem } from './abstract-plugin.js';
import { AbstractSoundInstance, clampLevel } from './abstract-sound-instance.js';
import { active, channels, defaultProps, openChannels } from './channels.js';
import { chooseFile, type SoundCapabilities, type SoundSource } from './formats.js';
import { HTMLAudioPlugin } from './html-audio/html-audio-plugin.js';
import type { SoundInstance } from './old-accessors.js';
import { type PlayArguments, type PlayProps, PlayPropsConfig, propsFrom } from './play-props-config.js';
import { ids, mapManifest, recordSound, type SoundData, type SoundItem, type SoundManifest } from './register.js';
import { Settings, settings } from './settings.js';
import { WebAudioPlugin } from './web-audio/web-audio-plugin.js';

/** A `fileload` or `fileerror` event. */
export interface SoundFileEvent extends Event {
  src: string;
  id?: string;
  data?: SoundData;
}

/** A class to pass to `Sound.registerPlugins`, such as `WebAudioPlugin`. */
export type SoundPluginClass = { isSupported(): boolean; new (): AbstractPlugin };

/** A placeholder that is never supported, for pages that configure and list the Flash plugin. */
export const FlashAudioPlugin = { swfPath: '', isSupported: (): boolean => false };

/** For each URL that `Sound` loads itself, the items that are waiting for the file, or true once it has loaded. */
const loads: Record<string, SoundItem[] | true | undefined> = {};
let hasChosenPlugins = false;
let nextId = 0;

function choose(source: SoundSource): string | undefined {
  return Sound.capabilities ? chooseFile(source, Sound.alternateExtensions, Sound.capabilities) : undefined;
}

/** Resolves an id or a URL to the URL of the file to play. */
const fileOf = (name: SoundSource): string => ids[name as string]?.src ?? choose(name) ?? (name as string);

/** Resolves an item's URL and records the item. Returns false if it has no playable format. */
function accept(item: SoundItem): item is SoundItem & ChosenItem {
  const src = Sound.initializeDefaultPlugins() && choose(item.src);
  if (!src) return false;
  item.src = typeof item.src === 'string' ? src : (item.path ?? '') + src;
  item.type = 'sound';
  recordSound(item, item.src);
  return true;
}

function load(item: SoundItem & ChosenItem, plugin: AbstractPlugin): void {
  const { src } = item;
  const waiting = [item];
  const loader = plugin.register(item);
  const settle = ({ type }: Event): void => {
    if (loads[src] !== waiting) return;
    if (type === 'complete') loads[src] = true;
    else delete loads[src];
    for (const { id, data, sprite } of waiting)
      Sound.dispatchEvent(new Event(type === 'complete' ? 'fileload' : 'fileerror').set({ src, id, data, sprite }));
  };
  loads[src] = waiting;
  loader.on('complete', settle);
  loader.on('error', settle);
  plugin.preload(loader);
}

/** Registers, loads and plays the page's sounds. It dispatches `fileload` and `fileerror` for those that it loads itself. */
export class Sound extends Settings {
  static readonly INTERRUPT_ANY = 'any';
  static readonly INTERRUPT_EARLY = 'early';
  static readonly INTERRUPT_LATE = 'late';
  static readonly INTERRUPT_NONE = 'none';
  static readonly PLAY_INITED = 'playInited';
  static readonly PLAY_SUCCEEDED = 'playSucceeded';
  static readonly PLAY_INTERRUPTED = 'playInterrupted';
  static readonly PLAY_FINISHED = 'playFinished';
  static readonly PLAY_FAILED = 'playFailed';
  /** Extensions to try, in order, when a file's own extension cannot be played. */
  static alternateExtensions: string[] = [];
  static activePlugin: AbstractPlugin | null = null;
  /** @internal */ static _instances = active;
  /** @internal */ static _idHash = ids;
  /** @internal */
  static _preloadHash = loads;

  constructor() {
    super();
    throwNotInstantiable('Sound');
  }

  /** From 0 to 1. Every instance's volume is multiplied by it. */
  static get volume(): number {
    return Sound._masterVolume;
  }

  static set volume(volume: number) {
    Sound._masterVolume = clampLevel(volume, 0);
    Sound.activePlugin?.setVolume(Sound.volume);
  }

  static get muted(): boolean {
    return Sound._masterMute;
  }

  static set muted(muted: boolean) {
    Sound._masterMute = muted ?? Sound.muted;
    Sound.activePlugin?.setMute(muted);
  }

  /** Null until there is a plugin. */
  static get capabilities(): SoundCapabilities | null {
    return Sound.activePlugin?._capabilities ?? null;
  }

  /** Activates the first supported plugin in the list. Returns whether one was supported. */
  static registerPlugins(plugins: (SoundPluginClass | typeof FlashAudioPlugin | undefined)[]): boolean {
    hasChosenPlugins = true;
    const Plugin = plugins.find((plugin) => plugin?.isSupported()) as SoundPluginClass | undefined;
    if (Plugin) Sound.activePlugin = new Plugin();
    else if (plugins.includes(FlashAudioPlugin)) return Sound.registerPlugins([WebAudioPlugin, HTMLAudioPlugin]);
    return !!Plugin;
  }

  /**
   * Activates Web Audio, or else HTML audio, unless the page has registered plugins. Returns whether a plugin is
   * active.
   */
  static initializeDefaultPlugins(): boolean {
    return Sound.isReady() || (!hasChosenPlugins && Sound.registerPlugins([WebAudioPlugin, HTMLAudioPlugin]));
  }

  static isReady(): boolean {
    return !!Sound.activePlugin;
  }

  /** For `LoadQueue.installPlugin`. */
  static getPreloadHandlers(): { callback: typeof Sound.initLoad; types: string[]; extensions: string[] } {
    return { callback: (item) => Sound.initLoad(item), types: ['sound'], extensions: Sound.SUPPORTED_EXTENSIONS };
  }

  /**
   * Registers a queue's item and returns its loader. False removes the item, and true lets the queue choose a loader.
   */
  static initLoad(item: SoundItem): AbstractLoader | boolean {
    return item.type === 'video' || (accept(item) && (Sound.activePlugin as AbstractPlugin).register(item));
  }

  /**
   * Starts loading a sound. Returns its load item, true if it has already loaded, or false if it cannot be played. If
   * the first argument is an item, the second argument is the base path.
   */
  static registerSound(
    source: SoundSource | SoundItem,
    id?: string | null,
    data?: SoundData | null,
    basePath?: string,
    defaultPlayProps?: PlayProps,
  ): SoundItem | boolean {
    const isItem = !!(source as SoundItem)?.src;
    const item = (isItem ? source : { src: source, id, data, defaultPlayProps }) as SoundItem;
    if (!item.src) return false;
    LoadItem.create(item as LoadSource);
    item.path = isItem ? id : basePath;
    if (item.path && typeof item.src === 'string') item.src = item.path + item.src;
    if (!accept(item)) return false;
    const state = loads[item.src];
    if (state === true) return true;
    if (state) state.push(item);
    else load(item, Sound.activePlugin as AbstractPlugin);
    return item;
  }

  static registerSounds(sounds: SoundManifest, basePath?: string): (SoundItem | boolean)[] {
    return mapManifest(sounds, basePath, ({ src, id, data, defaultPlayProps }, base) =>
      Sound.registerSound(src, id, data, base, defaultPlayProps),
    );
  }

  /** Stops a file's instances, and removes the file and all its ids. Returns false if there is no plugin. */
  static removeSound(source: SoundSource | SoundItem, basePath?: string): boolean {
    if (!Sound.activePlugin) return false;
    const given = (source as SoundItem).src ?? source;
    const name = typeof given === 'string' ? (ids[given]?.src ?? given) : choose(given);
    const src = fileOf((basePath ?? '') + name);
    for (const id in ids) if (ids[id].src === src) delete ids[id];
    for (const instance of active.filter((one) => one.src === src)) instance.stop().destroy();
    channels.delete(src);
    delete loads[src];
    Sound.activePlugin.removeSound(src);
    return true;
  }

  static removeSounds(sounds: SoundManifest, basePath?: string): boolean[] {
    return mapManifest(sounds, basePath, ({ src }, base) => Sound.removeSound(src, base));
  }

  static removeAllSounds(): void {
    for (const src of channels.keys()) Sound.removeSound(src as string);
    Sound.activePlugin?.removeAllSounds();
  }

  /** Whether `registerSound` has finished loading a sound. Sounds that a `LoadQueue` loads are not tracked. */
  static loadComplete(name: string): boolean {
    return loads[fileOf(name)] === true;
  }

  /** Plays a sound by id or URL. On failure, the returned instance's `playState` is `playFailed`. */
  static play(name: string, ...given: PlayArguments): SoundInstance {
    const props = propsFrom(given);
    const instance = Sound.createInstance(name, props.startTime, props.duration);
    if (!Sound._playInstance(instance, props)) instance._playFailed();
    return instance;
  }

  /** Creates an instance that is not playing yet. A file that was never registered starts loading. */
  static createInstance(name: string, startTime?: number | null, duration?: number | null): SoundInstance {
    const known = ids[name];
    const src = Sound.initializeDefaultPlugins() && (known?.src ?? choose(name));
    let instance: AbstractSoundInstance;
    if (src) {
      openChannels(src);
      instance = (Sound.activePlugin as AbstractPlugin).create(
        src,
        startTime ?? known?.startTime,
        duration || known?.duration,
      );
      instance.applyPlayProps(defaultProps[name] ?? defaultProps[src] ?? {});
    } else instance = new AbstractSoundInstance(name, startTime, duration);
    instance.uniqueId = nextId++;
    return instance as SoundInstance;
  }

  /** Stops every instance. */
  static stop(): void {
    for (const instance of [...active]) instance.stop();
  }

  /** Sets the defaults of the whole file, even if `name` is one of its audio sprites. */
  static setDefaultPlayProps(name: string, props: PlayProps): void {
    defaultProps[fileOf(name)] = PlayPropsConfig.create(props);
  }

  static getDefaultPlayProps(name: string): PlayPropsConfig | undefined {
    return defaultProps[fileOf(name)];
  }

  /** @internal */
  static _getSrcById(name: string): { src: string } {
    return ids[name] ?? { src: name };
  }

  /** @internal Pages that replace `play` call this. It returns false if the instance could not get a channel. */
  static _playInstance(instance: AbstractSoundInstance, props: PlayProps): boolean {
    return instance._$requestPlay(props);
  }

  // The method names from before 1.0.
  static registerManifest = Sound.registerSounds;
  static removeManifest = Sound.removeSounds;
  static registerPlugin = (plugin: SoundPluginClass): boolean => Sound.registerPlugins([plugin]);
  static getCapabilities = (): SoundCapabilities | null => Sound.capabilities;
  static getCapability = (key: string): boolean | number | null => Sound.capabilities?.[key] ?? null;
  static getVolume = (): number => Sound.volume;
  static getMute = (): boolean => Sound.muted;

  static setVolume(volume: number): void {
    Sound.volume = volume;
  }

  static setMute(muted: boolean): void {
    Sound.muted = muted;
  }

  static {
    settings.of = Sound;
    exposeMembers(Sound);
  }
}
