// A program that plays one game for long, and prints what it held after each round.
import { getHeapSpaceStatistics } from 'node:v8';
import { createHeadlessGame } from 'kinora/node';
import { optionsOf } from '../support/games.js';
import { playRound } from './play.js';

const { name, rounds, steps } = JSON.parse(process.argv[2]);
const options = optionsOf(name);
const game = await createHeadlessGame({ ...options, renderer: { name: 'nothing', draw() {} } });
const { world } = game;
const count = (which) => (world.registry.byName.has(which) ? world.query(world.registry.byName.get(which)).length : 0);
const [readings, scenes] = [[], []];

for (let seed = 1; seed <= rounds; seed++) {
  scenes.push(...(await playRound(game, options.scene, { seed, steps, turnsToADraw: 20 })));
  // What a weak reference has given out is kept until the task ends.
  await new Promise(setImmediate);
  gc();
  gc();
  const spaces = getHeapSpaceStatistics().filter((space) => !space.space_name.startsWith('code'));
  readings.push({
    heapKb: spaces.reduce((sum, space) => sum + space.space_used_size, 0) >> 10,
    buffersKb: process.memoryUsage().arrayBuffers >> 10,
    entities: world.query().length,
    voices: count('Audio'),
    listeners: count('kinora.Listener'),
  });
}
console.log(JSON.stringify({ readings, scenes, tick: world.tick }));
game.destroy();
