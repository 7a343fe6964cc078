import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { GREEN, MAGENTA } from '../colors.js';

export default {
  background: 'magenta',
  assets: { tile: blocks('g', 16) },
  setup(world, { tile }) {
    const map = world.spawn(Transform({ x: 5.3, y: 5.3, scaleX: 1.37, scaleY: 1.37 }));
    for (let index = 0; index < 16; index++) {
      const position = Transform({ x: (index % 4) * 16, y: (index >> 2) * 16 });
      world.setParent(world.spawn(position, Sprite({ texture: tile, anchorX: 0, anchorY: 0 })), map);
    }
  },
  // The map ends at 5.3 + 64 * 1.37 = 92.98.
  probes: [
    [5, 5, 93, 93, GREEN],
    [93, 0, 100, 100, MAGENTA],
  ],
};
