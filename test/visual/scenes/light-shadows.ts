import { Light, Lighting, Occluder, spawnMap, Transform } from 'kinora';
import { blocks, mapOf } from '../art.js';
import { BLACK } from '../colors.js';

const solid = { tiles: [{ id: 1, properties: [{ name: 'solid', type: 'bool', value: true }] }] };

export default {
  // One tap of a shadow map can fall in another bin on another path.
  edges: 'smoothed',
  assets: { map: mapOf(blocks('ww', 20), 20, Array(5).fill([1, 1, 1, 2, 1]), solid) },
  setup(world, { map }) {
    const room = world.spawn(Transform(), Lighting({ ambient: 'black', depth: 10, texelSize: 2 }));
    world.setParent(spawnMap(world, map), room);
    world.setParent(world.spawn(Transform({ x: 20.5, y: 20.5 }), Light({ radius: 1e4, falloff: 0 })), room);
    world.setParent(world.spawn(Transform({ x: 20.5, y: 50 }), Occluder({ width: 20, height: 20 })), room);
  },
  probes: [
    [0, 8, 58, 34, [255, 255, 255]],
    // The wall's face fades from x = 60 to x = 70, and nothing passes between its tiles.
    [62, 20, [191, 191, 191]],
    [66, 20, [89, 89, 89]],
    [73, 0, 100, 100, BLACK],
    // The box's near corners are 10 px to each side and 19.5 px below the light.
    [8, 64, 33, 100, BLACK],
    [44, 36, 56, 54, [255, 255, 255]],
  ],
};
