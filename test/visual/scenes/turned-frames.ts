import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, BLUE, CYAN, GREEN, MAGENTA, RED, YELLOW } from '../colors.js';

const upright = (left) =>
  [RED, GREEN, BLUE, YELLOW, CYAN, MAGENTA].map((color, index) => [left + (index % 2), 10 + (index >> 1), color]);

export default {
  // One 2x3 image, and beside it the same image rotated 90 degrees clockwise.
  assets: { atlas: blocks('rgcbr bymyg cm...') },
  setup(world, { atlas }) {
    const corner = { y: 0, width: 2, height: 3, pivotX: 0, pivotY: 0 };
    world.spawn(Transform({ x: 10, y: 10 }), Sprite({ texture: atlas.frame({ ...corner, x: 0 }) }));
    world.spawn(Transform({ x: 30, y: 10 }), Sprite({ texture: atlas.frame({ ...corner, x: 2, turned: true }) }));
  },
  probes: [...upright(10), ...upright(30), [32, 10, BLACK], [30, 13, BLACK]],
};
