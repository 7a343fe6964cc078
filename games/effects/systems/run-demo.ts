import type { World } from 'kinora';
import { Choice, Showing } from '../components.js';
import { settingsOf } from '../demo.js';
import { findDemo } from '../demos/index.js';
import type { Scenery } from '../scenery.js';

function readChoice(world: World) {
  const choice = world.single(Choice);
  const demo = findDemo(choice.demo);
  const { target = 'balloon', animate, ...values } = settingsOf(demo, JSON.parse(choice.settings));
  return { demo, target: target as 'balloon' | 'valley' | 'camera', animate, values, key: JSON.stringify(choice) };
}

export function startDemo(world: World, scenery: Scenery): void {
  const { demo, target, animate, values, key } = readChoice(world);
  const { seconds } = Object.assign(world.single(Showing), { choice: key });
  const parts = { ...scenery, target: scenery[target] };
  if (demo.hidesBalloon) world.despawn(scenery.balloon);
  demo.show(world, parts, values);
  if (animate) demo.animate?.(world, parts, values);
  demo.update?.(world, seconds, values);
}

/** Restarts the scene when the choice changes, so that no demo has to clean up after itself. */
export function runDemo(world: World): void {
  const { demo, values, key } = readChoice(world);
  const { choice, seconds } = world.single(Showing);
  if (key === choice) demo.update?.(world, seconds, values);
  else world.scenes.restart();
}
