import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { png } from '../../support/files.js';
import { layer, loadMap, properties, startMap, tag, tileset, tmx } from '../../support/maps.js';

const IDS = [1, 0x80000002, 0, 8];
const bytesOf = (ids) => Buffer.from(Uint32Array.from(ids).buffer);

/** Builds a Zstandard frame (RFC 8878). Each block is raw bytes, or an RLE block given as `[byte, length]`. */
function zstd(blocks, window = 0x58) {
  const parts = blocks.flatMap((block, index) => {
    const isRun = Array.isArray(block);
    const header = ((isRun ? block[1] : block.length) << 3) | (isRun ? 2 : 0) | (index === blocks.length - 1 ? 1 : 0);
    return [bytesOf([header]).subarray(0, 3), isRun ? Buffer.of(block[0]) : block];
  });
  return Buffer.concat([Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, window), ...parts]);
}

const PACKERS = { '': (bytes) => bytes, zlib: deflateSync, gzip: gzipSync, zstd: (bytes) => zstd([bytes]) };
const withData = (values, text, map = {}) =>
  tmx(map, tileset(), tag('layer', { name: 'Ground' }, tag('data', values, text)));
const packed = (compression, bytes, map) =>
  withData({ encoding: 'base64', compression }, bytes.toString('base64'), map);
const SET = { firstgid: 1, name: 'land', tilewidth: 16, tileheight: 16, image: 'land.png' };
const json = (own, map = {}) => ({
  ...{ orientation: 'orthogonal', width: 2, height: 2, tilewidth: 16, tileheight: 16, tilesets: [SET] },
  ...{ layers: [{ type: 'tilelayer', name: 'Ground', ...own }], ...map },
});
const GROUND = layer('Ground', [IDS.slice(0, 2), IDS.slice(2)]);
const external = (source) => tmx({}, tag('tileset', { firstgid: 1, source }), GROUND);
const withObjects = (map, ...objects) =>
  tmx(map, tileset(), tag('objectgroup', { name: 'Things', draworder: 'index' }, ...objects));
const part = (index) =>
  tag(
    'tile',
    { id: index, x: (index % 4) * 16, y: (index >> 2) * 16, width: 16, height: 16 },
    tag('image', { source: 'land.png' }),
  );

test.each([
  ['CSV', tmx({}, tileset(), GROUND)],
  ['CSV with a comma at its end', withData({ encoding: 'csv' }, `${IDS.join(' ,\r\n')},\n`)],
  ['XML tiles', withData({}, IDS.map((gid) => tag('tile', gid ? { gid } : {})).join(''))],
  ...Object.entries(PACKERS).flatMap(([compression, pack]) => [
    [`base64 ${compression}`, packed(compression, pack(bytesOf(IDS)))],
    [
      `JSON, base64 ${compression}`,
      { 'a.tmj': json({ encoding: 'base64', compression, data: pack(bytesOf(IDS)).toString('base64') }) },
    ],
  ]),
  ['zstd that asks for a window of 1 GB', packed('zstd', zstd([bytesOf(IDS)], 0xa0))],
  ['JSON by its content', { 'a.json': json({ data: IDS }) }],
  ['XML by its content', { a: tmx({}, tileset(), GROUND) }],
  [
    'chunks',
    withData(
      { encoding: 'csv' },
      [0, 1].map((y) => tag('chunk', { x: -1, y, width: 3, height: 1 }, `0,${IDS.slice(2 * y, 2 * y + 2)}`)).join(''),
      { infinite: 1 },
    ),
  ],
  ['JSON chunks', { 'a.tmj': json({ chunks: [{ x: 0, y: 0, width: 2, height: 2, data: IDS }] }, { infinite: true }) }],
  ['groups', tmx({}, tileset(), tag('group', {}, tag('group', {}, GROUND)))],
  [
    'a TSX file',
    { 'in/a.tmx': external('..\\sets\\a #1.tsx'), 'sets/a #1.tsx': tileset().replace('land.png', '../land.png') },
  ],
  ['a TSJ file', { 'a.tmx': external('a.tsj'), 'a.tsj': SET }],
  [
    'an absolute path from the computer of its author',
    { 'a.tmx': external('C:/Users/Ann/a.tsj'), 'a.tsj': { ...SET, image: '/home/ann/land.png' } },
  ],
  ['a collection', tmx({}, tag('tileset', { firstgid: 1 }, ...[0, 1, 7].map(part)), GROUND)],
  [
    'an embedded image',
    tmx({}, tileset(), GROUND).replace(
      /<image.*?<\/image>/s,
      tag('image', { format: 'png' }, tag('data', {}, png(64, 32).toString('base64'))),
    ),
  ],
])('one map saved as %s has the same tiles', async (_, files) => {
  const { render } = await startMap(files);
  const quads = render().map(({ texture: { region }, a, x, y }) => [region.x, region.y, a, x, y]);
  expect(quads).toEqual([
    [0, 0, 16, 0, 0],
    [16, 0, -16, 32, 0],
    [48, 16, 16, 16, 16],
  ]);
});

