import { Blend, Camera, path, ScreenFixed, Shape, Sprite, Transform } from 'kinora';
import { BLACK, BLUE, CYAN, GREEN, RED, WHITE, YELLOW } from '../colors.js';

export default {
  setup(world, { white }) {
    world.spawn(Transform({ x: 1000, scaleX: 50 }), Sprite({ texture: white, tint: 'red' }));
    world.spawn(Transform({ x: 1000 }), Shape({ path: path().rect(-4, -500, 8, 1000).fill('lime') }));
    world.spawn(Transform({ x: 1020 }), Sprite({ texture: white, tint: 'lime' }), Blend({ mode: 'add' }));
    world.spawn(Transform({ x: 975 }), Sprite({ texture: white }), Blend({ mode: 'difference' }));
    const view = (viewX, viewY, more, position) =>
      world.spawn(
        Transform({ x: 1000, ...position }),
        Camera({ viewX, viewY, viewWidth: 0.4, viewHeight: 0.4, ...more }),
      );
    view(0.05, 0.05, { background: 'blue' });
    view(0.55, 0.05, { zoom: 2 }, { x: 1020 });
    view(0.05, 0.55, {}, { rotation: Math.PI / 2 });
    view(0.55, 0.55, { fade: 0.5, fadeColor: 'blue' });
    world.spawn(Transform({ x: 50, y: 50, scaleX: 0.3, scaleY: 0.3 }), Sprite({ texture: white }), ScreenFixed());
  },
  probes: [
    [0, 0, 100, 5, BLACK],
    [0, 0, 5, 100, BLACK],
    [45, 0, 55, 45, BLACK],
    [0, 45, 45, 55, BLACK],
    [95, 0, 100, 100, BLACK],
    [0, 95, 100, 100, BLACK],
    [5, 5, 20, 14, BLUE],
    [5, 16, 9, 34, CYAN],
    [11, 16, 20, 34, RED],
    [22, 5, 28, 45, GREEN],
    [36, 16, 45, 34, YELLOW],
    [57, 7, 93, 43, YELLOW],
    [5, 72, 45, 78, GREEN],
    [16, 55, 34, 64, YELLOW],
    [61, 66, 70, 84, [127, 0, 128]],
    [55, 55, 70, 64, [0, 0, 128]],
    [48, 48, 52, 52, WHITE],
  ],
};
