// Files of any size in each format. Each function takes a number of records.
import { createCanvas } from '@napi-rs/canvas';

const PAGE_NAME = 'page.png';
const SOUND_NAME = 'second.wav';
/** For 8,000 samples of 8 bits, which last a second. */
const WAV_HEADER = '52494646641f000057415645666d74201000000001000100401f0000401f00000100080064617461401f0000';

/** Creates the files that the inputs refer to. */
export const createNamedFiles = () => ({
  [PAGE_NAME]: createCanvas(256, 256).toBuffer('image/png'),
  [SOUND_NAME]: Buffer.concat([Buffer.from(WAV_HEADER, 'hex'), Buffer.alloc(8000, 128)]),
});

const RUN = 8;
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const nameOf = (at) => `frame${at}`;
const cellOf = (at) => ({ x: (at % 16) * 16, y: ((at >> 4) % 16) * 16 });
/** Calls `make` for each run of frames, with the run's name and first frame. */
const runs = (count, make) => many(Math.floor(count / RUN), (at) => make(`run${at}`, at * RUN));
const attributes = (values, quote = '"') =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${quote}${value}${quote}`)
    .join(' ');

const packedFrame = (at) => ({
  frame: { ...cellOf(at), w: 12, h: 14 },
  rotated: at % 2 === 0,
  trimmed: true,
  spriteSourceSize: { x: 1, y: 1, w: 12, h: 14 },
  sourceSize: { w: 16, h: 16 },
});

const COMMON = { lineHeight: 16, base: 12 };
const codeOf = (at) => 0x10000 + at;
const glyphOf = (at) => ({
  id: codeOf(at),
  ...cellOf(at),
  width: 12,
  height: 14,
  xoffset: 0,
  yoffset: 1,
  xadvance: 13,
  page: 0,
  chnl: 15,
});
const kerningOf = (at) => ({ first: codeOf(at), second: codeOf(at >> 1), amount: -1 });

function binaryFont(count) {
  const pack = (sizes, values) => {
    const bytes = Buffer.alloc(sizes.reduce((sum, size) => sum + size));
    values.reduce((at, value, index) => bytes.writeIntLE(value, at, sizes[index]), 0);
    return bytes;
  };
  const blocks = [
    pack([2, 1, 12], [16, 64]),
    pack([2, 2, 11], Object.values(COMMON)),
    Buffer.from(`${PAGE_NAME}\0`),
    Buffer.concat(many(count, (at) => pack([4, 2, 2, 2, 2, 2, 2, 2, 1, 1], Object.values(glyphOf(at))))),
    Buffer.concat(many(count, (at) => pack([4, 4, 2], Object.values(kerningOf(at))))),
  ];
  return Buffer.concat([
    Buffer.from('BMF\x03'),
    ...blocks.flatMap((block, at) => [pack([1, 4], [at + 1, block.length]), block]),
  ]);
}

const asJson = (make) => (count) => JSON.stringify(make(count), null, 1);
const asLines = (make) => (count) => make(count).flat().join('\r\n');
const level = (at) => ({ name: `wall ${at} é`, ...cellOf(at) });

const ROW = 64;
const TILE = { tilewidth: 16, tileheight: 16 };
const rowOf = (at) => many(ROW, (column) => (at + column) % 257);
const objectOf = (at) => ({ id: at + 1, name: nameOf(at), gid: 1 + (at % 256), ...cellOf(at) });
const ldtkLevelOf = (at) => ({
  ...{ identifier: nameOf(at), pxWid: 256, pxHei: 64 },
  layerInstances: [
    {
      ...{ __identifier: 'Ground', __type: 'Tiles', layerDefUid: 2, __tilesetDefUid: 1 },
      ...{ __cWid: 16, __cHei: 4, __gridSize: 16 },
      gridTiles: many(ROW, (cell) => ({ px: Object.values(cellOf(cell)), t: (at + cell) % 256 })),
    },
  ],
});

export const INPUTS = {
  'plain.json': ['JSON', asJson((count) => many(count, level))],
  'plain.xml': [
    'XML',
    asLines((count) => ['<level>', many(count, (at) => `<wall ${attributes(level(at))}>&lt;</wall>`), '</level>']),
  ],
  'createjs.json': [
    'CreateJS sheets',
    asJson((count) => ({
      images: [PAGE_NAME],
      frames: many(count, (at) => [...Object.values(cellOf(at)), 12, 14, 0, 6, 7]),
      animations: Object.fromEntries(
        runs(count, (name, first) => [name, [first, first + RUN - 1, `run${Math.max(first / RUN - 1, 0)}`]]),
      ),
    })),
  ],
  'packer.json': [
    'TexturePacker',
    asJson((count) => ({
      frames: Object.fromEntries(many(count, (at) => [nameOf(at), packedFrame(at)])),
      animations: Object.fromEntries(runs(count, (name, first) => [name, many(RUN, (at) => nameOf(first + at))])),
      meta: { image: PAGE_NAME },
    })),
  ],
  'aseprite.json': [
    'Aseprite',
    asJson((count) => ({
      frames: many(count, (at) => ({ filename: nameOf(at), ...packedFrame(at), duration: 100 })),
      meta: { image: PAGE_NAME, frameTags: runs(count, (name, from) => ({ name, from, to: from + RUN - 1 })) },
    })),
  ],
  'starling.xml': [
    'Starling',
    asLines((count) => [
      `<TextureAtlas imagePath="${PAGE_NAME}">`,
      many(count, (at) => `<SubTexture ${attributes({ name: nameOf(at), ...cellOf(at), width: 12, height: 14 })}/>`),
      '</TextureAtlas>',
    ]),
  ],
  'saved.json': [
    'saved atlases',
    asJson((count) => ({
      ...{ format: 'kinora-atlas', version: 1, density: 1, pages: [{ file: PAGE_NAME, width: 256, height: 256 }] },
      frames: many(count, (at) => ({ name: nameOf(at), ...cellOf(at), width: 12, height: 14 })),
    })),
  ],
  'text.fnt': [
    'BMFont text',
    asLines((count) => [
      `common ${attributes(COMMON, '')}`,
      `page id=0 file="${PAGE_NAME}"`,
      many(count, (at) => `char ${attributes(glyphOf(at), '')}`),
      many(count, (at) => `kerning ${attributes(kerningOf(at), '')}`),
    ]),
  ],
  'xml.fnt': [
    'BMFont XML',
    asLines((count) => [
      `<font><common ${attributes(COMMON)}/><pages><page id="0" file="${PAGE_NAME}"/></pages><chars>`,
      many(count, (at) => `<char ${attributes(glyphOf(at))}/>`),
      '</chars><kernings>',
      many(count, (at) => `<kerning ${attributes(kerningOf(at))}/>`),
      '</kernings></font>',
    ]),
  ],
  'json.fnt': [
    'BMFont JSON',
    asJson((count) => ({
      common: COMMON,
      pages: [PAGE_NAME],
      chars: many(count, glyphOf),
      kernings: many(count, kerningOf),
    })),
  ],
  'binary.fnt': ['BMFont binary', binaryFont],
  'map.tmx': [
    'Tiled XML',
    asLines((count) => [
      `<map width="${ROW}" height="${count}" ${attributes(TILE)}><tileset firstgid="1" ${attributes(TILE)}>`,
      `<image source="${PAGE_NAME}"/></tileset><layer><data encoding="csv">`,
      many(count, (at) => `${rowOf(at)},`),
      '</data></layer><objectgroup>',
      many(count, (at) => `<object ${attributes(objectOf(at))}/>`),
      '</objectgroup></map>',
    ]),
  ],
  'map.tmj': [
    'Tiled JSON',
    asJson((count) => ({
      ...{ ...TILE, width: 8, height: 8, infinite: true, tilesets: [{ firstgid: 1, image: PAGE_NAME, ...TILE }] },
      layers: [
        {
          type: 'tilelayer',
          chunks: many(count, (at) => ({ x: 0, y: 16 * at, width: 8, height: 8, data: rowOf(at) })),
        },
        { type: 'objectgroup', objects: many(count, objectOf) },
      ],
    })),
  ],
  'map.ldtk': [
    'LDtk',
    asJson((count) => ({
      defs: {
        tilesets: [{ uid: 1, identifier: 'Land', relPath: PAGE_NAME, tileGridSize: 16, __cWid: 16, __cHei: 16 }],
        layers: [{ uid: 2, identifier: 'Ground' }],
      },
      levels: many(count, ldtkLevelOf),
    })),
  ],
  'manifest.json': [
    'manifests',
    asJson((count) => ({
      manifest: many(count, (at) => ({
        id: nameOf(at),
        src: `data:text/plain,${at}`,
        type: 'text',
        data: packedFrame(at),
      })),
    })),
  ],
  'sprites.json': [
    'audio sprite maps',
    asJson((count) => ({
      src: SOUND_NAME,
      sprite: Object.fromEntries(many(count, (at) => [nameOf(at), [at % 500, 100]])),
    })),
  ],
};
