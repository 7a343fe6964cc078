import { bodiesInBox, Text, viewOf } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { Foe, LAYERS, Run, subOf } from '../../games/swarm/components.js';
import { title } from '../../games/swarm/scenes/title.js';
import { WAVES } from '../../games/swarm/waves.js';
import { playSwarm } from './swarm-player.js';

/** Plays from the title to an ending. Gives the input, how things stood as the fifth wave began, and the result. */
export async function recordRun(options) {
  const game = await createHeadlessGame({ scene: title, seed: 1, ...options });
  const { world } = game;
  const inputs = [];
  game.on('input', (stamped) => inputs.push(stamped));
  let [crowd, early] = [0];
  await playSwarm(game, {
    watch() {
      crowd = Math.max(crowd, world.query(Foe).length);
      if (early || !subOf(world) || world.get(subOf(world), Run).seconds < WAVES[4].at) return;
      const foesInView = bodiesInBox(world, { ...viewOf(world), mask: LAYERS.foe }).length;
      early = { tick: world.tick, hash: world.hash(), foesInView };
    },
  });
  const texts = world.query(Text).map((text) => world.get(text, Text).text);
  const result = { ...world.get(subOf(world), Run), inputs, early, crowd, texts };
  game.destroy();
  return result;
}
