import { Camera, spawnMap, Transform } from 'kinora';
import { blocks, mapOf } from '../art.js';
import { GREEN, MAGENTA } from '../colors.js';

export default {
  background: 'magenta',
  // The tile is packed against red on every side.
  assets: { map: mapOf(blocks('rrr rgr rrr', 16), 16, Array(4).fill([5, 5, 5, 5])) },
  setup(world, { map }) {
    spawnMap(world, map);
    world.spawn(Transform({ x: 32.3, y: 32.3 }), Camera({ zoom: 1.37 }));
  },
  // The map runs from 50 - 32.3 * 1.37 = 5.75 to 93.43.
  probes: [
    [6, 6, 93, 93, GREEN],
    [0, 0, 6, 100, MAGENTA],
    [93, 0, 100, 100, MAGENTA],
  ],
};
