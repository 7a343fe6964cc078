import { Sprite, Transform } from 'kinora';
import { BLUE, GREEN, RED, YELLOW } from '../colors.js';

export default {
  setup(world, { quarters: texture }) {
    world.spawn(Transform({ x: 20, y: 20 }), Sprite({ texture, flipX: true }));
    world.spawn(Transform({ x: 50, y: 20 }), Sprite({ texture, flipY: true }));
    world.spawn(Transform({ x: 80, y: 20 }), Sprite({ texture, flipX: true, flipY: true }));
    world.spawn(Transform({ x: 20, y: 60, scaleX: -1 }), Sprite({ texture }));
    world.spawn(Transform({ x: 50, y: 60, rotation: Math.PI / 2 }), Sprite({ texture }));
    world.spawn(Transform({ x: 70, y: 50 }), Sprite({ texture, anchorX: 0, anchorY: 0 }));
  },
  // The top left quarter of each.
  probes: [
    [10, 10, 20, 20, GREEN],
    [40, 10, 50, 20, BLUE],
    [70, 10, 80, 20, YELLOW],
    [10, 50, 20, 60, GREEN],
    [40, 50, 50, 60, BLUE],
    [70, 50, 80, 60, RED],
  ],
};
