import { Cache, Sprite, TilingSprite, Transform, textureFrom } from 'kinora';
import { GREEN, RED } from '../colors.js';

const pen = Object.assign(document.createElement('canvas'), { width: 16, height: 16 }).getContext('2d');
const paint = (fillStyle) => Object.assign(pen, { fillStyle }).fillRect(0, 0, 16, 16);

export default {
  setup(world) {
    paint('red');
    const texture = textureFrom(pen.canvas);
    world.spawn(Transform({ x: 10, y: 10 }), Sprite({ texture }));
    world.spawn(Transform({ x: 30, y: 10 }), Sprite({ texture, tint: 0x808080 }));
    world.spawn(Transform({ x: 50, y: 10 }), Sprite({ texture }), Cache());
    world.spawn(Transform({ x: 70, y: 10 }), Sprite({ texture: textureFrom(pen.canvas, { live: false }) }));
    world.spawn(Transform({ x: 20, y: 50 }), TilingSprite({ texture, width: 20, height: 20 }));
    world.spawn(Transform({ x: 60, y: 50 }), TilingSprite({ texture, width: 20, height: 20 }), Cache());
  },
  after: () => paint('lime'),
  probes: [
    [10, 10, GREEN],
    [30, 10, [0, 128, 0]],
    [50, 10, GREEN],
    [70, 10, RED],
    [20, 50, GREEN],
    [60, 50, GREEN],
  ],
};
