import { Camera, spawnMap, Transform } from 'kinora';
import { blocks, mapOf } from '../art.js';
import { GREEN } from '../colors.js';

export default {
  background: 'magenta',
  assets: { map: mapOf(blocks('rrr rgr rrr', 16), 16, Array(12).fill(Array(12).fill(5))) },
  setup(world, { map }) {
    spawnMap(world, map);
    world.spawn(Transform({ x: 96.3, y: 96.3, rotation: 0.4 }), Camera({ zoom: 1.37 }));
  },
  probes: [[0, 0, 100, 100, GREEN]],
};
