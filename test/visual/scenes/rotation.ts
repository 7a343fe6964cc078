import { Sprite, Transform } from 'kinora';
import { BLACK, GREEN, RED, WHITE } from '../colors.js';

export default {
  edges: 'slanted',
  setup(world, { quarters, white, disc }) {
    world.spawn(Transform({ x: 20, y: 20, rotation: Math.PI / 4 }), Sprite({ texture: quarters }));
    world.spawn(Transform({ x: 70, y: 20, skewX: Math.PI / 4 }), Sprite({ texture: white }));
    world.spawn(Transform({ x: 30, y: 70, rotation: 2, scaleX: 1.7, scaleY: 0.8 }), Sprite({ texture: disc }));
    world.spawn(Transform({ x: 60, y: 60, rotation: Math.PI / 4, pivotX: -28 }), Sprite({ texture: white }));
  },
  probes: [
    [20, 13, RED],
    [27, 20, GREEN],
    [10, 10, BLACK],
    [82, 14, WHITE],
    [62, 14, BLACK],
    [80, 80, WHITE],
    [60, 60, BLACK],
  ],
};
