import { on, playSound } from 'kinora';
import { library } from '../../games/paddle/assets.js';

const retained = [];

/** Takes the entities that `spawn` creates out of their scene, so that a scene change does not despawn them. */
function spawnForever(world, spawn) {
  const before = new Set(world.query());
  spawn();
  for (const entity of world.query()) if (!before.has(entity)) world.entities.sceneDepth[entity] = 0;
}

/** A deliberate leak in Paddle for each measure of the Node soak test. The chosen one runs after every round. */
export const NODE_LEAKS = {
  heapKb: () => retained.push(Array.from({ length: 20_000 }, (_, index) => ({ index }))),
  bufferBytes: () => retained.push(new ArrayBuffer(16)),
  entities: (world) => spawnForever(world, () => world.spawn()),
  voices: (world) => spawnForever(world, () => playSound(world, world.assets(library).bounce, { loop: true })),
  listeners: (world) => spawnForever(world, () => on(world, 0, 'pointerdown', () => {})),
};
