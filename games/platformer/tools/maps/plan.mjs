// A plan is blocks of text that stand side by side, with a letter for each cell:
//   # ground   = plank   % crumbling block   ^ spikes   ~ pool   1 to 9 signs
//   F fox   o firefly   b beetle   x burr   v bat   T toadstool   L lantern   D den
//   H raft, which goes along the - to its right   V raft, which goes up the ! over its right end
import { readFileSync } from 'node:fs';
import { chance } from '../art/pixels.mjs';
import { TILES } from '../art/terrain.mjs';

const TYPES = { F: 'fox', o: 'firefly', b: 'beetle', x: 'burr', v: 'bat', T: 'toadstool', L: 'lantern', D: 'den' };

export function readPlan(name) {
  const text = readFileSync(new URL(`../plans/${name}.txt`, import.meta.url), 'utf8');
  const blocks = text
    .trim()
    .split('\n\n')
    .map((block) => block.split('\n'));
  const rows = blocks[0].map((_, row) => blocks.map((block) => block[row]).join(''));
  const [width, height] = [rows[0].length, rows.length];
  const within = (value, size) => Math.max(0, Math.min(size - 1, value));
  return { width, height, at: (x, y) => rows[within(y, height)][within(x, width)] };
}

export function groundAt({ at }, x, y) {
  if (at(x, y) === '=') return TILES.plank + (at(x - 1, y) !== '=' ? 0 : at(x + 1, y) === '=' ? 1 : 2);
  if (at(x, y) !== '#') return { '%': TILES.crumbling, '^': TILES.spikes }[at(x, y)];
  const sides = [at(x, y - 1), at(x + 1, y), at(x, y + 1), at(x - 1, y)];
  const open = sides.reduce((bits, mark, side) => bits + (mark === '#' ? 0 : 1 << side), 0);
  return open > 0 ? TILES.ground + open : TILES.deep + Math.min(2, Math.floor(5 * chance(x, y)));
}

export function poolAt({ at }, x, y) {
  if (at(x, y) !== '~') return undefined;
  return at(x, y - 1) === '~' ? TILES.pool : TILES.surface;
}

/** Plants, roots and the posts under planks. */
export function trimAt({ at }, x, y) {
  if ('#%^~'.includes(at(x, y))) return undefined;
  for (let above = y; above >= 0 && at(x, above) !== '#'; above--) {
    if (at(x - 1, above) + at(x, above) + at(x + 1, above) === '===' && at(x + 2, above) !== '=') return TILES.post;
  }
  if (at(x, y) !== '.' || chance(y, x) > 0.55) return undefined;
  if (at(x, y + 1) === '#') return TILES.plant + Math.floor(6 * chance(x, y));
  return at(x, y - 1) === '#' ? TILES.root + Math.floor(2 * chance(x, y)) : undefined;
}

/** Returns the object in a cell, positioned by the middle of its bottom edge. */
export function objectAt({ at }, x, y, signs) {
  const mark = at(x, y);
  const position = { x: 16 * x + 8, y: 16 * y + 16 };
  if (TYPES[mark]) return { type: TYPES[mark], ...position };
  if (signs[mark - 1]) return { type: 'sign', ...position, values: { text: signs[mark - 1] } };
  if (mark !== 'H' && mark !== 'V') return undefined;
  let cells = 0;
  while (mark === 'H' ? at(x + cells + 1, y) === '-' : at(x + 1, y - cells - 1) === '!') cells++;
  const values = mark === 'H' ? { acrossBy: 16 * (cells - 2) } : { upBy: 16 * cells };
  return { type: 'raft', x: position.x + (mark === 'H' ? 16 : 0), y: 16 * y + 10, values };
}
