import { spawnMap } from 'kinora';
import { blocks, mapOf } from '../art.js';
import { BLACK, BLUE, GREEN, RED } from '../colors.js';

const COLORS = { r: RED, g: GREEN, b: BLUE, m: BLACK };
/**
 * Indexed by the horizontal, vertical and diagonal flip flags, from the highest bit. Magenta is the tileset's
 * transparent colour.
 */
const LAYOUTS = ['rgbm', 'rbgm', 'bmrg', 'gmrb', 'grmb', 'brmg', 'mbgr', 'mgbr'];
const idOf = (flags) => flags * 2 ** 29 + 1;

export default {
  pixelArt: true,
  assets: {
    map: mapOf(blocks('rg bm', 10), 20, [[0, 1, 2, 3].map(idOf), [4, 5, 6, 7].map(idOf)], {
      transparentcolor: '#ff00ff',
    }),
  },
  setup: (world, { map }) => spawnMap(world, map),
  probes: LAYOUTS.flatMap((layout, cell) =>
    [...layout].map((letter, part) => {
      const [x, y] = [20 * (cell % 4) + 10 * (part % 2), 20 * (cell >> 2) + 10 * (part >> 1)];
      return [x, y, x + 10, y + 10, COLORS[letter]];
    }),
  ),
};
