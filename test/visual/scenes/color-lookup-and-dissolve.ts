import { ColorLookup, Dissolve, Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, WHITE } from '../colors.js';

export default {
  edges: 'layered',
  assets: {
    // A table of two levels that maps red to green, green to blue and blue to red, beside a white frame.
    strip: blocks('wkgry wbcmw'),
    // A table of four levels, as a grid of squares. It maps the four levels of blue to red, green, blue and yellow.
    grid: blocks('rg by', 4),
  },
  setup(world, { white, strip, grid }) {
    const square = (x, y, tint, effect) => world.spawn(Transform({ x, y }), Sprite({ texture: white, tint }), effect);
    const texture = strip.frame({ x: 1, y: 0, width: 4, height: 2 });
    square(12, 12, '#c08040', ColorLookup({ texture }));
    square(37, 12, '#c08040', ColorLookup({ texture, amount: 0.5 }));
    square(62, 12, '#c0804080', ColorLookup({ texture }));
    square(87, 12, '#102088', ColorLookup({ texture: grid }));
    square(12, 37, 'white', Dissolve({ amount: 1e-6 }));
    square(37, 37, 'white', Dissolve({ amount: 1 }));
    const large = Transform({ x: 50, y: 75, scaleX: 5, scaleY: 2.5 });
    world.spawn(large, Sprite({ texture: white }), Dissolve({ amount: 0.5, size: 3, edge: 0.2 }));
  },
  probes: [
    [2, 2, 22, 22, [64, 192, 128]],
    [27, 2, 47, 22, [128, 160, 96]],
    [52, 2, 72, 22, [32, 96, 64]],
    // A blue of 136 is level 1.6, which is 0.6 of the way from green to blue.
    [77, 2, 97, 22, [0, 102, 153]],
    [2, 27, 22, 47, WHITE],
    [22, 25, 100, 50, BLACK],
  ],
};
