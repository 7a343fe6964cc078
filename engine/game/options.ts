import { aBaseUrl, LOADER_RULES, type LoaderOptions } from '../assets/loader.js';
import type { Renderer } from '../drawing/renderer.js';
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
import { aStorage, type StorageArea } from '../storage/storage-host.js';
import type { ReplayTools } from './replay-tools.js';

/** The options that every host takes. */
export interface BaseGameOptions {
  /** The scene to start with. */
  readonly scene: Scene;
  /** Plugins that run from the first step. A plugin that has a `load` function or an asset type must be listed here. */
  readonly plugins?: readonly Plugin[];
  /** In CSS pixels. 800 by 600 unless set. */
  readonly width?: number;
  readonly height?: number;
  /** Black unless set. It may be transparent. */
  readonly background?: Color;
  /** Steps a second. 60 unless set. */
  readonly stepRate?: number;
  /** The most steps that one frame may catch up on, before `timeScale`. A twelfth of a second's, and 5 at least. */
  readonly maxCatchUp?: number;
  /** The most frames a second. The screen's rate unless set. */
  readonly maxFps?: number;
  /** A whole number that decides `world.random()`. 1 unless set. */
  readonly seed?: number;
  /** The most entities at one time, counting tweens, timers and voices. 131,072 unless set. */
  readonly capacity?: number;
  /** Whether to start running by the clock. True in a browser and false in Node unless set. */
  readonly autoStart?: boolean;
  /** What assets' addresses are relative to. The page, or in Node the working folder, unless set. */
  readonly assetBase?: string | URL;
  /** How assets are fetched. */
  readonly loader?: LoaderOptions;
  /** What an earlier game's `input` event gave. It is played back at its ticks, and live input waits until it ends. */
  readonly inputs?: readonly StampedInput[];
  /** Keeps the game's input for `game.recording()`, with a hash every 300 steps unless `hashEvery` is set. */
  readonly record?: boolean | { readonly hashEvery?: number };
  /** A recording, or its file's text or bytes. It decides the seed, the size and the step rate, and live input waits until it ends. */
  readonly replay?: Recording | string | Uint8Array;
  /** @internal For `kinora dev`: the replay is this player's own past, so saves are stored again once it is over. */
  readonly resumes?: boolean;
  /** Where saves are kept. `localStorage` in a page, and a new `Map` in Node, unless set. A replay never touches it. */
  readonly storage?: StorageArea | Map<string, string>;
  /** Takes the nearest texel instead of smoothing. */
  readonly pixelArt?: boolean;
  /** Draws upright sprites at whole device pixels. The same as `pixelArt` unless set. */
  readonly pixelSnap?: boolean;
}

export interface GameSettings extends WorldSettings {
  readonly plugins: readonly Plugin[];
  readonly background: number;
  readonly inputs: readonly StampedInput[] | undefined;
  readonly replayEnd?: number;
  readonly resumes?: boolean;
  readonly replayTools?: ReplayTools;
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

/** Checks the options, the host's own included, and fills in the defaults. */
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
