import { path, Shape, Transform } from 'kinora';
import { BLACK, WHITE } from '../colors.js';

export default {
  setup(world) {
    const add = (x, y, shape) => world.spawn(Transform({ x, y }), Shape({ path: shape }));
    for (const [index, cap] of ['butt', 'round', 'square'].entries()) {
      add(10 + 32 * index, 10, path().moveTo(0, 0).lineTo(12, 0).stroke('white', { width: 12, cap }));
    }
    for (const [index, join] of ['bevel', 'round', 'miter'].entries()) {
      add(12 + 32 * index, 40, path().svg('M0 16V0H16').stroke('white', { width: 16, join }));
    }
    add(
      0,
      80,
      path()
        .svg('M0 0H100')
        .stroke('white', { width: 4, dash: [10, 5], dashOffset: 2 }),
    );
  },
  probes: [
    [9, 10, BLACK],
    [37, 10, WHITE],
    [36, 4, BLACK],
    [68, 4, WHITE],
    [7, 35, BLACK],
    [39, 35, WHITE],
    [36, 32, BLACK],
    [68, 32, WHITE],
    [0, 78, 8, 82, WHITE],
    [8, 78, 13, 82, BLACK],
    [13, 78, 23, 82, WHITE],
  ],
};
