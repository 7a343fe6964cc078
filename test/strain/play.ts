// Plays games for the tests in this folder. This file runs both in Node and in a page.
import { RandomPlayer } from '../../platform/testing/random-player.js';

/**
 * Plays with random input. It makes no recording, because a recording is meant to grow.
 * A turn is ten steps, and the game is drawn once in every `turnsPerDraw` turns.
 */
export async function playRandomly(game, { seed, steps, resizes = false, turnsPerDraw = Infinity }) {
  const { width, height } = game.world.viewport;
  const render = game.render.bind(game);
  let turns = 0;
  game.render = () => ++turns % turnsPerDraw === 0 && render();
  await new RandomPlayer({ run: async (action, ...args) => action(game, ...args) }, seed, resizes).play(steps);
  delete game.render;
  if (resizes) game.resize(width, height);
}

export async function stepTo(game, tick) {
  while (game.world.tick < tick) {
    game.step(tick - game.world.tick);
    await game.ready();
  }
}
