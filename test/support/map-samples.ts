// A sample of each kind of map file, which uses most of the format's features.
import { deflateSync } from 'node:zlib';
import { layer, properties, tag, tileset, tmx } from './maps.js';

const packed = deflateSync(Buffer.from(Uint32Array.of(1, 2, 0, 0x40000003).buffer)).toString('base64');
/** The ids 1, 2, 0 and 3, sixteen times, as the `zstd` program packs them. */
const ZSTD = 'KLUv/QRYnQAAUAEAAAACAAMAAAACAO2ZlAygCCrQyFY=';

export const tsx = tileset(
  { name: 'forêt', margin: 0, spacing: 0 },
  tag('tileoffset', { x: 1, y: 2 }),
  tag(
    'tile',
    { id: 0, type: 'Rock' },
    properties({ solid: true }),
    tag('objectgroup', {}, tag('object', { x: 1, y: 2, width: 8, height: 4 })),
    tag('animation', {}, tag('frame', { tileid: 1, duration: 100 })),
  ),
);

export const tx = tag(
  'template',
  {},
  tag('tileset', { firstgid: 1, source: 'set.tsx' }),
  tag('object', { name: 'épée', gid: 2, width: 16, height: 16 }),
);

export const xmlMap = tmx(
  { backgroundcolor: '#102030' },
  properties({ title: 'Café', par: 30 }),
  tag('tileset', { firstgid: 1, source: 'set.tsx' }),
  layer(
    'Ground',
    [
      [1, 2],
      [3, 0],
    ],
    { opacity: 0.5 },
  ),
  tag(
    'group',
    { offsetx: 4 },
    tag('layer', { name: 'Packed' }, tag('data', { encoding: 'base64', compression: 'zlib' }, packed)),
  ),
  tag('layer', { width: 8, height: 8 }, tag('data', { encoding: 'base64', compression: 'zstd' }, ZSTD)),
  tag('imagelayer', { parallaxx: 0.5, repeatx: 1 }, tag('image', { source: 'land.png' })),
  tag(
    'objectgroup',
    {},
    tag('object', { id: 1, x: 2.5, y: 3, template: 'thing.tx' }),
    tag('object', { id: 2 }, '<polygon points="0,0 4,1 2,5"/>'),
  ),
);

export const jsonMap = {
  ...{ orientation: 'hexagonal', width: 2, height: 2, tilewidth: 16, tileheight: 16, hexsidelength: 8, infinite: true },
  properties: [{ name: 'café', type: 'int', value: 3 }],
  tilesets: [
    {
      ...{ firstgid: 1, name: 'land', tilewidth: 16, tileheight: 16, image: 'land.png' },
      tiles: [
        { id: 0, animation: [{ tileid: 1, duration: 100 }], objectgroup: { objects: [{ width: 4, height: 4 }] } },
      ],
    },
  ],
  layers: [
    {
      type: 'tilelayer',
      name: 'Ground',
      tintcolor: '#ff8000',
      chunks: [{ x: -2, y: 0, width: 2, height: 1, data: [1, 2] }],
    },
    { type: 'group', layers: [{ type: 'imagelayer', image: 'land.png', offsety: 2 }] },
    {
      type: 'objectgroup',
      objects: [
        { id: 1, gid: 2, rotation: 30 },
        { polyline: [{ x: 1, y: 2 }] },
        { text: { text: 'Hi', pixelsize: 9 } },
      ],
    },
  ],
};

const ldtkLayer = (__identifier, __type, layerDefUid, own) => ({
  __identifier,
  __type,
  layerDefUid,
  __cWid: 2,
  __cHei: 2,
  __gridSize: 16,
  ...own,
});
const field = (__identifier, __type, __value) => ({ __identifier, __type, __value });

export const ldtkLevel = {
  ...{ identifier: 'Café', pxWid: 32, pxHei: 32, worldX: 64, worldY: 8, __bgColor: '#102030' },
  fieldInstances: [field('music', 'FilePath', 'sounds/a.ogg')],
  layerInstances: [
    ldtkLayer('Things', 'Entities', 3, {
      __pxTotalOffsetX: 2,
      entityInstances: [
        {
          ...{
            __identifier: 'Door',
            iid: 'a1',
            px: [8, 32],
            __pivot: [0.5, 1],
            width: 8,
            height: 16,
            __tags: ['exit'],
          },
          __tile: { tilesetUid: 1, x: 16, y: 0, w: 16, h: 32 },
          fieldInstances: [
            field('keys', 'Array<Int>', [1, 2]),
            field('to', 'EntityRef', { entityIid: 'b2' }),
            field('note', 'String', null),
          ],
        },
      ],
    }),
    ldtkLayer('Walls', 'IntGrid', 2, {
      ...{ __tilesetDefUid: 1, __opacity: 1, intGridCsv: [0, 0, 1, 2] },
      autoLayerTiles: [
        { px: [16, 16], t: 1, f: 1 },
        { px: [0, 16], t: 2 },
        { px: [13, 15], t: 5, a: 0.5 },
      ],
    }),
  ],
};

export const ldtk = {
  ...{ jsonVersion: '1.5.3', defaultGridSize: 16, worldLayout: 'Free' },
  defs: {
    tilesets: [
      {
        ...{ uid: 1, identifier: 'Land', relPath: 'land.png', tileGridSize: 16, __cWid: 4, __cHei: 2 },
        ...{ enumTags: [{ enumValueId: 'Wet', tileIds: [2] }], customData: [{ tileId: 2, data: 'deep' }] },
      },
    ],
    layers: [
      { uid: 3, identifier: 'Things' },
      {
        ...{ uid: 2, identifier: 'Walls', parallaxFactorX: 0, intGridValuesGroups: [{ uid: 1, identifier: 'hard' }] },
        intGridValues: [{ value: 1, identifier: 'dirt', groupUid: 1 }, { value: 2 }],
      },
    ],
  },
  levels: [ldtkLevel],
};
