import { gridGeometry, Mask, Mesh, meshGeometry, ropeGeometry, SolidFill, Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, BLUE, GREEN, RED, WHITE, YELLOW } from '../colors.js';

export default {
  background: 0,
  edges: 'smoothed',
  // The middle four blocks are the quarters, stored rotated a quarter turn clockwise.
  assets: { sheet: blocks('mmmm mbrm mygm mmmm', 5), tiny: blocks('rg by', 1, { pixelArt: true }) },
  setup(world, { quarters, sheet, tiny, white }) {
    const at = (column, row, ...rest) => world.spawn(Transform({ x: 12 + 25 * column, y: 12 + 25 * row }), ...rest);
    const geometry = gridGeometry({ width: 20, height: 20, columns: 4, rows: 2 });
    const frame = { x: 5, y: 5, width: 10, height: 10, turned: true };
    const corners = [-10, -10, 10, -10, -10, 10, 10, 10];
    const square = (colors) => meshGeometry({ positions: corners, indices: [0, 1, 2, 2, 1, 3], colors });
    at(0, 0, Mesh({ geometry, texture: quarters }));
    at(1, 0, Mesh({ geometry, texture: sheet.frame(frame) }));
    at(2, 0, Mesh({ geometry, texture: sheet.frame({ ...frame, trim: { x: 10, y: 0, width: 20, height: 20 } }) }));
    at(3, 0, Mesh({ geometry, texture: tiny }));
    at(0, 1, Mesh({ geometry: square(['red', 'blue', 'red', 'blue']) }));
    at(1, 1, Mesh({ geometry: square(['white', 'white', '#f000', '#f000']), texture: white, tint: 0xffff00 }));
    at(2, 1, Mesh({ geometry, texture: quarters, tint: 0x808080 }), SolidFill({ color: 'red', amount: 0.5 }));
    at(3, 1, Mesh({ geometry: ropeGeometry([0, -10, 0, 0, 0, 10], 20), texture: quarters }));
    const masked = at(0, 2, Sprite({ texture: quarters }));
    const left = gridGeometry({ width: 10, height: 20, anchorX: 1 });
    world.setParent(world.spawn(Transform(), Mesh({ geometry: left }), Mask()), masked);
    // A mesh keeps its place between two sprites.
    at(1, 2, Sprite({ texture: white }));
    at(1, 2, Mesh({ geometry: left, tint: 'red' }));
    world.spawn(Transform({ x: 37, y: 72 }), Sprite({ texture: white, tint: 'blue' }));
    world.spawn(Transform({ x: 62, y: 62, rotation: Math.PI / 2, scaleX: -1 }), Mesh({ geometry, texture: quarters }));
    const beyond = meshGeometry({ positions: [0, 0, 9e5, 0, 0, 9e5], colors: ['lime', 'lime', 'lime'] });
    world.spawn(Transform({ x: 80, y: 80 }), Mesh({ geometry: beyond }));
  },
  probes: [
    [2, 2, 12, 12, RED],
    [12, 2, 22, 12, GREEN],
    [2, 12, 12, 22, BLUE],
    [12, 12, 22, 22, YELLOW],
    [27, 2, 36, 11, RED],
    [38, 2, 47, 11, GREEN],
    [27, 13, 36, 22, BLUE],
    [38, 13, 47, 22, YELLOW],
    [52, 2, 62, 22, BLACK],
    [52, 12, 72, 22, BLACK],
    [62, 2, 67, 7, RED],
    [67, 2, 72, 7, GREEN],
    [62, 7, 67, 12, BLUE],
    [77, 2, 87, 12, RED],
    [87, 12, 97, 22, YELLOW],
    // These pixel centres are 0.025, 0.475 and 0.975 of the way across.
    [2, 27, 3, 47, [249, 0, 6]],
    [11, 27, 12, 47, [134, 0, 121]],
    [21, 27, 22, 47, [6, 0, 249]],
    // A transparent vertex lends no colour.
    [27, 36, 47, 37, [134, 134, 0]],
    [52, 27, 62, 37, [192, 0, 0]],
    [62, 27, 72, 37, [128, 64, 0]],
    [87, 27, 97, 37, RED],
    [77, 37, 87, 47, YELLOW],
    [2, 52, 12, 62, RED],
    [12, 52, 22, 72, BLACK],
    [27, 52, 37, 62, RED],
    [37, 52, 47, 62, WHITE],
    [27, 62, 47, 82, BLUE],
    [62, 62, 72, 72, RED],
    [62, 52, 72, 62, GREEN],
    [80, 80, 100, 100, GREEN],
  ],
};
