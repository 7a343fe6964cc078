import { Sprite, Transform } from 'kinora';
import { BLACK, GREEN, RED, YELLOW } from '../colors.js';

export default {
  pixelSnap: true,
  setup(world, { quarters }) {
    world.spawn(Transform({ x: 30.4, y: 30.6 }), Sprite({ texture: quarters }));
  },
  probes: [
    [20, 21, 30, 31, RED],
    [30, 21, 40, 31, GREEN],
    [30, 31, 40, 41, YELLOW],
    [19, 20, 41, 21, BLACK],
    [40, 20, 41, 42, BLACK],
  ],
};
