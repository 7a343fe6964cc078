import { Cache, Sprite, Transform } from 'kinora';
import { BLACK, GREEN } from '../colors.js';

export default {
  setup(world, { white }) {
    const square = (x, tint) => world.spawn(Transform({ x }), Sprite({ texture: white, tint }));
    const faded = world.spawn(Transform({ x: 20, y: 20, alpha: 0.5 }), Cache());
    for (const child of [square(0, 'red'), square(10, 'red')]) world.setParent(child, faded);
    const outer = world.spawn(Transform({ x: 20, y: 60 }), Cache());
    const inner = world.spawn(Transform(), Cache());
    world.setParent(inner, outer);
    for (let count = 0; count < 300; count++) world.setParent(square(0, 'blue'), inner);
  },
  after({ world }) {
    world.columns(Sprite).tint[3] = 0x0000ff;
    world.columns(Sprite).tint[305] = 0x00ff00;
    world.columns(Transform).x[4] = 70;
  },
  // The group fades as one image, so the first square does not show through the second.
  probes: [
    [10, 10, 20, 30, [128, 0, 0]],
    [20, 10, 40, 30, [0, 0, 128]],
    [60, 50, 80, 70, GREEN],
    [0, 40, 60, 80, BLACK],
  ],
};
