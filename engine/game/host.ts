import type { AssetFormat } from '../assets/asset-file.js';
import type { Loader } from '../assets/loader.js';
import type { DomOverlay } from '../drawing/dom-overlay.js';
import type { DrawList } from '../drawing/draw-list.js';
import type { Surface } from '../drawing/quad-list.js';
import type { GameInput } from '../input/input-event.js';
import type { Scene } from '../scenes/scene.js';
import type { StorageHost } from '../storage/storage-host.js';
import type { TextMeter } from '../text/text-meter.js';

export interface SceneLoader {
  readonly loader: Loader;
  /** A scene's assets, if all of them have loaded. */
  loaded(scene: Scene): object | undefined;
  /** `isAwaited` means that the game is blocked until the load ends, and so should show its loading indicator. */
  load(scene: Scene, isAwaited: boolean): Promise<void>;
  unload(scene: Scene): void;
  /** The readers for plugins' asset types, by type name and by extension with its dot. */
  readonly pluginFormats: Map<string, AssetFormat>;
  destroy(): void;
}

/** Describes how the last frame was drawn. */
export interface DrawReport {
  /** `'canvas2d'`, `'webgl'`, the name of your own renderer, or `'none'`. */
  readonly renderer: string;
  /** `'compositor'` or `'drawImage'` on Canvas2D, and otherwise the renderer's name. */
  readonly path: string;
  /** The number of draw calls made to the browser. It is 0 for your own renderer. */
  readonly drawCalls: number;
}

/** The HTML elements that lie over a page's canvas. */
export interface Overlay extends DomOverlay {
  /** Ends a frame. */
  finish(cursor: string): void;
  announce(message: string): void;
}

/** The output that frames are drawn on. */
export interface Screen {
  /** This object is replaced whenever the frame must be redrawn although the world has not changed. */
  readonly surface: Surface;
  readonly overlay?: Overlay;
  readonly report: DrawReport;
  /** Called before each frame is built, to update `surface`. */
  refit?(): void;
  show(list: DrawList): void;
  /** The size is in the game's pixels. */
  resize(width: number, height: number): void;
}

/** The game settings that the audio output reads. */
export interface AudioOutputSettings {
  readonly muted: boolean;
  readonly timeScale: number;
  warn(message: string): void;
}

export interface AudioOutput {
  /** Starts, changes and stops sounds to match the world. Call it after each step. */
  sync(settings: AudioOutputSettings): void;
  /** Pauses all sounds until the next `sync`. */
  pause(): void;
}

/** Everything that a game needs from its platform. */
export interface Host {
  readonly files: SceneLoader;
  readonly textMeter: TextMeter;
  readonly storage: StorageHost;
  readonly screen?: Screen;
  readonly renderServices?: object;
  /** The current time, in seconds. */
  now(): number;
  /** Calls back once, with the time in seconds. Returns a function that cancels. */
  requestFrame(callback: (now: number) => void): () => void;
  /** The inputs that describe the host's state before the first scene is set up. */
  initialInputs?(): readonly GameInput[];
  /** Reads the devices that send no events. */
  poll?(): void;
  /** Shows an error that the game has no listener for. */
  reportError(error: Error): void;
  destroy(): void;
}
