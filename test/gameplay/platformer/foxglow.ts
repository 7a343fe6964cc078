import { fileURLToPath } from 'node:url';
import { Transform } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { Fox, Journey, Stage } from '../../../games/platformer/components.js';
import { title } from '../../../games/platformer/scenes/title.js';

import { ROUTES } from './routes.js';

const assetBase = fileURLToPath(new URL('../../../games/platformer', import.meta.url));
export const OPTIONS = { scene: title, width: 384, height: 216, assetBase };
const KEYS = { L: 'ArrowLeft', R: 'ArrowRight', J: 'Space' };

/** A game in Node, at the first step of a level. */
export async function startLevel(level) {
  const game = await createHeadlessGame(OPTIONS);
  game.input.press('Enter');
  game.step();
  game.world.single(Journey).level = level;
  game.world.scenes.restart();
  game.step();
  return game;
}

export function foxOf({ world }) {
  const { fox } = world.single(Stage);
  return { entity: fox, ...world.get(fox, Transform), ...world.get(fox, Fox) };
}

/** Parses a script of moves such as `RJ20`: the keys to hold, or `-` for none, and the number of steps. */
export const movesOf = (script) =>
  script
    .trim()
    .split(/\s+/)
    .map((move) => {
      const [, letters, steps] = /^([LRJ]+|-)(\d+)$/.exec(move);
      return {
        keys: Object.entries(KEYS).map(([letter, key]) => [key, letters.includes(letter)]),
        steps: Number(steps),
      };
    });

export function play(game, script) {
  for (const { keys, steps } of movesOf(script)) {
    for (const [key, isDown] of keys) game.input[isDown ? 'hold' : 'release'](key);
    game.step(steps);
  }
}

/** Plays from the title to the ending. Each level's script starts in the step after the level is set up. */
export function finishJourney(game) {
  game.input.press('Enter');
  game.step();
  for (const route of ROUTES) {
    play(game, `${route} -1`);
    const fox = game.world.handle(foxOf(game).entity);
    for (let steps = 0; fox.entity && steps < 120; steps++) game.step();
  }
}
