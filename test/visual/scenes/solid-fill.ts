import { Blend, Cache, Mask, path, Shape, SolidFill, Sprite, Transform } from 'kinora';
import { BLUE, RED, WHITE } from '../colors.js';

export default {
  background: 0x0000c8,
  setup(world, { white, quarters, disc }) {
    const at = (column, row, ...rest) => world.spawn(Transform({ x: 12 + 25 * column, y: 12 + 25 * row }), ...rest);
    const inside = (parent, ...rest) => world.setParent(world.spawn(Transform(), ...rest), parent);
    const black = Sprite({ texture: white, tint: 0 });
    const square = Shape({ path: path().rect(-10, -10, 20, 20).fill('lime') });
    const halfRed = SolidFill({ color: 'red', amount: 0.5 });
    at(0, 0, Sprite({ texture: quarters }), SolidFill());
    at(1, 0, Sprite({ texture: quarters }));
    at(2, 0, Sprite({ texture: quarters, tint: 0x808080 }), halfRed);
    at(3, 0, Sprite({ texture: quarters, tint: '#ffffff80' }), SolidFill({ color: 'red' }));
    at(0, 1, Sprite({ texture: disc }), SolidFill({ color: 'red' }));
    at(1, 1, square, halfRed);
    // A child's fill comes before its parent's, whether or not the parent is a group.
    inside(at(2, 1, halfRed), black, SolidFill({ color: 'lime' }));
    inside(at(3, 1, halfRed, Cache()), black, SolidFill({ color: 'lime' }));
    at(0, 2, black, halfRed, Blend({ mode: 'add' }));
    at(1, 2, black, SolidFill({ color: 0x20ffff }), Blend({ mode: 'difference' }));
    at(2, 2, black, SolidFill({ color: '#ffffff80', amount: 0.5 }));
    inside(at(3, 2, Cache()), square, SolidFill({ amount: 0 }));
    inside(at(0, 3, Cache()), black, SolidFill({ amount: 0 }));
    // A rectangular mask is usually only a clip, but the fill must still reach the content.
    inside(at(1, 3, black, halfRed), Shape({ path: path().rect(-10, -10, 10, 20).fill('white') }), Mask());
  },
  // Only a fill changes between the two frames, so every cache has to notice that.
  after: ({ world }) => {
    const { amount } = world.columns(SolidFill);
    for (const entity of world.query(SolidFill)) amount[entity] ||= 1;
  },
  probes: [
    [2, 2, 22, 22, WHITE],
    [27, 2, 37, 12, RED],
    [27, 12, 37, 22, BLUE],
    [52, 2, 62, 12, [192, 0, 0]],
    [62, 2, 72, 12, [128, 64, 0]],
    [52, 12, 62, 22, [128, 0, 64]],
    [77, 2, 97, 22, [128, 0, 100]],
    [1, 26, [0, 0, 200]],
    [27, 27, 47, 47, [128, 128, 0]],
    [52, 27, 72, 47, [128, 128, 0]],
    [77, 27, 97, 47, [128, 128, 0]],
    [2, 52, 22, 72, [128, 0, 200]],
    [27, 52, 47, 72, [32, 255, 55]],
    [52, 52, 72, 72, [64, 64, 64]],
    [77, 52, 97, 72, WHITE],
    [2, 77, 22, 97, WHITE],
    [27, 77, 37, 97, [128, 0, 0]],
    [37, 77, 47, 97, [0, 0, 200]],
  ],
};
