import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLUE, RED } from '../colors.js';

export default {
  edges: 'smoothed',
  assets: { sharp: blocks('rb', 1, { pixelArt: true }), soft: blocks('rb') },
  setup(world, { sharp, soft }) {
    world.spawn(Transform({ x: 50, y: 20, scaleX: 49, scaleY: 10 }), Sprite({ texture: sharp }));
    world.spawn(Transform({ x: 50.4, y: 60, scaleX: 49, scaleY: 10 }), Sprite({ texture: soft }));
  },
  probes: [
    [49, 20, RED],
    [50, 20, BLUE],
    [50, 60, [127, 0, 128]],
  ],
};
