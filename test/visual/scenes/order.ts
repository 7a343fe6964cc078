import { Sprite, Transform } from 'kinora';
import { BLACK, BLUE, GREEN, RED, YELLOW } from '../colors.js';

export default {
  setup(world, { white }) {
    const square = (tint, position) => world.spawn(Transform(position), Sprite({ texture: white, tint }));
    square('red', { x: 20, y: 20, z: 1 });
    const parent = square('lime', { x: 30, y: 30 });
    world.setParent(square('blue', { x: 10, y: 10, z: -5 }), parent);
    square('yellow', { x: 50, y: 50 });
    square('white', { x: 80, y: 80, visible: false });
    square('red', { x: 100, y: 0 });
  },
  probes: [
    [10, 10, 30, 30, RED],
    [35, 25, GREEN],
    [35, 35, BLUE],
    [40, 40, 60, 60, YELLOW],
    [70, 70, 90, 90, BLACK],
    [90, 0, 100, 10, RED],
    [0, 0, 10, 100, BLACK],
  ],
};
