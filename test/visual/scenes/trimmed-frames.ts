import { Sprite, Transform } from 'kinora';
import { BLACK, WHITE } from '../colors.js';

// The 32 px boxes start at (0, 0) and (0, 50).
export default {
  setup(world, { white }) {
    const texture = white.frame({ x: 0, y: 0, width: 10, height: 10, trim: { x: 4, y: 6, width: 32, height: 32 } });
    world.spawn(Transform({ x: texture.width / 2, y: 16 }), Sprite({ texture }));
    world.spawn(Transform({ x: 16, y: 66 }), Sprite({ texture, flipX: true }));
  },
  probes: [
    [4, 6, 14, 16, WHITE],
    [0, 0, 4, 50, BLACK],
    [14, 0, 100, 50, BLACK],
    [18, 56, 28, 66, WHITE],
    [0, 50, 18, 100, BLACK],
    [28, 50, 100, 100, BLACK],
  ],
};
