import { Camera, CameraLayers, Glow, Outline, Sprite, Transform } from 'kinora';
import { BLACK, BLUE, GREEN, RED, WHITE } from '../colors.js';

export default {
  edges: 'layered',
  setup(world, { white }) {
    const square = (position, ...more) => world.spawn(Transform(position), Sprite({ texture: white }), ...more);
    square({ x: 15, y: 15 }, Outline({ color: 'red', width: 2 }));
    square({ x: 50, y: 20, scaleX: 0.5, scaleY: 0.5 }, Outline({ color: 'lime', width: 20 }));
    square({ x: 85, y: 15 }, Outline({ color: '#0000ff80', width: 1.5 }));
    square({ x: 20, y: 70, scaleY: 2.5 }, Glow({ color: 'red', radius: 6, strength: 1 }));
    world.spawn(Transform({ x: 50, y: 50 }), Camera({ viewWidth: 1, sees: 1 }));
    // The outline of a camera traces what it sees, and not its background.
    square({ x: 1000 }, CameraLayers({ bits: 2 }));
    const view = Camera({ viewX: 0.5, viewY: 0.5, viewWidth: 0.5, viewHeight: 0.5, background: 'blue', sees: 2 });
    world.spawn(Transform({ x: 1000 }), view, Outline({ color: 'red', width: 3 }));
  },
  probes: [
    [5, 5, 25, 25, WHITE],
    [3, 5, 5, 25, RED],
    [5, 25, 25, 27, RED],
    [0, 0, 3, 30, BLACK],
    // The corner is 2.83 px from the nearest pixel of the square, which leaves 0.17 of it inside the outline.
    [3, 3, [44, 0, 0]],
    // The second outline is 10 px wide on the screen, which takes three passes.
    [35, 15, 45, 25, GREEN],
    [45, 25, 55, 35, GREEN],
    [33, 15, 35, 25, BLACK],
    [45, 35, 55, 40, BLACK],
    [74, 5, 75, 25, [0, 0, 128]],
    [73, 5, 74, 25, [0, 0, 64]],
    // A Gaussian with a deviation of 3 has 43.6% of its weight beyond 0.5 px, and none to speak of beyond 10 px.
    [30, 60, 31, 80, [111, 0, 0]],
    [40, 50, 50, 100, BLACK],
    [10, 45, 30, 95, WHITE],
    [65, 65, 85, 85, WHITE],
    [62, 65, 65, 85, RED],
    [50, 50, 62, 100, BLUE],
  ],
};
