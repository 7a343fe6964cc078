import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, BLUE, GREEN, RED, YELLOW } from '../colors.js';

export default {
  pixelRatio: 2,
  assets: { fine: blocks('rg by', 1, { density: 2 }) },
  setup(world, { fine }) {
    world.spawn(Transform({ x: 70.5, y: 80.5 }), Sprite({ texture: fine }));
  },
  probes: [
    [140, 160, RED],
    [141, 160, GREEN],
    [140, 161, BLUE],
    [141, 161, YELLOW],
    [142, 161, BLACK],
    [199, 199, BLACK],
  ],
};
