import type { GameLoop } from '../../engine/game/game-loop.js';
import type { Recording } from '../../engine/recording/recording.js';

/** All that differs between a game in Node and one in a browser. Points are in the game's coordinates. */
export interface HostAdapter {
  /** The action, its arguments and its result may have to cross to a page as text. */
  run<Given extends unknown[], Result>(
    action: (game: GameLoop, ...given: Given) => Result,
    ...given: Given
  ): Promise<Awaited<Result>>;
  setButton(button: string, down: boolean): Promise<void>;
  point(x: number, y: number): Promise<void>;
  tap(x: number, y: number): Promise<void>;
  /** As a PNG. */
  screenshot(): Promise<Uint8Array>;
  /** Puts a new game in the old one's place, before the first step of a recording. */
  restart(replay: Recording): Promise<void>;
  close(): Promise<void>;
}
