import { Blend, Cache, Mask, Sprite, Transform } from 'kinora';
import { BLACK, BLUE, CYAN, GREEN, MAGENTA, RED, WHITE, YELLOW } from '../colors.js';

// Nothing here is symmetric from top to bottom, so that an upside-down render target would show.
export default {
  edges: 'slanted',
  setup(world, { white, quarters }) {
    const child = (parent, ...components) => {
      const entity = world.spawn(...components);
      world.setParent(entity, parent);
      return entity;
    };
    const group = (x, y) => {
      const entity = world.spawn(Transform({ x, y }), Cache());
      child(entity, Transform({ scaleX: 2, scaleY: 2 }), Sprite({ texture: quarters }));
      return entity;
    };
    const square = Sprite({ texture: white });
    child(group(25, 25), Transform({ y: -15, scaleY: 0.5 }), square, Blend({ mode: 'difference' }));
    child(group(75, 25), Transform({ y: -5, rotation: Math.PI / 4 }), square, Mask());
    const clipped = child(group(25, 75), Transform());
    child(clipped, Transform({ scaleX: 2, scaleY: 2 }), square);
    child(clipped, Transform({ y: 15, scaleY: 0.5 }), square, Mask());
    const last = group(75, 75);
    child(last, Transform({ y: -15, scaleY: 0.5 }), square, Blend({ mode: 'erase' }));
    child(last, Transform({ y: -10 }), Sprite({ texture: white, tint: 'yellow' }), Blend({ mode: 'multiply' }));
  },
  probes: [
    [15, 5, 23, 15, CYAN],
    [27, 5, 35, 15, MAGENTA],
    [15, 35, 23, 45, BLUE],
    [72, 14, RED],
    [77, 28, YELLOW],
    [55, 36, 95, 45, BLACK],
    [55, 5, 66, 10, BLACK],
    [15, 85, 35, 95, WHITE],
    [15, 55, 23, 65, RED],
    [65, 55, 85, 65, YELLOW],
    [77, 65, 85, 73, GREEN],
  ],
};
