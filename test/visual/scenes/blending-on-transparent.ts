import { Blend, Cache, Sprite, Transform } from 'kinora';
import { CLEAR, RED } from '../colors.js';

export default {
  background: 'transparent',
  setup(world, { white }) {
    const square = (x, y, tint, ...more) => world.spawn(Transform({ x, y }), Sprite({ texture: white, tint }), ...more);
    for (const [index, mode] of ['add', 'multiply', 'overlay', 'erase'].entries()) {
      square(10, 12 + 24 * index, '#0000ff80');
      square(20, 12 + 24 * index, 'red', Blend({ mode }));
    }
    // Erasing inside a group leaves what is behind the group.
    square(70, 20, 'red');
    world.setParent(square(10, 0, 'white', Blend({ mode: 'erase' })), square(70, 20, 'lime', Cache()));
  },
  probes: [
    [15, 12, [255, 0, 128]],
    [25, 12, RED],
    [15, 36, [127, 0, 0]],
    [25, 36, RED],
    [25, 60, RED],
    [10, 74, 30, 94, CLEAR],
    [65, 20, [0, 255, 0]],
    [75, 20, RED],
  ],
};
