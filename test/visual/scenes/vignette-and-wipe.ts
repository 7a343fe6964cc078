import { Camera, Sprite, Transform, Vignette, Wipe } from 'kinora';
import { BLUE, RED, WHITE } from '../colors.js';

export default {
  background: 'blue',
  setup(world, { white }) {
    const square = (x, y, effect) =>
      world.spawn(Transform({ x, y, scaleX: 2, scaleY: 2 }), Sprite({ texture: white }), effect);
    square(25, 25, Vignette({ color: 'red', strength: 1, radius: 0.2, softness: 0.5 }));
    square(75, 25, Wipe({ amount: 0.5, softness: 0.25 }));
    square(25, 75, Wipe({ amount: 0.5, softness: 0, shape: 'circle' }));
    world.spawn(Transform({ x: 50, y: 50 }), Camera());
    const view = Camera({ viewX: 0.5, viewY: 0.5, viewWidth: 0.5, viewHeight: 0.5, background: 'white' });
    world.spawn(Transform({ x: 1000 }), view, Wipe({ amount: 0.4, softness: 0, angle: Math.PI / 2 }));
  },
  probes: [
    [22, 22, 28, 28, WHITE],
    [5, 5, 10, 10, RED],
    // This pixel is 12.51 px from the centre, which is 0.442 of the way to a corner. The smoothstep of 0.485 is 0.477.
    [37, 25, [255, 133, 133]],
    [0, 0, 50, 5, BLUE],
    // The soft edge runs from 0.375 to 0.625 of the 40 px width, which is from x = 70 to x = 80.
    [55, 5, 70, 45, BLUE],
    [72, 5, 73, 45, [64, 64, 255]],
    [80, 5, 95, 45, WHITE],
    // The circle has closed to half of the 28.3 px from the centre to a corner.
    [16, 66, 34, 84, WHITE],
    [12, 74, 38, 76, WHITE],
    [5, 55, 10, 95, BLUE],
    [50, 50, 100, 69, BLUE],
    [50, 71, 100, 100, WHITE],
  ],
};
