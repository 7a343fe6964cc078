import { toInternal } from '../internal-world.js';
import { Random } from '../maths/random.js';
import type { World } from '../world.js';

/** Random numbers that take nothing from `world.random()`, so that changing an effect does not change the game. */
export interface RandomStream {
  /** Seeds the stream from the world's state and a 32-bit integer. Call it before each use, and there is no state to save. */
  reseed(salt: number): void;
  /** From 0 up to, but not including, 1. */
  next(): number;
}

const WARM_UP_ROUNDS = 12;

/** Makes a deterministic stream of random numbers for a plugin. */
export function createRandomStream(world: World): RandomStream {
  const { randomSource } = toInternal(world);
  const random = new Random(0);
  return Object.assign(random, {
    reseed(salt: number): void {
      random.state.set(randomSource.state);
      random.state[0] ^= world.tick;
      random.state[1] ^= salt;
      for (let round = 0; round < WARM_UP_ROUNDS; round++) random.next();
    },
  });
}
