import { TilingSprite, Transform } from 'kinora';
import { BLACK, BLUE, GREEN, RED, YELLOW } from '../colors.js';

export default {
  pixelArt: true,
  setup(world, { quarters: texture }) {
    const corner = { texture, anchorX: 0, anchorY: 0 };
    world.spawn(Transform(), TilingSprite({ ...corner, width: 100, height: 20, offsetX: -1005 }));
    world.spawn(
      Transform({ x: 10, y: 30 }),
      TilingSprite({ ...corner, width: 45, height: 25, offsetX: 5, offsetY: 10 }),
    );
    const endless = { width: 1e7, height: 1e7, tileScaleX: 0.5, tileScaleY: 0.5 };
    world.spawn(Transform({ x: 60, y: 60 }), TilingSprite({ ...corner, ...endless, offsetX: 2 }));
  },
  probes: [
    [0, 0, 5, 10, RED],
    [5, 0, 15, 10, GREEN],
    [95, 10, 100, 20, BLUE],
    [0, 20, 100, 30, BLACK],
    [10, 30, 15, 40, YELLOW],
    [15, 40, 25, 50, RED],
    [55, 30, 60, 100, BLACK],
    [60, 60, 62, 65, GREEN],
    [92, 90, 97, 95, RED],
  ],
};
