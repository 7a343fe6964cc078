import { Shadow, Sprite, Transform } from 'kinora';
import { BLUE, RED, WHITE } from '../colors.js';

export default {
  background: 'white',
  setup(world, { white }) {
    const square = Sprite({ texture: white, tint: 'red' });
    world.spawn(Transform({ x: 15, y: 15 }), square, Shadow({ color: 'blue', offsetX: 5, offsetY: 8, blur: 0 }));
    world.spawn(Transform({ x: 60, y: 15, rotation: Math.PI }), square, Shadow({ offsetX: 10, offsetY: 0, blur: 0 }));
    world.spawn(Transform({ x: 20.5, y: 70 }), square, Shadow({ color: 'black', offsetX: 40, offsetY: 0, blur: 4 }));
  },
  probes: [
    [5, 5, 25, 25, RED],
    [10, 25, 30, 33, BLUE],
    [30, 0, 50, 40, WHITE],
    [70, 5, 80, 25, [128, 128, 128]],
    [60, 70, [0, 0, 0]],
    [42, 70, WHITE],
  ],
};
