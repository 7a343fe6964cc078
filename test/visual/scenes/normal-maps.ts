import { Camera, Light, Lighting, NormalMap, Sprite, Transform } from 'kinora';
import { blocks, solid } from '../art.js';

const grey = (level) => [level, level, level];

export default {
  // This normal is 0.6 to the right and 0.8 out of the screen, and the other is 0.6 up.
  assets: { ring: blocks('wwww w..w w..w wwww', 5), right: solid(20, '#cc80e6'), up: solid(20, '#80cce6') },
  setup(world, { white, ring, right, up }) {
    const square = (transform, texture, normals) =>
      world.spawn(Transform(transform), Sprite({ texture }), NormalMap({ texture: normals }));
    world.spawn(Transform({ x: 50, y: 50 }), Camera({ background: 'white' }), Lighting({ ambient: 'black' }));
    // It is so far to the right that it gives the same half light from the same direction everywhere.
    world.spawn(Transform({ x: 1e4, y: 50 }), Light({ radius: 1e6, intensity: 0.5, falloff: 0, height: 0 }));
    square({ x: 20, y: 20 }, white, right);
    square({ x: 50, y: 20, scaleX: -1 }, white, right);
    square({ x: 80, y: 20, rotation: Math.PI / 2 }, white, right);
    square({ x: 20, y: 50, rotation: Math.PI / 2 }, white, up);
    square({ x: 50, y: 50, rotation: Math.PI / 2, scaleY: -1 }, white, up);
    square({ x: 80, y: 50 }, ring, right);
    square({ x: 20, y: 80 }, white, right);
    world.spawn(Transform({ x: 30, y: 80 }), Sprite({ texture: white }));
  },
  // A surface gets the light times the sum of its normal's z and its normal's part towards the light.
  probes: [
    [10, 10, 30, 30, grey(127.5 * 1.4)],
    [40, 10, 60, 30, grey(127.5 * 0.2)],
    [70, 10, 90, 30, grey(127.5 * 0.8)],
    [10, 40, 30, 60, grey(127.5 * 1.4)],
    [40, 40, 60, 60, grey(127.5 * 0.2)],
    [70, 40, 75, 60, grey(127.5 * 1.4)],
    [75, 45, 85, 55, grey(127.5)],
    [10, 70, 20, 90, grey(127.5 * 1.4)],
    [20, 70, 100, 100, grey(127.5)],
  ],
};
