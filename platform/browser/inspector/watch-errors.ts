import type { GameEvents } from '../../../engine/game/game.js';
import type { Host } from '../../../engine/game/host.js';
import type { InspectedGame } from './inspected-game.js';

/**
 * Calls `observer` with each error that stops the game, and leaves the error to go where it would have gone.
 * A game reports to its host only while it has no `error` listener, so a listener here would hide errors from the console.
 */
export function watchErrors(
  game: InspectedGame,
  host: Pick<Host, 'reportError'>,
  observer: (error: Error) => void,
): void {
  const observed = (receiver: (error: Error) => void) => (error: Error) => {
    observer(error);
    receiver(error);
  };
  const on = game.on.bind(game);
  host.reportError = observed(host.reportError.bind(host));
  game.on = (name, listener, options) =>
    name === 'error' && typeof listener === 'function'
      ? on('error', observed(listener as (error: GameEvents['error']) => void), options)
      : on(name, listener, options);
}
