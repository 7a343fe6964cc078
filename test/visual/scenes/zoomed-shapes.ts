import { path, Shape, Transform } from 'kinora';
import { BLACK, BLUE, RED, WHITE } from '../colors.js';

// One small path at three scales. The largest would be two million pixels across, and each edge is still a pixel wide.
export default {
  setup(world) {
    const square = path().rect(0, 0, 2, 2).fill('white');
    const add = (x, y, scale, tint) =>
      world.spawn(Transform({ x, y, scaleX: scale, scaleY: scale }), Shape({ path: square, tint }));
    add(50, 60, 2 ** 20, 'blue');
    add(10, 10, 20, 'red');
    add(70, 10, 1);
  },
  probes: [
    [50, 60, 100, 100, BLUE],
    [0, 50, 50, 100, BLACK],
    [10, 10, 50, 50, RED],
    [50, 12, 100, 60, BLACK],
    [70, 10, 72, 12, WHITE],
  ],
};
