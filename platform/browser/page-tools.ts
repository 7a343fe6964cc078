import type { Game } from './create-game.js';
import type { GameOptions } from './game-options.js';

/**
 * Hooks that `kinora dev` and `kinora/testing` install on a page before the page's own scripts run. The hooks reach
 * every game on the page, so a game's code needs no support for those tools.
 */
export interface PageTools {
  /** Returns the options to use instead of the game's own options. */
  adjust(options: GameOptions): GameOptions | Promise<GameOptions>;
  /** Receives the new game, and the options that `adjust` returned for it, before the page's code gets the game. */
  adopt?(game: Game, options: GameOptions): void | Promise<void>;
}

export const findPageTools = (): PageTools | undefined => (globalThis as { kinoraTools?: PageTools }).kinoraTools;