test("margin and spacing place a tileset's tiles, and ids go on from one tileset to the next", async () => {
  const map = await loadMap(
    tmx(
      {},
      tileset({ firstgid: 20, name: 'small', tilewidth: 10, tileheight: 12, margin: 1, spacing: 3 }),
      tileset({}, properties({ season: 'spring' })),
    ),
  );
  // (64 - 1 + 3) / 13 makes 5 columns.
  expect(map.tile(26)).toMatchObject({
    tileset: 'small',
    index: 6,
    texture: { region: { x: 14, y: 16, width: 10, height: 12 } },
  });
  expect(map.tile(8).tileset).toBe('land');
  expect(map.tilesets).toMatchObject([{ name: 'land', properties: { season: 'spring' } }, { firstId: 20 }]);
});

test('an infinite map is as large as the blocks of 16 cells that have tiles', async () => {
  const chunks = [
    [-20, 3, 1],
    [900000, 5, 0],
    [2, 16, 1],
  ].map(([x, y, id]) => tag('chunk', { x, y, width: 1, height: 1 }, id));
  expect(await loadMap(withData({ encoding: 'csv' }, chunks.join(''), { infinite: 1 }))).toMatchObject({
    x: -512,
    y: 0,
    width: 768,
    height: 512,
  });
});

describe('objects', () => {
  const objectsOf = async (map, ...objects) => (await loadMap(withObjects(map, ...objects))).objects;

  test('a tile is anchored at its bottom and a rectangle at its top, and each rotates around that corner', async () => {
    const size = { x: 10, y: 64, width: 20, height: 32 };
    const objects = await objectsOf(
      {},
      ...[{ gid: 1 }, {}, { gid: 1, rotation: 90 }, { rotation: 90 }].map((own) => tag('object', { ...size, ...own })),
    );
    const rounded = objects.map(({ x, y, centerX, centerY }) => [x, y, centerX, centerY].map(Math.round));
    expect(rounded).toEqual([
      [10, 32, 20, 48],
      [10, 64, 20, 80],
      [42, 64, 26, 74],
      [10, 64, -6, 74],
    ]);
    expect(objects[2].rotation).toBe(Math.PI / 2);
  });

  test('each shape is recognised', async () => {
    const inner = [
      '',
      '<ellipse/>',
      '<capsule/>',
      '<point/>',
      '<polygon points="0,0 8,-4 2,6"/>',
      '<polyline points="0,0 1,1"/>',
      '<text>a</text>',
    ];
    const objects = await objectsOf({}, ...inner.map((shape) => tag('object', { x: 5 }, shape)));
    expect(objects.map(({ shape }) => shape).join(' ')).toBe('rectangle ellipse capsule point polygon polyline text');
    expect(objects[4]).toMatchObject({
      x: 5,
      width: 8,
      height: 10,
      centerX: 9,
      centerY: 1,
      points: [{}, { x: 8, y: -4 }, {}],
    });
  });

  test('on an isometric map, positions are projected to where the objects appear', async () => {
    const cell = { x: 16, y: 0, width: 16, height: 16 };
    const [box, tile] = await objectsOf(
      { orientation: 'isometric', tilewidth: 32 },
      tag('object', cell),
      tag('object', { ...cell, gid: 1 }),
    );
    expect(box).toMatchObject({
      x: 48,
      y: 8,
      centerX: 48,
      centerY: 16,
      width: 32,
      points: [{}, { x: 16, y: 8 }, { x: 0, y: 16 }, {}],
    });
    expect(tile).toMatchObject({ x: 40, y: -8 });
  });

  test.each(['tx', 'tj'])(
    "a template in a .%s is fetched once, and each object's own values override it",
    async (extension) => {
      const templates = {
        tx: tag(
          'template',
          {},
          tag('tileset', { firstgid: 5, source: 'b.tsj' }),
          tag('object', { gid: 7, type: 'Foe', width: 9, height: 9 }, properties({ life: 3, speed: 1 })),
        ),
        tj: {
          type: 'template',
          tileset: { firstgid: 5, source: 'b.tsj' },
          object: { gid: 7, type: 'Foe', width: 9, height: 9, properties: { life: 3, speed: 1 } },
        },
      };
      const template = `in/foe.${extension}`;
      const file = withObjects(
        {},
        tag('object', { template, width: 4 }, properties({ life: 5 })),
        tag('object', { template, gid: 2 }),
      );
      const set = {
        ...SET,
        name: 'foes',
        image: '../land.png',
        tiles: [{ id: 2, properties: [{ name: 'flies', type: 'bool', value: true }] }],
      };
      const fetched = [];
      const { objects } = await loadMap(
        { 'a.tmx': file, [template]: templates[extension], 'in/b.tsj': set },
        {},
        fetched,
      );
      expect(objects).toMatchObject([
        {
          type: 'Foe',
          width: 4,
          height: 9,
          tile: { tileset: 'foes', index: 2 },
          properties: { life: 5, speed: 1, flies: true },
        },
        { type: 'Foe', width: 9, tile: { tileset: 'land', index: 1 }, properties: { life: 3 } },
      ]);
      expect(fetched.sort()).toEqual(['a.tmx', 'in/b.tsj', template, 'land.png']);
    },
  );

  test("a tile's collision shape may come from a template", async () => {
    const tile = tag(
      'tile',
      { id: 0 },
      tag('objectgroup', {}, tag('object', { template: 'edge.tx', y: 8, rotation: 270 })),
    );
    const map = await loadMap({
      'a.tmx': tmx({}, tileset({}, tile)),
      'edge.tx': tag('template', {}, tag('object', { width: 8, height: 16 })),
    });
    expect(map.tile(1).definition.shapes).toMatchObject([{ x: 0, y: 0, width: 16, height: 8 }]);
  });
});

