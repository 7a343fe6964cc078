import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, BLUE, GREEN, RED, YELLOW } from '../colors.js';

export default {
  pixelArt: true,
  assets: { tiny: blocks('rg by') },
  setup(world, { tiny: texture }) {
    world.spawn(Transform({ x: 30, y: 30, scaleX: 20, scaleY: 20 }), Sprite({ texture }));
    world.spawn(Transform({ x: 70.4, y: 70.7, scaleX: 5, scaleY: 5 }), Sprite({ texture }));
  },
  probes: [
    [10, 10, 30, 30, RED],
    [30, 10, 50, 30, GREEN],
    [10, 30, 30, 50, BLUE],
    [30, 30, 50, 50, YELLOW],
    [65, 66, 70, 71, RED],
    [70, 71, 75, 76, YELLOW],
    [75, 60, 76, 80, BLACK],
    [60, 65, 80, 66, BLACK],
  ],
};
