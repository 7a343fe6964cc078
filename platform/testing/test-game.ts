import type { Point } from '../../components/coordinates.js';
import type { AnyComponent, Component, Fields, Values } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { BaseGame, GameStats } from '../../engine/game/game.js';
import type { Recording } from '../../engine/recording/recording.js';

/** An entity, its `Name`, a button's label, or a point in the game's coordinates. */
export type Target = string | Entity | Readonly<Point>;

/** Where a game has got to. */
export interface GameState {
  readonly tick: number;
  /** The name of the scene on top. */
  readonly scene: string;
  readonly hash: string;
  readonly stats: GameStats;
}

/** A voice that started. */
export interface PlayedSound {
  /** The sound's address, with `#name` for a sprite. */
  readonly key: string;
  readonly tick: number;
}

/** How near a screenshot must be to the stored one. */
export interface ScreenshotOptions {
  /** The levels, out of 255, by which a pixel may differ and still count as the same. 8 unless set. */
  readonly tolerance?: number;
  /** The share of pixels, from 0 to 1, that may differ by more. 0 unless set. */
  readonly share?: number;
  /** Stores the screenshot in place of comparing it. Unless set, whether `KINORA_UPDATE_SCREENSHOTS` is 1. */
  readonly update?: boolean;
}

/** For `playRandomly`. */
export interface RandomPlayOptions {
  /** Decides what the player does. 1 unless set. The game's own seed is another matter. */
  readonly seed?: number;
  /** 3,600 unless set. */
  readonly steps?: number;
  /** Whether it changes the game's size now and then. True unless set. */
  readonly resize?: boolean;
}

/** What the random player brought about. */
export interface Crash {
  readonly error: Error;
  /** Its replay ends in the same error. */
  readonly recording: Recording;
}

/**
 * A paused game under test, in Node or in Chromium. Input waits for the next step. A method that fails leaves a
 * screenshot and a recording, and its error says where.
 */
export interface TestGame {
  /** Runs exactly this many steps, waiting on the way for scenes to load. A system's error rejects it. */
  step(count?: number): Promise<void>;
  /** Steps until the condition holds, and returns the steps run. It rejects after `limit` steps, 600 unless set. */
  stepUntil(condition: () => unknown, options?: { readonly limit?: number }): Promise<number>;

  /** Presses a button and lets it go: a key by its code, `'Pointer'`, `'GamepadA'` and so on. */
  press(button: string): Promise<void>;
  hold(button: string): Promise<void>;
  release(button: string): Promise<void>;
  /** Moves the mouse. An entity that is hidden, off the screen or covered is an error. */
  point(target: Target): Promise<void>;
  point(x: number, y: number): Promise<void>;
  click(target: Target): Promise<void>;
  click(x: number, y: number): Promise<void>;
  /** Touches and lifts a finger. */
  tap(target: Target): Promise<void>;
  tap(x: number, y: number): Promise<void>;
  /** Drags with the mouse. It runs a step for the press, `steps` on the way (10 unless set), and one for the release. */
  drag(from: Target, to: Target, options?: { readonly steps?: number }): Promise<void>;

  /** The entity with this `Name`, or else the button with this label. The top scene comes first. */
  find(name: string): Promise<Entity>;
  /** The entities that have all these components. Here and below, a component's name will do in its place. */
  query(...components: (AnyComponent | string)[]): Promise<Entity[]>;
  /** An entity's values. What a `ref` field holds comes as its JSON would, so an asset can be told by its `key`. */
  get<F extends Fields>(entity: Entity | string, component: Component<F> | string): Promise<Values<F>>;
  /** A copy of the world's one record of a component. */
  single<F extends Fields>(component: Component<F> | string): Promise<Values<F>>;
  state(): Promise<GameState>;
  /** Every voice that has started, oldest first. */
  sounds(): Promise<PlayedSound[]>;
  /** Runs a function on the game itself. For Chromium it is sent as text, so it cannot use the test's variables. */
  evaluate<Given extends unknown[], Result>(
    action: (game: BaseGame, ...given: Given) => Result,
    ...given: Given
  ): Promise<Awaited<Result>>;

  /** All that has happened so far. */
  recording(): Promise<Recording>;
  /** Starts the game afresh and plays a recording, or its file's text or bytes, to its end. */
  replay(recording: Recording | string | Uint8Array): Promise<void>;
  /** Works the game's controls, buttons and draggables at random, until it throws or the steps have run. */
  playRandomly(options?: RandomPlayOptions): Promise<Crash | undefined>;

  /** Draws the latest step, as a PNG. Given a path, it saves that too. Node needs `@napi-rs/canvas` for it. */
  screenshot(path?: `${string}.png`): Promise<Uint8Array>;
  /** Rejects if the picture differs from the one in this file, or if there is no such file. */
  matchScreenshot(path: string | URL, options?: ScreenshotOptions): Promise<void>;

  /** Saves a screenshot and the recording, and adds their paths to the error's message. `withGame` calls it. */
  explain(error: unknown): Promise<Error>;
  close(): Promise<void>;
}
