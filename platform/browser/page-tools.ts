import type { Game } from './create-game.js';
import type { GameOptions } from './game-options.js';

/**
 * What `kinora dev` and `kinora/testing` put on a page before its own scripts run. Through it they reach every game
 * there, so that a game's code need know nothing of them.
 */
export interface PageTools {
  /** Gives the options to use in place of the game's own. */
  adjust(options: GameOptions): GameOptions | Promise<GameOptions>;
  /** Is given the game, and what `adjust` gave for it, before the page's code has it. */
  adopt?(game: Game, options: GameOptions): void | Promise<void>;
}

export const findPageTools = (): PageTools | undefined => (globalThis as { kinoraTools?: PageTools }).kinoraTools;
