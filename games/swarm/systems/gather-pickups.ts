import { Transform, type World } from 'kinora';
import { Gear, Heart, Pickup, Run, Sub, subOf } from '../components.js';
import { sound, sparkle } from '../effects.js';
import { levelUp } from '../scenes/level-up.js';
import { pearlsFor } from '../upgrades.js';

const LEFT_BEHIND = 1000;

export function gatherPickups(world: World, dt: number): void {
  const sub = subOf(world);
  const { x, y } = world.columns(Transform);
  const { pull } = world.columns(Pickup);
  const { hull, mostHull } = world.columns(Sub);
  const { pearls, level } = world.columns(Run);
  const reach = 90 + 45 * world.get(sub, Gear).magnet;
  for (const pickup of world.query(Pickup)) {
    const across = x[sub] - x[pickup];
    const down = y[sub] - y[pickup];
    const far = Math.sqrt(across * across + down * down);
    if (far > LEFT_BEHIND) world.despawn(pickup);
    else if (far > reach && pull[pickup] === 0) continue;
    // A heart waits until it is needed.
    else if (hull[sub] === mostHull[sub] && world.has(pickup, Heart)) pull[pickup] = 0;
    else if (far < 16) {
      if (world.has(pickup, Heart)) {
        hull[sub]++;
        sparkle(world, x[sub], y[sub], 24, 0x7dffb0);
        sound(world, 'upgrade', 1.5);
      } else sound(world, 'pearl', 0.8 + (0.7 * pearls[sub]++) / pearlsFor(level[sub]));
      world.despawn(pickup);
    } else {
      pull[pickup] += 900 * dt;
      const fraction = Math.min(1, (pull[pickup] * dt) / far);
      x[pickup] += across * fraction;
      y[pickup] += down * fraction;
    }
  }
  if (pearls[sub] < pearlsFor(level[sub])) return;
  pearls[sub] -= pearlsFor(level[sub]++);
  world.scenes.push(levelUp);
}
