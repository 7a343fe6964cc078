import type { GameLoop } from '../../engine/game/game-loop.js';
import type { Recording } from '../../engine/recording/recording.js';

/** The operations that differ between testing in Node and in a browser. Points are in game coordinates. */
export interface HostAdapter {
  /** Runs a function on the game. The function, its arguments and its result may be serialised to reach a page. */
  run<Arguments extends unknown[], Result>(
    action: (game: GameLoop, ...values: Arguments) => Result,
    ...values: Arguments
  ): Promise<Awaited<Result>>;
  setButton(button: string, down: boolean): Promise<void>;
  point(x: number, y: number): Promise<void>;
  tap(x: number, y: number): Promise<void>;
  /** Returns a PNG. */
  screenshot(): Promise<Uint8Array>;
  /** Replaces the game with a new game, which is paused before the first step of a recording. */
  restart(replay: Recording): Promise<void>;
  close(): Promise<void>;
}
