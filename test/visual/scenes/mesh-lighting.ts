import { Camera, gridGeometry, Light, Lighting, Mesh, NormalMap, Sprite, Transform, Unlit } from 'kinora';
import { solid } from '../art.js';
import { RED } from '../colors.js';

const grey = (level) => [level, level, level];

export default {
  assets: { right: solid(20, '#cc80e6') },
  setup(world, { white, right }) {
    const geometry = gridGeometry({ width: 20, height: 20, columns: 2, rows: 2 });
    world.spawn(Transform({ x: 50, y: 50 }), Camera({ background: 'black' }), Lighting({ ambient: 'black' }));
    // It is so far to the right that it gives the same half light from the same direction everywhere.
    world.spawn(Transform({ x: 1e4, y: 50 }), Light({ radius: 1e6, intensity: 0.5, falloff: 0, height: 0 }));
    world.spawn(Transform({ x: 20, y: 20 }), Sprite({ texture: white }), NormalMap({ texture: right }));
    world.spawn(Transform({ x: 30, y: 20 }), Mesh({ geometry, texture: white }), NormalMap({ texture: right }));
    world.spawn(Transform({ x: 20, y: 50 }), Mesh({ geometry, tint: 'red' }), Unlit());
    world.spawn(Transform({ x: 30, y: 50 }), Mesh({ geometry }));
  },
  // A mesh is flat, and it hides the relief and the unlit pixels that are behind it.
  probes: [
    [10, 10, 20, 30, grey(127.5 * 1.4)],
    [20, 10, 40, 30, grey(127.5)],
    [10, 40, 20, 60, RED],
    [20, 40, 40, 60, grey(127.5)],
  ],
};
