import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLUE, RED } from '../colors.js';

export default {
  edges: 'smoothed',
  assets: { pair: blocks('rb') },
  setup(world, { pair, disc }) {
    world.spawn(Transform({ x: 1.4, y: 10, scaleX: 49, scaleY: 8 }), Sprite({ texture: pair, anchorX: 0, anchorY: 0 }));
    world.spawn(Transform({ x: 30.3, y: 65.6, scaleX: 2.2, scaleY: 2.2 }), Sprite({ texture: disc }));
    world.spawn(Transform({ x: 75.5, y: 50.25 }), Sprite({ texture: disc }));
    world.spawn(Transform({ x: 75, y: 80, scaleX: 0.7, scaleY: 0.7 }), Sprite({ texture: disc }));
  },
  // The centres of the two texels are at 25.9 and 74.9, and the colour is constant beyond them.
  probes: [
    [1, 10, 25, 18, RED],
    [75, 10, 99, 18, BLUE],
    [50, 14, [127, 0, 128]],
  ],
};
