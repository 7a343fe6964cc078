// How a step's time and a game's memory grow with its entities.
import { Transform } from 'kinora';
import type { HeadlessGame } from 'kinora/node';
import { openDrifters, SPIN, spawnDrifter } from './drifters.js';
import { timeInTurns } from './timing.js';

const [FEW, MANY] = [10_000, 100_000];
const MAX_RATIO = 12;

/**
 * The world's capacity equals its entity count, so that unused capacity cannot hide the difference between two games.
 */
async function openCrowd(games: URL, count: number): Promise<HeadlessGame> {
  const { game, texture } = await openDrifters(games, count);
  for (let serial = 0; serial < count; serial++) spawnDrifter(game.world, texture, serial);
  // Draw once, because a game that has been drawn also stores each step's transforms for interpolation.
  game.render();
  game.step(100);
  return game;
}

function judge(what: string, [few, many]: readonly number[], unit: string): object {
  return {
    title: `Ten times the entities, ${what}`,
    wanted: `at most ${MAX_RATIO}x`,
    measured: `${(many / few).toFixed(2)}x: ${few.toFixed(3)} ${unit} for ${FEW}, and ${many.toFixed(3)} for ${MANY}`,
    met: few > 0 && many <= MAX_RATIO * few,
  };
}

export async function judgeScaling(games: URL, turns: number, measureHeap: () => number): Promise<object[]> {
  // The first game includes the memory of the engine's code, so it is not counted.
  const crowds = [await openCrowd(games, FEW)];
  const megabytes = [];
  for (const count of [FEW, MANY]) {
    const before = measureHeap();
    crowds.push(await openCrowd(games, count));
    megabytes.push((measureHeap() - before) / 1e6);
  }
  const times = timeInTurns(
    crowds.slice(1).map((game) => () => game.step()),
    20 * turns,
    10,
  );
  for (const { world } of crowds) {
    const { rotation } = world.columns(Transform);
    if (!world.query(Transform).every((entity) => rotation[entity] === SPIN * world.tick))
      throw new Error('not every entity was rotated in every step');
  }
  return [judge('step time', times, 'ms'), judge('memory', megabytes, 'MB')];
}
