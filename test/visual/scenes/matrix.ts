import { Matrix, Sprite, Transform } from 'kinora';
import { BLACK, BLUE, RED } from '../colors.js';

export default {
  pixelArt: true,
  setup(world, { quarters: texture }) {
    const parent = world.spawn(
      Transform({ x: 99, rotation: 1, alpha: 0.5 }),
      Matrix({ a: 0, b: 2, c: 1, d: 0, x: 20, y: 30 }),
    );
    world.setParent(world.spawn(Transform(), Sprite({ texture })), parent);
    world.spawn(Matrix({ x: 70, y: 70 }), Sprite({ texture }));
  },
  probes: [
    [10, 10, 20, 30, [128, 0, 0]],
    [20, 10, 30, 30, [0, 0, 128]],
    [10, 50, 30, 60, BLACK],
    [60, 60, 70, 70, RED],
    [60, 70, 70, 80, BLUE],
  ],
};
