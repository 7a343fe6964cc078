import { defineScene } from 'kinora';
import { Crowd } from './components.js';
import { drift } from './systems/drift.js';
import { resizeCrowd } from './systems/resize-crowd.js';

export const scene = defineScene({
  name: 'sprites',
  assets: { gems: { src: 'assets/gems.png', density: 2 } },
  setup(world, { gems }) {
    const side = gems.region.height;
    world.single(Crowd).looks = Array.from({ length: gems.width / gems.height }, (_, index) =>
      gems.frame({ x: index * side, y: 0, width: side, height: side }),
    );
    resizeCrowd(world);
  },
  systems: [resizeCrowd, drift],
});
