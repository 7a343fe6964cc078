import { Blur, Camera, ColorAdjust, ScreenFixed, Shadow, Sprite, Transform } from 'kinora';
import { BLACK, BLUE, GREEN, RED, WHITE } from '../colors.js';

// The luminance of red is 0.213, and that of blue is 0.072.
const [GREY_RED, GREY_BLUE] = [Array(3).fill(54), Array(3).fill(18)];

export default {
  background: 'blue',
  setup(world, { white }) {
    world.spawn(Transform({ x: 1000 }), Sprite({ texture: white, tint: 'red' }));
    // This white block fills the right half of the third view, and ends exactly at its edges.
    world.spawn(Transform({ x: 2012.5, scaleX: 1.25, scaleY: 2.5 }), Sprite({ texture: white }));
    const view = (x, viewX, viewY, more, ...effects) =>
      world.spawn(Transform({ x }), Camera({ viewX, viewY, viewWidth: 0.5, viewHeight: 0.5, ...more }), ...effects);
    view(1000, 0, 0, {}, ColorAdjust({ saturation: 0 }));
    view(1000, 0.5, 0, { background: 'white' }, Shadow({ color: 'black', offsetX: 6, offsetY: 6, blur: 0 }));
    view(2000, 0, 0.5, {}, Blur({ x: 3, y: 3 }));
    // A camera with a graphic of its own is filtered like any other entity.
    world.spawn(Transform({ x: 3000 }), Sprite({ texture: white, tint: 'red' }));
    view(3000, 0.5, 0.5, {}, Sprite({ texture: white, anchorX: 0, anchorY: 0 }), ColorAdjust({ brightness: 0 }));
    world.spawn(
      Transform({ x: 5, y: 5, scaleX: 0.3, scaleY: 0.3 }),
      Sprite({ texture: white, tint: 'lime' }),
      ScreenFixed(),
    );
  },
  probes: [
    [15, 15, 35, 35, GREY_RED],
    [0, 35, 50, 50, GREY_BLUE],
    [2, 2, 8, 8, GREEN],
    [65, 15, 85, 35, RED],
    [85, 21, 91, 41, BLACK],
    [91, 0, 100, 50, WHITE],
    // A blur lets nothing in from beyond the edges of the view.
    [0, 50, 14, 100, BLUE],
    [36, 50, 50, 100, WHITE],
    // Half a pixel from an edge, a Gaussian with a deviation of 3 has 43.6% of its weight beyond the edge.
    [24, 50, 25, 100, [111, 111, 255]],
    [65, 65, 75, 85, RED],
    [75, 75, 95, 95, BLACK],
    [50, 50, 100, 65, BLUE],
  ],
};
