// Generates maps for the cases that the corpus lacks: every stagger, flip flag, render order and object alignment.
// The tiles overlap, so that a wrong drawing order is visible.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';

const attributesOf = (values) =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
const tag = (name, values, ...children) => `<${name}${attributesOf(values)}>${children.join('\n')}</${name}>`;

/** Draws four 32x48 tiles, with a margin and spacing of 2. Each tile is asymmetric, so that a wrong flip is visible. */
function paintSheet() {
  const canvas = createCanvas(138, 52);
  const context = canvas.getContext('2d');
  for (const [index, color] of ['#c33', '#3a3', '#36d', '#cb2'].entries()) {
    const parts = [
      [color, 0, 0, 32, 48],
      ['#fff', 2, 2, 8, 40],
      ['#000', 10, 2, 18, 8],
      ['#f0f', 14, 24, 8, 8],
    ];
    for (const [fillStyle, x, ...rest] of parts)
      Object.assign(context, { fillStyle }).fillRect(2 + 34 * index + x, 2 + rest[0], rest[1], rest[2]);
  }
  return canvas.toBuffer('image/png');
}

const image = (values) => tag('image', { source: 'sheet.png', width: 138, height: 52, ...values });
const tileset = (values, ...children) =>
  tag(
    'tileset',
    { firstgid: 1, name: 'set', tilewidth: 32, tileheight: 48, margin: 2, spacing: 2, ...values },
    ...children,
  );
const PLAIN = tileset({}, image());
const SHIFTED = tileset({}, tag('tileoffset', { x: 5, y: -3 }), image({ trans: 'ff00ff' }));

/** Returns a tile layer whose cells cycle through every combination of the flip bits in the mask `flags`. */
function layer(flags, values = {}) {
  const ids = Array.from({ length: 42 }, (_, index) =>
    index % 5 === 4 ? 0 : (index & flags) * 2 ** 28 + 1 + ((index + (index >> 2)) % 4),
  );
  return tag('layer', { name: 'tiles', width: 7, height: 6, ...values }, tag('data', { encoding: 'csv' }, ids.join()));
}

function objects(values = {}) {
  const objectOf = (_, index) => {
    const transform = {
      x: 30 + (index % 4) * 45,
      y: 150 - (index >> 2) * 30 + (index % 3) * 7,
      rotation: [0, 0, 90, 30][index >> 2],
    };
    return tag('object', {
      id: index + 1,
      gid: (index % 8) * 2 ** 29 + 1 + (index % 4),
      ...transform,
      ...(index % 3 ? { width: 32, height: 48 } : { width: 64, height: 48 }),
    });
  };
  return tag('objectgroup', { name: 'objects', ...values }, ...Array.from({ length: 16 }, objectOf));
}

const map = (values, ...children) =>
  tag('map', { orientation: 'orthogonal', width: 7, height: 6, tilewidth: 32, tileheight: 32, ...values }, ...children);

function* listMaps() {
  for (const renderorder of ['right-down', 'right-up', 'left-down', 'left-up'])
    yield [renderorder, map({ renderorder }, SHIFTED, layer(14))];
  yield ['isometric', map({ orientation: 'isometric', tilewidth: 48, tileheight: 24 }, SHIFTED, layer(14))];
  for (const orientation of ['staggered', 'hexagonal']) {
    for (const [staggeraxis, staggerindex] of ['x odd', 'x even', 'y odd', 'y even'].map((pair) => pair.split(' '))) {
      const grid = { orientation, staggeraxis, staggerindex, tilewidth: 40, hexsidelength: 14 };
      yield [
        `${orientation}-${staggeraxis}-${staggerindex}`,
        map(grid, PLAIN, layer(orientation === 'hexagonal' ? 15 : 14)),
      ];
    }
  }
  yield ['hexagonal-odd-side', map({ orientation: 'hexagonal', staggeraxis: 'x', hexsidelength: 13 }, PLAIN, layer(0))];
  yield ['objects', map({}, SHIFTED, objects())];
  yield ['objects-by-index', map({}, PLAIN, objects({ draworder: 'index' }))];
  // This map is drawn in index order, because tmxrasterizer sorts by the isometric y. Tiled's editor and Kinora sort by the screen's y.
  yield [
    'objects-isometric',
    map({ orientation: 'isometric', tilewidth: 64 }, SHIFTED, objects({ draworder: 'index' })),
  ];
  for (const objectalignment of ['topleft', 'center', 'right', 'bottom'])
    yield [`objects-${objectalignment}`, map({}, tileset({ objectalignment }, image()), objects())];
  const nestedLayer = layer(0, { offsetx: -4, opacity: 0.8, tintcolor: '#80ffc0' });
  yield [
    'groups',
    map({}, PLAIN, tag('group', { offsetx: 11, offsety: 9, opacity: 0.7, tintcolor: '#ffc080' }, nestedLayer)),
  ];
  yield [
    'repeats',
    map({}, tag('imagelayer', { repeatx: 1, repeaty: 1, offsetx: 9, offsety: 5 }, image({ trans: 'ffffff' }))),
  ];
  const frames = [2, 3, 1].map((tileid) => tag('frame', { tileid, duration: 150 }));
  yield ['animated', map({}, tileset({}, image(), tag('tile', { id: 0 }, tag('animation', {}, ...frames))), layer(0))];
}

/** Writes the maps and their tileset image into a folder, and returns the maps' file names. */
export function writeMaps(folder) {
  writeFileSync(join(folder, 'sheet.png'), paintSheet());
  return [...listMaps()].map(([name, text]) => {
    writeFileSync(join(folder, `${name}.tmx`), text);
    return `${name}.tmx`;
  });
}
