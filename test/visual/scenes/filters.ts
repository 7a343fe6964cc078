import { Blur, ColorAdjust, colorMatrixFilter, Filters, Sprite, Transform } from 'kinora';
import { BLACK, BLUE, CYAN, WHITE } from '../colors.js';

/** Paints a bar, in the entity's local pixels, that extends beyond the entity's sprite. */
const underline = {
  padding: 5,
  apply({ data, width }, { y, scaleY }) {
    data.fill(255, 4 * width * (12 - y) * scaleY, 4 * width * (14 - y) * scaleY);
  },
};

export default {
  setup(world, { white }) {
    const square = (x, y, tint, effect) => world.spawn(Transform({ x, y }), Sprite({ texture: white, tint }), effect);
    square(12, 12, 0x804020, ColorAdjust({ brightness: 1.5 }));
    square(37, 12, 0xc04080, ColorAdjust({ contrast: 0.5 }));
    square(62, 12, 'red', ColorAdjust({ saturation: 0 }));
    square(87, 12, 'red', ColorAdjust({ hue: Math.PI }));
    square(
      12,
      40,
      'red',
      Filters({ list: [colorMatrixFilter([-1, 0, 0, 0, 255, 0, -1, 0, 0, 255, 0, 0, -1, 0, 255, 0, 0, 0, 1, 0])] }),
    );
    square(60, 40, 'blue', Filters({ list: [underline] }));
    square(50, 80, 'white', Blur({ x: 3, y: 0 }));
  },
  probes: [
    [12, 12, [192, 96, 48]],
    [37, 12, [160, 96, 128]],
    [62, 12, [54, 54, 54]],
    [87, 12, [0, 109, 109]],
    [12, 40, CYAN],
    [60, 40, BLUE],
    [46, 52, 74, 54, WHITE],
    [50, 70, WHITE],
    [20, 69, 80, 70, BLACK],
    [28, 80, BLACK],
    [40, 80, [144, 144, 144]],
  ],
};
