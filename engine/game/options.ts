import { aBaseUrl, LOADER_RULES, type LoaderOptions } from '../assets/loader.js';
import type { Renderer } from '../drawing/renderer.js';
import { aSignal } from '../emitter.js';
import type { StampedInput } from '../input/input-event.js';
import type { WorldSettings } from '../internal-world.js';
import { aColor, type Color, readColor } from '../maths/color.js';
import { aPlugin } from '../plugins/a-plugin.js';
import type { Plugin } from '../plugins/plugin.js';
import type { Recording } from '../recording/recording.js';
import {
  aBoolean,
  aboveZero,
  aList,
  aNumberFrom,
  anObject,
  aString,
  aWholeNumber,
  check,
  checkOptions,
  type Rule,
} from '../rules.js';
import { aScene, type Scene } from '../scenes/scene.js';
import { aStorage, type StorageArea, type StorageHost } from '../storage/storage-host.js';
import type { ReplayTools } from './replay-tools.js';

/** The options that `createGame` and `createHeadlessGame` have in common. */
export interface BaseGameOptions {
  /** The scene to start with. */
  readonly scene: Scene;
  /** Plugins that run from the first step. A plugin that has a `load` function or an asset type must be listed here. */
  readonly plugins?: readonly Plugin[];
  /** The size of the game, in CSS pixels. The default is 800 by 600. */
  readonly width?: number;
  readonly height?: number;
  /** The background colour, which may be transparent. The default is black. */
  readonly background?: Color;
  /** Simulation steps per second. The default is 60. */
  readonly stepRate?: number;
  /**
   * The maximum number of steps that one frame may run to catch up, before `timeScale` is applied. The default is the
   * number of steps in 1/12 second, and at least 5.
   */
  readonly maxCatchUp?: number;
  /** The maximum frame rate, in frames per second. The default is the screen's refresh rate. */
  readonly maxFps?: number;
  /** The seed of `world.random()`, a whole number. The default is 1. */
  readonly seed?: number;
  /** The maximum number of entities at one time, including tweens, timers and voices. The default is 131,072. */
  readonly capacity?: number;
  /** Whether the game loop starts at once. The default is true in a browser and false in Node. */
  readonly autoStart?: boolean;
  /**
   * Aborting it destroys the game at once, even while the game is starting. The call that creates the game then rejects
   * with the signal's reason.
   */
  readonly signal?: AbortSignal;
  /** The base URL for assets. The default is the page's URL, or the working directory in Node. */
  readonly assetBase?: string | URL;
  /** How assets are fetched. */
  readonly loader?: LoaderOptions;
  /**
   * The inputs that an earlier game's `input` event gave. They are replayed at their ticks, and live input is ignored
   * until they end.
   */
  readonly inputs?: readonly StampedInput[];
  /** Records the game's input for `game.recording()`, with a hash every 300 steps unless `hashEvery` is set. */
  readonly record?: boolean | { readonly hashEvery?: number };
  /**
   * A recording to replay, or its file's text or bytes. It sets the seed, the size and the step rate, and live input is
   * ignored until it ends.
   */
  readonly replay?: Recording | string | Uint8Array;
  /**
   * @internal For `kinora dev`: the replay resumes this player's own session, so saves are stored again once it ends.
   */
  readonly resumes?: boolean;
  /**
   * Where saves are stored. The default is `localStorage` in a page, and a new `Map` in Node. A replay never uses it.
   */
  readonly storage?: StorageArea | Map<string, string>;
  /** Uses nearest-neighbour sampling instead of smoothing. */
  readonly pixelArt?: boolean;
  /** Draws axis-aligned sprites at whole device pixels. The default is the value of `pixelArt`. */
  readonly pixelSnap?: boolean;
}

export interface GameSettings extends WorldSettings {
  readonly plugins: readonly Plugin[];
  readonly background: number;
  readonly inputs: readonly StampedInput[] | undefined;
  /** Wraps the host's storage for a replay that resumes a game. Any other replay has no storage. */
  readonly resumeStorage?: (storage: StorageHost, isReplaying: () => boolean) => StorageHost;
  readonly replayTools?: ReplayTools;
  readonly signal?: AbortSignal;
  readonly maxCatchUp: number;
  readonly maxFps: number;
  readonly pixelArt: boolean;
  readonly pixelSnap: boolean;
}

export const aFrameCap: Rule = {
  expects: 'a number above 0, or Infinity for no cap',
  accepts: (value) => typeof value === 'number' && value > 0,
};

export const aRenderer: Rule = {
  expects: `"auto", "canvas2d", "webgl" or an object with a name and a draw method`,
  accepts: (value) =>
    ['auto', 'canvas2d', 'webgl'].includes(value as string) ||
    (typeof (value as Renderer)?.draw === 'function' && typeof (value as Renderer).name === 'string'),
};

/** Checks the options, including those that are specific to the host, and fills in the defaults. */
export function readOptions(caller: string, options: BaseGameOptions, hostRules: Record<string, Rule>): GameSettings {
  checkOptions(caller, options, {
    scene: aScene,
    plugins: aList,
    width: aboveZero,
    height: aboveZero,
    background: aColor,
    stepRate: aNumberFrom(1, 10000),
    maxCatchUp: aWholeNumber(1),
    maxFps: aFrameCap,
    seed: { expects: 'a whole number', accepts: Number.isSafeInteger },
    // bitecs and the hash keep an index in 24 bits.
    capacity: aWholeNumber(1, 0xffffff),
    autoStart: aBoolean,
    signal: aSignal,
    assetBase: aBaseUrl,
    loader: anObject,
    inputs: aList,
    record: {
      expects: 'true, false or { hashEvery }',
      accepts: (value) => aBoolean.accepts(value) || anObject.accepts(value),
    },
    replay: {
      expects: 'a recording, or its text or bytes',
      accepts: (value) => aString.accepts(value) || anObject.accepts(value),
    },
    resumes: aBoolean,
    storage: aStorage,
    pixelArt: aBoolean,
    pixelSnap: aBoolean,
    ...hostRules,
  });
  check(`${caller}: the option "scene"`, options.scene, aScene);
  checkOptions(`${caller}: the option "loader"`, options.loader ?? {}, LOADER_RULES);
  const { width = 800, height = 600, stepRate = 60, maxFps = Infinity, seed = 1, capacity = 131072 } = options;
  const { maxCatchUp = Math.max(5, Math.ceil(stepRate / 12)), pixelArt = false, pixelSnap = pixelArt } = options;
  const background = readColor(options.background ?? 0) as number;
  const { inputs, plugins = [] } = options;
  for (const [index, plugin] of plugins.entries()) check(`${caller}: plugins[${index}]`, plugin, aPlugin);
  return {
    plugins: [...plugins],
    inputs,
    signal: options.signal,
    width,
    height,
    background,
    stepRate,
    maxCatchUp,
    maxFps,
    seed,
    capacity,
    pixelArt,
    pixelSnap,
  };
}
