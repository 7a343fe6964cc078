import { Mask, path, Shape, Sprite, Transform } from 'kinora';
import { BLACK, RED, WHITE } from '../colors.js';

export default {
  setup(world, { white }) {
    const masked = (x, y, ...masks) => {
      const parent = world.spawn(Transform({ x, y }));
      for (const values of masks) world.setParent(world.spawn(...values), parent);
      world.setParent(
        world.spawn(Transform({ z: 9 }), Shape({ path: path().rect(-15, -15, 30, 30).fill('white') })),
        parent,
      );
    };
    const circle = Shape({ path: path().circle(0, 0, 10) });
    masked(17, 17, [circle, Mask()]);
    masked(50, 17, [circle, Mask({ invert: true })]);
    masked(83, 17, [Transform({ x: 10, alpha: 0.5 }), Sprite({ texture: white }), Mask({ by: 'alpha' })]);
    masked(17, 50, [circle, Mask()], [Transform({ x: 10 }), Sprite({ texture: white }), Mask()]);
    masked(50, 50, [Transform({ visible: false }), circle, Mask()]);
    masked(83, 50, [Transform({ scaleX: 0 }), circle, Mask()]);
    masked(50, 83, [Transform({ alpha: 0 }), circle, Mask()]);
    masked(83, 83, [Transform({ alpha: 0 }), Sprite({ texture: white }), Mask({ by: 'alpha' })]);
    world.spawn(Transform({ x: 17, y: 83 }), Sprite({ texture: white, tint: 'red' }));
  },
  probes: [
    [17, 17, WHITE],
    [4, 4, BLACK],
    [50, 17, BLACK],
    [37, 4, WHITE],
    [83, 7, 98, 27, [128, 128, 128]],
    [68, 2, 83, 32, BLACK],
    [20, 50, WHITE],
    [12, 50, BLACK],
    [30, 50, BLACK],
    [35, 35, 65, 65, WHITE],
    [66, 34, 100, 66, BLACK],
    [17, 83, RED],
    [50, 83, WHITE],
    [83, 83, BLACK],
  ],
};
