import { Displacement, Pixelate, Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, BLUE, GREEN, RED, WHITE, YELLOW } from '../colors.js';

export default {
  edges: 'layered',
  assets: { stripes: blocks('rgby rgby rgby rgby', 5), map: blocks('wwww wyrw wwww', 20) },
  setup(world, { stripes, map, white }) {
    const sprite = (x, y, texture, effect) =>
      world.spawn(Transform({ x, y }), Sprite({ texture, anchorX: 0, anchorY: 0 }), effect);
    sprite(5, 5, stripes, Pixelate({ size: 10 }));
    // Full red shifts by 127/128 of the greatest shift, and no green by all of it in the other direction.
    const [x, y] = [(4 * 128) / 127, 6];
    const red = map.frame({ x: 40, y: 20, width: 20, height: 20 });
    sprite(50, 15, stripes, Displacement({ texture: red, x, y }));
    // This map is yellow and then red, so it shifts its left half down and its right half up.
    const halves = map.frame({ x: 20, y: 20, width: 40, height: 20 });
    sprite(10, 60, white, Displacement({ texture: halves, x: 0, y: 128 / 12.7, offsetX: -10 }));
    // The same pixels, taken as a frame that is stored rotated, have the red half at the top.
    const rotated = map.frame({ x: 20, y: 20, width: 20, height: 40, turned: true });
    sprite(60, 60, white, Displacement({ texture: rotated, x: 0, y: 128 / 12.7, scale: 4, offsetY: -120 }));
  },
  probes: [
    [5, 5, 15, 25, GREEN],
    [15, 5, 25, 25, YELLOW],
    [25, 0, 50, 45, BLACK],
    [54, 9, 59, 29, RED],
    [64, 9, 69, 29, BLUE],
    [50, 29, 100, 50, BLACK],
    [10, 70, 19, 90, WHITE],
    [10, 50, 19, 70, BLACK],
    [21, 51, 30, 69, WHITE],
    [21, 71, 30, 100, BLACK],
    [60, 70, 80, 90, WHITE],
    [60, 50, 80, 70, BLACK],
  ],
};
