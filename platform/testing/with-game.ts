import { aFunction, check } from '../../engine/rules.js';
import type { TestGame } from './test-game.js';

/**
 * Runs a test's body on a game, and then closes the game. If the body throws, for example on a failed assertion, a
 * screenshot and a recording are saved.
 */
export async function withGame<Opened extends TestGame, Result>(
  opening: Opened | Promise<Opened>,
  body: (game: Opened) => Result,
): Promise<Awaited<Result>> {
  const game = await opening;
  check('withGame: the game', game, {
    expects: 'the result of openGame or openHeadlessGame',
    accepts: () => typeof game?.explain === 'function',
  });
  let result: Awaited<Result>;
  try {
    check('withGame: the body', body, aFunction);
    result = await body(game);
    // A page may have reported an error since the body's last call.
    await game.evaluate(() => {});
  } catch (thrown) {
    const error = await game.explain(thrown);
    await game.close().catch(() => undefined);
    throw error;
  }
  await game.close();
  return result;
}
