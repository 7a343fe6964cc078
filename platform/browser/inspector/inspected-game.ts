import type { GameLoop } from '../../../engine/game/game-loop.js';
import type { Game } from '../create-game.js';

/** A game in a page, with the parts that only tools see. */
export type InspectedGame = GameLoop & Pick<Game, 'toClient' | 'fromClient'>;

/** Does what the user asked for. If that throws, the panel says why. */
export type Attempt = (action: () => void) => void;
