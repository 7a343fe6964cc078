import type { Loader } from '../assets/loader.js';
import type { ListenOptions } from '../emitter.js';
import type { StampedInput } from '../input/input-event.js';
import type { InputSender } from '../input/input-queue.js';
import type { Recording } from '../recording/recording.js';
import type { Scene } from '../scenes/scene.js';
import type { World } from '../world.js';
import type { DrawReport } from './host.js';

/** The events of `game.on`, and the value that each listener receives. */
export interface GameEvents {
  /** Game code threw, or a file failed to load, and the game has paused. With no listener the host shows it. */
  error: Error;
  /**
   * Something is degraded, but the game continues. Each message is sent once. With no listener it goes to the console.
   */
  warning: string;
  /** A frame has run, whether or not it had anything new to draw. */
  frame: GameStats;
  /** A step has received an input. A game that is given all of these as its `inputs` option plays out the same way. */
  input: StampedInput;
  /** The game has sent a message to screen readers. */
  announce: string;
}

/** Performance statistics. They depend on the host, so they are not part of the world. */
export interface GameStats extends DrawReport {
  /** Frames per second over the last half second. It is 0 while paused. */
  readonly fps: number;
  /**
   * The seconds that the last frame's steps and drawing took. It excludes the work that the browser does afterwards.
   */
  readonly frameCost: number;
  /** The number of frames drawn so far. A frame in which nothing changed is not drawn. */
  readonly framesDrawn: number;
  /** The number of sprites, shapes, texts and groups in view. */
  readonly quads: number;
}

/** A game on any host. */
export interface BaseGame {
  readonly world: World;
  readonly seed: number;
  readonly running: boolean;
  /** Whether recorded input is still being replayed. While it is, the player's input is dropped. */
  readonly replaying: boolean;
  readonly input: InputSender;
  readonly stats: GameStats;
  /** Loads the scenes' assets, and any others. Load times depend on the host, so systems must not read the loader. */
  readonly loader: Loader;
  /**
   * Multiplies the number of steps per second. It never changes `dt`. At 0 the world freezes, but drawing continues.
   */
  timeScale: number;
  /** The maximum frame rate, in frames per second. `Infinity` follows the screen's refresh rate. */
  maxFps: number;

  /** Starts or resumes the game loop. It does nothing if the game is running. */
  start(): void;
  /** Stops the clock and the sound. For a pause menu, push a scene instead. */
  pause(): void;
  /**
   * Runs steps at once, even while paused, without drawing, and rethrows a system's error. It stops early at a scene
   * that has files to load (see `ready`), and returns the number of steps that ran.
   */
  step(count?: number): number;
  /** Runs one frame as if this many seconds had passed, even while paused. Returns the number of steps that ran. */
  advance(seconds: number): number;
  /** Draws the latest step. */
  render(): void;
  /** Resolves when no scene is loading. Rejects if the scene that is loading fails. */
  ready(): Promise<void>;
  /** Loads a scene's assets in the background, so that a change to that scene does not have to wait. */
  preload(scene: Scene): Promise<void>;
  /** Frees the assets of a scene that is not running, except those that another scene or a loader id still holds. */
  unload(scene: Scene): void;
  /** Returns the recording of the game so far, for the `replay` option. It needs the `record` option. */
  recording(): Recording;
  /** Changes the game's size, in CSS pixels. The next step sees it as `world.viewport`. */
  resize(width: number, height: number): void;
  /** Returns a function that removes the listener. */
  on<Name extends keyof GameEvents>(
    name: Name,
    listener: (event: GameEvents[Name]) => void,
    options?: ListenOptions,
  ): () => void;
  /**
   * Tears down the scenes and frees all of the game's resources. During a step or a scene change, it waits until that
   * has finished.
   */
  destroy(): void;
}
