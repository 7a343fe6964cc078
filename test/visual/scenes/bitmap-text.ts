import { BitmapText, defineBitmapFont, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, GREEN, RED } from '../colors.js';

export default {
  assets: { letters: blocks('rg', 8) },
  setup(world, { letters }) {
    const [A, V] = [0, 8].map((x) => ({
      texture: letters.frame({ x, y: 0, width: 8, height: 8 }),
      advance: 12,
      offsetY: 1,
    }));
    const font = defineBitmapFont({ glyphs: { A, V }, lineHeight: 10, kerning: { AV: -3 } });
    world.spawn(Transform({ x: 10, y: 10 }), BitmapText({ font, text: 'AVA\nv' }));
  },
  probes: [
    [10, 11, 18, 19, RED],
    [18, 10, 19, 20, BLACK],
    [19, 11, 27, 19, GREEN],
    [31, 11, 39, 19, RED],
    [10, 21, 18, 29, GREEN],
  ],
};
