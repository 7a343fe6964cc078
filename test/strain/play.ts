// How the tests of this folder play a game. It runs in Node and in a page.
import { RandomPlayer } from '../../platform/testing/random-player.js';

/** The random player, with no recording, which would rightly grow. It draws once in so many turns of ten steps. */
export async function playRandomly(game, { seed, steps, resizes = false, turnsToADraw = Infinity }) {
  const { width, height } = game.world.viewport;
  const render = game.render.bind(game);
  let turns = 0;
  game.render = () => ++turns % turnsToADraw === 0 && render();
  await new RandomPlayer({ run: async (action, ...given) => action(game, ...given) }, seed, resizes).play(steps);
  delete game.render;
  if (resizes) game.resize(width, height);
}

export async function stepTo(game, tick) {
  while (game.world.tick < tick) {
    game.step(tick - game.world.tick);
    await game.ready();
  }
}

/** Plays for a while, and goes back to the first scene. Returns the names of the scenes that it has been in. */
export async function playRound(game, first, options) {
  const scenes = new Set();
  game.afterStep.push(() => scenes.add(game.world.scenes.current.name));
  // Some games lay everything out again at a resize, which would take most of the time.
  const withResizes = Math.floor(options.steps / 10);
  await playRandomly(game, { ...options, steps: withResizes, resizes: true });
  await playRandomly(game, { ...options, seed: -options.seed, steps: options.steps - withResizes - 1 });
  game.afterStep.pop();
  game.world.scenes.switch(first);
  // Before the next step, whose own change of scene would be added to this one.
  game.world.scenes.due = true;
  await game.ready();
  await stepTo(game, game.world.tick + 1);
  game.render();
  return [...scenes];
}
