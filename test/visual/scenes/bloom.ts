import { Bloom, Camera, Sprite, Transform } from 'kinora';
import { BLACK, RED } from '../colors.js';

export default {
  edges: 'layered',
  setup(world, { white }) {
    const band = (x, tint) =>
      world.spawn(Transform({ x, y: 50, scaleX: 4, scaleY: 10 }), Sprite({ texture: white, tint, anchorX: 0 }));
    band(-40, 'red');
    band(80, '#004000');
    world.spawn(Transform({ x: 50, y: 50 }), Camera(), Bloom({ threshold: 0.5, radius: 16, strength: 0.5 }));
  },
  probes: [
    [0, 0, 40, 100, RED],
    // Half a pixel beyond the edge, a Gaussian with a deviation of 8 gives 47.6% of the red, at half strength.
    [40, 0, 41, 100, [61, 0, 0]],
    // One deviation beyond the edge it gives 15.9%.
    [48, 0, 49, 100, [20, 0, 0]],
    // The dark green is below the threshold, so it gives off no light.
    [72, 0, 80, 100, BLACK],
    [80, 0, 100, 100, [0, 64, 0]],
  ],
};
