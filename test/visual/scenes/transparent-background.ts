import { Sprite, Transform } from 'kinora';
import { CLEAR, RED } from '../colors.js';

export default {
  background: 'transparent',
  setup(world, { white, disc }) {
    world.spawn(Transform({ x: 20, y: 20 }), Sprite({ texture: white, tint: 'red' }));
    world.spawn(Transform({ x: 60, y: 20, alpha: 0.5 }), Sprite({ texture: white, tint: 0xff8000 }));
    world.spawn(Transform({ x: 70, y: 30, alpha: 0.5 }), Sprite({ texture: white, tint: 'blue' }));
    world.spawn(Transform({ x: 50, y: 70 }), Sprite({ texture: disc }));
  },
  probes: [
    [0, 0, 100, 10, CLEAR],
    [20, 20, RED],
    [55, 15, [255, 128, 0, 128]],
    [65, 25, [85, 43, 170, 191]],
  ],
};
