import type { GameLoop } from '../../../engine/game/game-loop.js';
import type { Game } from '../create-game.js';

/** A game in a page, including the members that only tools can use. */
export type InspectedGame = GameLoop & Pick<Game, 'toClient' | 'fromClient'>;

/** Runs an action of the user, and then refreshes the panel. If the action throws, the panel shows the error. */
export type RunAction = (action: () => void) => void;
