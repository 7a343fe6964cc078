import { Text } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { Foe, Run, subOf } from '../../../games/swarm/components.js';
import { title } from '../../../games/swarm/scenes/title.js';
import { playSwarm } from './player.js';

/** Plays from the title to an ending. Returns the result, the largest crowd and the last screen's texts. */
export async function playRun(options) {
  const game = await createHeadlessGame({ scene: title, seed: 1, ...options });
  const { world } = game;
  let crowd = 0;
  await playSwarm(game, {
    watch() {
      crowd = Math.max(crowd, world.query(Foe).length);
    },
  });
  const texts = world.query(Text).map((text) => world.get(text, Text).text);
  const result = { ...world.get(subOf(world), Run), crowd, texts };
  game.destroy();
  return result;
}