test('properties keep their types, in both XML and JSON', async () => {
  const plain = [
    ['string', '007'],
    ['int', -3],
    ['float', 0.5],
    ['bool', false],
    ['color', '#80ff0000'],
    ['file', '../a.ogg'],
    ['object', 4],
  ];
  const listed = [...plain.map(([type, value]) => ({ name: type, type, value })), { name: '__proto__', value: 'x' }];
  const asXml = tag(
    'properties',
    {},
    ...listed.map((values) => tag('property', values)),
    '<property name="lines">a\nb</property>',
    tag('property', { name: 'class', type: 'class' }, properties({ deep: 1 })),
    tag('property', { name: 'list', type: 'list' }, tag('item', { type: 'int', value: 2 })),
  );
  const asJson = [
    ...listed,
    { name: 'lines', type: 'string', value: 'a\nb' },
    { name: 'class', type: 'class', value: { deep: 1 } },
    { name: 'list', type: 'list', value: [{ type: 'int', value: 2 }] },
  ];
  const wanted = {
    string: '007',
    int: -3,
    float: 0.5,
    bool: false,
    color: '#ff000080',
    file: 'x/a.ogg',
    object: 4,
    ['__proto__']: 'x',
    lines: 'a\nb',
    class: { deep: 1 },
    list: [2],
  };
  for (const file of [tmx({}, asXml), json({}, { layers: [], tilesets: [], properties: asJson })])
    expect(Object.entries((await loadMap({ 'x/y/a.tmx': file })).properties)).toEqual(Object.entries(wanted));
});

const flipped = (bytes, at) =>
  Buffer.from(bytes.map((byte, index) => (index === (at + bytes.length) % bytes.length ? byte ^ 1 : byte)));

