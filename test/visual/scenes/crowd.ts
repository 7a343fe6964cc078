import { Sprite, Transform } from 'kinora';
import { WHITE } from '../colors.js';

// Enough quads to fill several rows of WebGL's data texture, and for most to be covered.
export default {
  edges: 'layered',
  setup(world, { disc, white }) {
    for (let count = 0; count < 1500; count++) {
      const position = { x: world.random(-10, 110), y: world.random(-10, 110), rotation: world.random(0, 7) };
      world.spawn(Transform(position), Sprite({ texture: disc }));
    }
    world.spawn(Transform({ x: 50, y: 50 }), Sprite({ texture: white }));
  },
  probes: [[40, 40, 60, 60, WHITE]],
};
