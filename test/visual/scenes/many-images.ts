import { Sprite, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLUE, GREEN, RED } from '../colors.js';

// More images than WebGL can sample at once, each used twice.
const numbers = [...Array(40).keys()];
const placeOf = (index) => [5 + (index % 10) * 10, 5 + Math.floor(index / 10) * 10];

export default {
  assets: Object.fromEntries(numbers.map((index) => [index, blocks('rgb'[index % 3], index + 8)])),
  setup(world, images) {
    for (let index = 0; index < 80; index++) {
      const [x, y] = placeOf(index);
      const texture = images[index % 40].frame({ x: 0, y: 0, width: 8, height: 8 });
      world.spawn(Transform({ x, y }), Sprite({ texture }));
    }
  },
  probes: [...Array(80).keys()].map((index) => [...placeOf(index), [RED, GREEN, BLUE][(index % 40) % 3]]),
};
