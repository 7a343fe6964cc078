import type { Loader } from '../assets/loader.js';
import type { ListenOptions } from '../emitter.js';
import type { StampedInput } from '../input/input-event.js';
import type { InputSender } from '../input/input-queue.js';
import type { Recording } from '../recording/recording.js';
import type { Scene } from '../scenes/scene.js';
import type { World } from '../world.js';
import type { DrawReport } from './host.js';

/** What `game.on` can listen for, and what each listener is given. */
export interface GameEvents {
  /** Game code threw, or a file failed to load, and the game has paused. With no listener the host shows it. */
  error: Error;
  /** Something is degraded but the game goes on. Each message comes once. With no listener it goes to the console. */
  warning: string;
  /** A frame has run, whether or not it had anything new to draw. */
  frame: GameStats;
  /** A step has been given some input. A game that has them all as its `inputs` option takes the same course. */
  input: StampedInput;
  /** The game has given screen readers a message. */
  announce: string;
}

/** Facts about the running of a game. They depend on the host, so they are not in the world. */
export interface GameStats extends DrawReport {
  /** Frames a second over the last half second. 0 while paused. */
  readonly fps: number;
  /** Seconds that the last frame's steps and drawing took, without what the browser does afterwards. */
  readonly frameCost: number;
  /** Frames that have been drawn. One in which nothing changed is not. */
  readonly framesDrawn: number;
  /** Sprites, shapes, texts and groups in view. */
  readonly quads: number;
}

/** A game on any host. */
export interface BaseGame {
  readonly world: World;
  readonly seed: number;
  readonly running: boolean;
  /** Whether recorded input is still to come. Until then the player's is dropped. */
  readonly replaying: boolean;
  readonly input: InputSender;
  readonly stats: GameStats;
  /** Loads the scenes' assets, and any others. When a file arrives depends on the host, so no system should ask it. */
  readonly loader: Loader;
  /** Scales the steps a second, never `dt`. 0 holds the world still and goes on drawing. */
  timeScale: number;
  /** The most frames a second. `Infinity` follows the screen. */
  maxFps: number;

  /** Runs the game by the clock. Harmless if it is running. */
  start(): void;
  /** Stops the clock and the sound. For a pause menu, push a scene instead. */
  pause(): void;
  /**
   * Runs steps at once, paused or not, without drawing, and rethrows a system's error.
   * Stops early at a scene that has files to load, and returns the steps that ran: see `ready`.
   */
  step(count?: number): number;
  /** Runs one frame as if this many seconds had passed, paused or not. Returns the steps that ran. */
  advance(seconds: number): number;
  /** Draws the latest step. */
  render(): void;
  /** Resolves when no scene is loading. Rejects if the one that is loading fails. */
  ready(): Promise<void>;
  /** Loads a scene's assets while the game goes on, so that a change to it need not wait. */
  preload(scene: Scene): Promise<void>;
  /** Frees the assets of a scene that is not running, but for those that another scene or an id still holds. */
  unload(scene: Scene): void;
  /** All that has happened so far, for the option `replay`. It needs the option `record`. */
  recording(): Recording;
  /** Changes the game's size, in CSS pixels. The next step sees it as `world.viewport`. */
  resize(width: number, height: number): void;
  /** Returns a function that removes the listener. */
  on<Name extends keyof GameEvents>(
    name: Name,
    listener: (event: GameEvents[Name]) => void,
    options?: ListenOptions,
  ): () => void;
  /** Tears down the scenes and frees all that the game holds. */
  destroy(): void;
}
