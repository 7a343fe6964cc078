import { Blend, Sprite, Transform } from 'kinora';

// (0.8, 0.4, 0.2) over (0.2, 0.4, 0.6), by the formulas of Compositing and Blending 1.
const RESULTS = {
  normal: [204, 102, 51],
  add: [255, 204, 204],
  multiply: [41, 41, 31],
  screen: [214, 163, 173],
  overlay: [82, 82, 92],
  darken: [51, 102, 51],
  lighten: [204, 102, 153],
  'color-dodge': [255, 170, 191],
  'color-burn': [0, 0, 0],
  'hard-light': [173, 82, 61],
  'soft-light': [89, 90, 116],
  difference: [153, 0, 102],
  exclusion: [173, 122, 143],
  hue: [144, 76, 42],
  saturation: [30, 107, 183],
  color: [169, 67, 16],
  luminosity: [86, 137, 188],
};
const placeOf = (index) => [10 + 20 * (index % 5), 10 + 20 * Math.floor(index / 5)];

export default {
  background: 0x336699,
  setup(world, { white }) {
    for (const [index, mode] of Object.keys(RESULTS).entries()) {
      const [x, y] = placeOf(index);
      const parent = world.spawn(Transform({ x, y }), Blend({ mode }));
      world.setParent(world.spawn(Transform(), Sprite({ texture: white, tint: 0xcc6633 })), parent);
    }
  },
  probes: Object.values(RESULTS).map((color, index) => [...placeOf(index), color]),
};