test.each([
  [
    tmx(
      {},
      tileset(),
      layer('Ground', [
        [1, 0],
        [9, 0],
      ]),
    ),
    /layer "Ground" \(line 6\): cell \(0, 1\) has the tile id 9, which is in no tileset. It would be tile 8 of "land"/,
  ],
  [tmx({}, GROUND), /layer "Ground".* has the tile id 1, which is in no tileset/],
  [withObjects({}, tag('object', { id: 4, gid: 99 })), /layer "Things".*: object 4 .*has the tile id 99/],
  [external('gone.tsx'), /tileset "gone.tsx".*, which layer "Ground".* uses: .*no such file/],
  [
    { 'map.tmx': external('a.tsj'), 'a.tsj': { ...SET, image: 'gone.png' } },
    /tileset "a.tsj".*layer "Ground".*needs "gone.png"/,
  ],
  [{ 'map.tmx': external('a.tsx'), 'a.tsx': '<tileset' }, /tileset "a.tsx".*not valid XML/],
  [external('map.tmx'), /tileset "map.tmx".*it is a Tiled map, and not a tileset/],
  [
    withObjects({}, tag('object', { id: 4, template: 'gone.tx' })),
    /layer "Things".*object 4.*template "gone.tx": .*no such file/,
  ],
  [tmx({}, tag('imagelayer', { name: 'Sky' }, tag('image', { source: 'gone.png' }))), /layer "Sky".*needs "gone.png"/],
  [withData({ encoding: 'csv' }, '1,1,1'), /layer "Ground".*its data has 3 tiles, but 2x2 cells need 4/],
  [withData({ encoding: 'csv' }, '1,1,1,1,1'), /layer "Ground".*has 5 tiles/],
  [withData({ encoding: 'csv' }, '1,-1,1,1'), /layer "Ground".*tile 2 of its data is -1/],
  [
    withData({ encoding: 'csv' }, tag('chunk', { x: 16, y: 0, width: 2, height: 1 }, '1')),
    /layer "Ground".*the chunk at \(16, 0\): its data has 1 tile/,
  ],
  [withData({ encoding: 'hex' }, '01'), /layer "Ground".*"encoding" is "hex"/],
  [withData({ encoding: 'base64' }, '*'), /layer "Ground".*not valid base64/],
  [packed('', Buffer.alloc(15)), /layer "Ground".*has 15 bytes/],
  [packed('lzma', Buffer.alloc(16)), /layer "Ground".*compression is "lzma"/],
  ...['zlib', 'gzip', 'zstd'].flatMap((name) => [
    [packed(name, PACKERS[name](Buffer.alloc(12))), /layer "Ground".*has 3 tiles/],
    [
      packed(name, PACKERS[name](bytesOf(IDS)).subarray(0, -6)),
      new RegExp(`layer "Ground".*its ${name} data is damaged`),
    ],
  ]),
  [packed('zlib', flipped(deflateSync(bytesOf(IDS), { level: 0 }), 7)), /wrong checksum/],
  [packed('gzip', flipped(gzipSync(bytesOf(IDS)), -8)), /wrong checksum/],
  [tmx({ orientation: 'oblique' }), /"orientation" is "oblique", but it must be one of/],
  [tileset(), /it is a Tiled tileset, and not a map/],
  [tmx({ width: 1e5, height: 1e5 }), /it is 100000x100000 cells, which takes the map past its limit of 16777216/],
  // The first layer's data is invalid, but no data is read until the cells of all layers have been counted.
  [
    tmx({ width: 4096, height: 4096 }, tag('layer', { name: 'A' }), tag('layer', { name: 'B' })),
    /layer "B".* is 4096x4096 cells.*limit/,
  ],
  [
    withData({}, tag('chunk', { x: 0, y: 0, width: 9999, height: 9999 }), { infinite: 1 }),
    /layer "Ground".*chunk.*limit/,
  ],
])('a bad map is rejected with the file and the location of the error (%#)', async (files, wanted) => {
  const error = await loadMap(files).catch((thrown) => thrown);
  expect(error.message).toContain('"map.tmx"');
  expect(error.message).toMatch(wanted);
});

// Each is damaged at its end. The error would report that damage if decompression got that far.
test.each([
  ['zlib', () => deflateSync(Buffer.alloc(1 << 23)).subarray(0, -20)],
  ['gzip', () => gzipSync(Buffer.alloc(1 << 23)).subarray(0, -20)],
  ['zstd', () => Buffer.concat([zstd(Array(50000).fill([0, 1 << 17])), Buffer.of(1)])],
])('%s stops at the size that the map declares', async (name, make) => {
  await expect(loadMap(packed(name, make()))).rejects.toThrow(/layer "Ground".*has more than 4 tiles/);
});
