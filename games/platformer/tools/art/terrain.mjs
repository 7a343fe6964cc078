import { chance, collage, INK, mirrored, outlined, picture, sketch, standing } from './pixels.mjs';

/** Where each kind of tile starts in a theme's sheet. A ground tile adds 1, 2, 4 and 8 if it is open above, right, below and left. */
export const TILES = {
  ground: 0,
  deep: 16,
  plank: 19,
  crumbling: 22,
  spikes: 23,
  surface: 24,
  pool: 28,
  plant: 29,
  root: 35,
  wall: 37,
  post: 38,
};
export const COLUMNS = 8;

const tile = (colorAt) => picture(16, 16, colorAt);

function soilAt({ soil }, x, y, seed) {
  const stones = [0, 1].map((index) => [2 + 11 * chance(seed, index), 3 + 7 * index + 3 * chance(index, seed)]);
  const isStone = (atX, atY) => stones.some(([u, v], index) => Math.hypot((atX - u) / 1.5, atY - v) < 1.2 + index / 2);
  if (isStone(x, y)) return soil[1];
  return isStone(x, y - 1) || chance(x + 16 * seed, y) < 0.025 ? soil[3] : soil[2];
}

function ground(theme, open) {
  const { turf, soil } = theme;
  return tile((x, y) => {
    const [top, right, bottom, left] = [y, 15 - x, 15 - y, x].map((depth, side) => (open & (1 << side) ? depth : 99));
    const [across, down] = [Math.min(left, right), Math.min(top, bottom)];
    const depth = Math.min(across, down, across + down - 2);
    const fringe = 5 + [0, 1, 2, 1, 0, 0, 1, 0][x % 8];
    if (depth <= 0) return depth < 0 ? undefined : INK;
    if (top <= fringe) return turf[top < 3 ? 0 : top < fringe ? 1 : 2];
    if (top === fringe + 1 || bottom < 3) return soil[3];
    if (across === 1) return soil[left === 1 ? 0 : 1];
    const lit = Math.min(across + Math.round(chance(y >> 1) * 1.5), top - 7);
    return lit < 4 || (lit < 6 && (x + y) % 2) ? soil[1] : soilAt(theme, x, y, open + 5);
  });
}

const WOOD = { k: INK, t: '#e8b878', b: '#b57a48', B: '#74452f' };
const plank = (isEnd) =>
  tile((x, y) => {
    if (y > 5 || (isEnd && x === 0 && y % 5 === 0)) return undefined;
    if (y % 5 === 0 || (isEnd && x === 0)) return WOOD.k;
    return WOOD[x % 8 === 7 || y === 4 || (y === 2 && x % 8 === 3) ? 'B' : y === 1 ? 't' : 'b'];
  });

const CRUMBLING = sketch(
  { k: INK, t: '#f5dca8', b: '#d8a870', B: '#a87450' },
  `.kkkkkkkkkkkkkk. kttttttktttttttk ktbbbbBktbbbbbBk ktbbbBktbbbbbbBk ktbbbbBktbbbbbBk kBBbbbbBktbbBBBk
   kkkBBbbBktBBkkkk kttkkBBkkBkktttk ktbttkkttkttbbBk ktbbbtktbbbbbbBk ktbbbBktbbbbbbBk ktbbbbBktbbbbbBk
   ktbbbbBktbbbbBBk kBbbbBktbbbbBBBk kBBBBBkBBBBBBBBk .kkkkkkkkkkkkkk.`,
);

const SPIKE = sketch({ w: '#fff', s: '#b8c0dc', r: '#f2506a' }, '.r. .r. .w. wws wws wss wss');
const SPIKES = outlined(collage(16, 16, ...[1, 6, 11].map((x) => [SPIKE, x, 9])));

const surface = ({ water }, frame) =>
  tile((x, y) => {
    const depth = y - 5 - Math.round(1.2 * Math.sin(((x + 4 * frame) * Math.PI) / 8));
    return depth < 0 ? undefined : water[depth < 1 ? 0 : depth < 5 || (depth < 7 && (x + y) % 2) ? 1 : 2];
  });

const PLANTS = [
  '....a.... .a..a..a. .b.ab.ab. ..bbc.bc. ..bcbbc..',
  'a.... b..a. .b.b. .cbc.',
  '.f. fFf .f. .c. bc. .cb .c.',
  '.F....... FfF...... .F.....F. .c....FfF .cb....F. bc....bc. .c.....c.',
  '...ssss... .ssssSSS.. ssSSSSSSD. sSSSSSSDDD',
  '.....aaaa..... ...aabbbbaa... ..abbbbFbbbb.. .abbFbbbbbbbc. abbbbbbbbFbbcc abbbbbcbbbbccc bbcbbcccbccccc .cccccccccccc.',
];
const CRYSTALS = ['...f... ..ffF.. ..fFF.. f.fFF.. fFfFF.f fFfFFfF .FfFFF.', '.f... ffF.. fFF.f fFFfF'];
const ROOTS = [
  '.c...c. .b...c. .c...b. cb...a. .b..... .c..... .bc.... .a.....',
  'sSSSSDD .sSSSD. .sSSD.. ..SSD.. ..SD... ...D... ...D...',
];

/** A theme's tiles, in the order of `TILES`. */
export function terrainOf(theme, isGreen) {
  const { turf, soil, bloom, water } = theme;
  const palette = { a: turf[0], b: turf[1], c: turf[2], f: bloom[0], F: bloom[1], s: soil[0], S: soil[1], D: soil[2] };
  const plants = isGreen ? PLANTS : PLANTS.toSpliced(2, 2, ...CRYSTALS);
  return [
    ...Array.from({ length: 16 }, (_, open) => ground(theme, open)),
    ...[1, 2].map((seed) => tile((x, y) => soilAt(theme, x, y, seed))),
    tile((x, y) => soil[chance(x, y) < 0.02 ? 3 : 2]),
    ...[plank(true), plank(false), mirrored(plank(true))],
    CRUMBLING,
    SPIKES,
    ...[0, 1, 2, 3].map((frame) => surface(theme, frame)),
    tile((x, y) => water[y % 8 === 3 && (x + y) % 16 < 3 ? 1 : 2]),
    ...plants.map((rows) => standing(sketch(palette, rows))),
    ...ROOTS.map((rows) => collage(16, 16, [sketch(palette, rows), 4, 0])),
    tile((x, y) => (y % 8 === 7 || (x + (y & 8)) % 16 === 3 ? INK : soil[3])),
    tile((x, y) => (x < 6 || x > 9 ? undefined : WOOD[x === 6 || x === 9 ? 'k' : y === 9 ? 'b' : 'B'])),
  ];
}
