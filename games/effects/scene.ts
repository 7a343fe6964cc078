import { defineScene } from 'kinora';
import { library } from './assets.js';
import { spawnScenery } from './scenery.js';
import { moveScenery } from './systems/move-scenery.js';
import { runDemo, startDemo } from './systems/run-demo.js';

export const scene = defineScene({
  name: 'effects',
  assets: library.assets,
  setup(world) {
    startDemo(world, spawnScenery(world));
    moveScenery(world, 0);
  },
  systems: [moveScenery, runDemo],
});
