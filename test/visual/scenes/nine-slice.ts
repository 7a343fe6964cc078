import { NineSlice, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, BLUE, CYAN, GREEN, RED, WHITE, YELLOW } from '../colors.js';

const borders = { left: 4, top: 4, right: 4, bottom: 4 };

export default {
  edges: 'smoothed',
  // The second image is the first, rotated 90 degrees clockwise.
  assets: { panel: blocks('rgb mwc ygr', 4), turned: blocks('ymr gwg rcb', 4) },
  setup(world, { panel, turned, white }) {
    const corner = { ...borders, anchorX: 0, anchorY: 0, width: 40, height: 20 };
    world.spawn(Transform({ x: 2, y: 2 }), NineSlice({ ...corner, texture: panel }));
    const texture = turned.frame({ x: 0, y: 0, width: 12, height: 12, turned: true });
    world.spawn(Transform({ x: 52, y: 2 }), NineSlice({ ...corner, texture }));
    world.spawn(Transform({ x: 2, y: 30 }), NineSlice({ ...corner, texture: panel, width: 4 }));
    const seamless = { texture: white, width: 50, height: 50, left: 9, top: 9, right: 9, bottom: 9 };
    world.spawn(Transform({ x: 60.3, y: 62.4, rotation: 0.1 }), NineSlice(seamless));
  },
  probes: [0, 50]
    .flatMap((x) => [
      [x + 2, 2, x + 6, 6, RED],
      [x + 6, 2, x + 38, 6, GREEN],
      [x + 38, 2, x + 42, 6, BLUE],
      [x + 6, 6, x + 38, 18, WHITE],
      [x + 38, 6, x + 42, 18, CYAN],
      [x + 2, 18, x + 6, 22, YELLOW],
    ])
    .concat([
      [2, 30, 4, 34, RED],
      [4, 30, 6, 34, BLUE],
      [6, 30, 10, 50, BLACK],
      [39, 41, 82, 84, WHITE],
    ]),
};
