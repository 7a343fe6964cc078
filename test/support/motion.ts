import { Sprite, Transform } from 'kinora';
import { start } from './headless.js';

/**
 * Starts a game with one entity, at ten steps per second. `after(n)` runs n steps and returns the entity's transform.
 * `trace(n)` returns its x after each step.
 */
export async function startWithOne(options = {}, transform = {}) {
  const started = await start({ stepRate: 10, ...options });
  const { game, world } = started;
  const one = world.spawn(Transform(transform), Sprite());
  const after = (steps) => {
    game.step(steps);
    return world.get(one, Transform);
  };
  const trace = (steps, field = 'x') => Array.from({ length: steps }, () => rounded(after(1)[field]));
  return { ...started, one, after, trace };
}

export const rounded = (value) => Math.round(value * 1000) / 1000 + 0;
