// A program that soaks one game, and prints the load of each round and the memory in use after it.
import { getHeapSpaceStatistics } from 'node:v8';
import { createHeadlessGame } from 'kinora/node';
import { optionsOf } from '../support/games.js';
import { NODE_LEAKS } from './node-leaks.js';
import { SoakPlayer } from './soak-player.js';

const { name, rounds, steps, leak } = JSON.parse(process.argv[2]);
const game = await createHeadlessGame({ ...optionsOf(name), seed: 7, renderer: { name: 'nothing', draw() {} } });
const { world } = game;
const player = new SoakPlayer(game);
const count = (which) => (world.registry.byName.has(which) ? world.query(world.registry.byName.get(which)).length : 0);

async function measure() {
  // A WeakRef keeps its target alive until the current task ends.
  await new Promise(setImmediate);
  gc();
  gc();
  const spaces = getHeapSpaceStatistics().filter((space) => !space.space_name.startsWith('code'));
  return {
    heapKb: spaces.reduce((sum, space) => sum + space.space_used_size, 0) >> 10,
    bufferBytes: process.memoryUsage().arrayBuffers,
    entities: world.query().length,
    voices: count('Audio'),
    listeners: count('kinora.Listener'),
  };
}

const playRound = () => player.playRound({ steps, turnsPerDraw: 20 });
const [loads, readings] = [[], []];
// The first round is the warm-up.
await playRound();
for (let round = 0; round < rounds; round++) {
  loads.push(await playRound());
  if (leak) NODE_LEAKS[leak](world);
  readings.push(await measure());
}
console.log(JSON.stringify({ loads, readings }));
game.destroy();
