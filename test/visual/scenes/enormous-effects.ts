import { Blur, Cache, path, Shadow, Shape, Transform } from 'kinora';

// A blur of a million pixels across a visible edge gives the colour halfway between the two sides.
export default {
  setup(world) {
    const half = (top, height) => Shape({ path: path().rect(50, top, 1e8, height).fill('white') });
    world.spawn(Transform(), half(0, 30), Blur({ x: 1e6, y: 0 }));
    world.spawn(Transform(), half(70, 1e8), Cache(), Shadow({ blur: 1e30, color: 'transparent' }));
  },
  probes: [
    [0, 0, 100, 30, [127, 127, 127]],
    [0, 30, 100, 70, [0, 0, 0]],
    [50, 70, 100, 100, [255, 255, 255]],
  ],
};
