// Prints a route through each level, for routes.ts, and any firefly that the search never reached.
// Run it after a change to a level or to how the fox moves:
// npx vite-node --config vitest.config.mjs test/gameplay/platformer/find-routes.ts [level]
import { Animation, Touching, Transform, Velocity } from 'kinora';
import { foxOf, play, startLevel } from './foxglow.js';

// The search changes keys only six times a second, so that a person can follow any route that it finds.
const [STEPS, CHOICES] = [10, ['R', 'RJ', '-', 'L', 'LJ']];
/** How far behind its furthest position the search keeps trying. */
const PATIENCE = 80;

const scriptOf = (choices) =>
  `${choices.join(' ')} `
    .replace(/(\S+ )\1*/g, (all, one) => `${one.trim()}${(STEPS * all.length) / one.length} `)
    .trim();

async function findRoute(level) {
  const game = await startLevel(level);
  const { world } = game;
  const fireflies = world.query(Animation).filter((entity) => world.get(entity, Animation).name === 'firefly');
  const missed = new Map(fireflies.map((entity) => [world.get(entity, Transform).x + entity / 1e4, entity]));
  let [ways, furthest] = [[{ choices: [], snapshot: world.snapshot(), x: 0 }], 0];
  for (let turn = 0; turn < 600; turn++) {
    const byPlace = new Map();
    for (const { choices, snapshot } of ways) {
      for (const choice of CHOICES) {
        world.restore(snapshot);
        play(game, choice + STEPS);
        const { entity, x, y, state } = foxOf(game);
        if (state === 'home') return { script: scriptOf([...choices, choice]), missed: [...missed.keys()] };
        if (state !== 'playing') continue;
        for (const [at, firefly] of missed) if (!world.isAlive(firefly)) missed.delete(at);
        const { down } = world.get(entity, Touching);
        const transform = [
          x >> 4,
          y >> 4,
          down,
          world.get(entity, Velocity).y < 0,
          down && choice.includes('J'),
        ].join();
        if (down) furthest = Math.max(furthest, x);
        if (!byPlace.has(transform))
          byPlace.set(transform, { choices: [...choices, choice], snapshot: world.snapshot(), x });
      }
    }
    ways = [...byPlace.values()].filter(({ x }) => x > furthest - PATIENCE).sort((a, b) => b.x - a.x);
  }
  throw new Error(`level ${level}: found no way past x = ${furthest}`);
}

for (const level of process.argv[2] ? [Number(process.argv[2])] : [0, 1, 2]) console.log(await findRoute(level));
