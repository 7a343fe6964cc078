import type { Point } from '../../components/coordinates.js';
import type { AnyComponent, Component, Fields, Values } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { BaseGame, GameStats } from '../../engine/game/game.js';
import type { Recording } from '../../engine/recording/recording.js';

/** Something to point at: an entity, an entity's `Name`, a button's label, or a point in game coordinates. */
export type Target = string | Entity | Readonly<Point>;

/** A summary of a game's current state, from `TestGame.state`. */
export interface GameState {
  readonly tick: number;
  /** The name of the top scene. */
  readonly scene: string;
  readonly hash: string;
  readonly stats: GameStats;
}

/** A sound that started to play, from `TestGame.sounds`. */
export interface PlayedSound {
  /** The sound's URL as the game wrote it, followed by `#name` for an audio sprite. */
  readonly key: string;
  readonly tick: number;
}

/** Options for `matchScreenshot`, which say how closely a screenshot must match the stored file. */
export interface ScreenshotOptions {
  /** How much a channel of a pixel may differ, from 0 to 255, for the pixel to count as equal. The default is 8. */
  readonly tolerance?: number;
  /** The fraction of pixels, from 0 to 1, that may differ by more than `tolerance`. The default is 0. */
  readonly share?: number;
  /** Stores the screenshot instead of comparing it. The default is true only if `KINORA_UPDATE_SCREENSHOTS` is 1. */
  readonly update?: boolean;
}

/** Options for `playRandomly`. */
export interface RandomPlayOptions {
  /** The seed for the random input. The default is 1. It is separate from the game's own seed. */
  readonly seed?: number;
  /** The number of steps to play. The default is 3,600. */
  readonly steps?: number;
  /** Whether to resize the game occasionally. The default is true. */
  readonly resize?: boolean;
}

/** An error that `playRandomly` caused. */
export interface Crash {
  readonly error: Error;
  /** A recording whose replay ends in the same error. */
  readonly recording: Recording;
}

/**
 * A paused game under test, in Node or in Chromium. Input takes effect at the next step. A method that fails saves a
 * screenshot and a recording, and its error gives their paths.
 */
export interface TestGame {
  /** Runs exactly this many steps, and waits for any scene that has to load. Rejects if a system throws. */
  step(count?: number): Promise<void>;
  /**
   * Steps until the condition is true, and returns the number of steps. Rejects after `limit` steps (600 by default).
   */
  stepUntil(condition: () => unknown, options?: { readonly limit?: number }): Promise<number>;

  /** Presses and releases a button: a key by its code, `'Pointer'`, `'GamepadA'` and so on. */
  press(button: string): Promise<void>;
  hold(button: string): Promise<void>;
  release(button: string): Promise<void>;
  /** Moves the mouse to a target. Rejects if the target is an entity that is hidden, off the screen or covered. */
  point(target: Target): Promise<void>;
  point(x: number, y: number): Promise<void>;
  click(target: Target): Promise<void>;
  click(x: number, y: number): Promise<void>;
  /** Touches a target with a finger, and lifts the finger. */
  tap(target: Target): Promise<void>;
  tap(x: number, y: number): Promise<void>;
  /**
   * Drags with the mouse. Runs one step for the press, `steps` for the move (10 by default), and one for the release.
   */
  drag(from: Target, to: Target, options?: { readonly steps?: number }): Promise<void>;

  /** Finds the entity with this `Name`, or else the button with this label. The top scene is searched first. */
  find(name: string): Promise<Entity>;
  /** Lists the entities that have all these components. As in `get` and `single`, a component may be given by name. */
  query(...components: (AnyComponent | string)[]): Promise<Entity[]>;
  /**
   * Returns a copy of a component's values for an entity. The value of a `ref` field is converted as for JSON, so
   * identify an asset by its `key`.
   */
  get<F extends Fields>(entity: Entity | string, component: Component<F> | string): Promise<Values<F>>;
  /** Returns a copy of the world's singleton record of a component. */
  single<F extends Fields>(component: Component<F> | string): Promise<Values<F>>;
  state(): Promise<GameState>;
  /** Lists every sound that has started to play, oldest first. */
  sounds(): Promise<PlayedSound[]>;
  /**
   * Runs a function on the game itself. In Chromium the function is sent as text, so it cannot use the test's
   * variables.
   */
  evaluate<Given extends unknown[], Result>(
    action: (game: BaseGame, ...given: Given) => Result,
    ...given: Given
  ): Promise<Awaited<Result>>;

  /** Returns the recording of the game so far. */
  recording(): Promise<Recording>;
  /** Restarts the game, and plays a recording to its end. It also accepts the text or bytes of a recording's file. */
  replay(recording: Recording | string | Uint8Array): Promise<void>;
  /**
   * Monkey-tests the game: uses its controls, buttons and draggable entities at random, until the game throws or all
   * the steps have run.
   */
  playRandomly(options?: RandomPlayOptions): Promise<Crash | undefined>;

  /**
   * Draws the latest step as a PNG, and also saves the PNG if a path is given. In Node this needs `@napi-rs/canvas`.
   */
  screenshot(path?: `${string}.png`): Promise<Uint8Array>;
  /** Rejects if a screenshot differs from the PNG at this path, or if that file does not exist. */
  matchScreenshot(path: string | URL, options?: ScreenshotOptions): Promise<void>;

  /** Saves a screenshot and the recording, and adds their paths to the error's message. `withGame` calls it. */
  explain(error: unknown): Promise<Error>;
  close(): Promise<void>;
}
