// A small file of each format, all of whose pages are 32 px square.
import { createLoader } from 'kinora/node';
import { folderWith, png } from './files.js';

export const page = png(32, 32);
export const box = (x, y, w, h) => ({ x, y, w, h });

export const createJs = {
  images: ['a.png', 'b.png'],
  framerate: 10,
  frames: [
    [0, 0, 8, 4],
    [8, 0, 8, 16, 1, 2, 12],
    [0, 0, 0, 0],
  ],
  animations: { stand: 0, run: [0, 1], jump: [1, 2, 'run', 2], fall: { frames: [2, 0], next: false, speed: 0.5 } },
};

export const createJsGrid = {
  images: ['a.png'],
  frames: { width: 8, height: 9, margin: 1, spacing: 2, regX: 4, regY: 9, count: 5 },
  animations: { run: [0, 4] },
};

export const texturePacker = {
  frames: {
    héros: {
      frame: box(2, 3, 10, 6),
      rotated: true,
      trimmed: true,
      spriteSourceSize: box(4, 6, 10, 6),
      sourceSize: { w: 20, h: 16 },
      anchor: { x: 0.25, y: 1 },
    },
    panel: { frame: box(10, 0, 12, 12), rotated: false, borders: { left: 2, top: 3, right: 4, bottom: 5 } },
  },
  animations: { blink: ['panel', 'héros'] },
  meta: { image: 'a.png', scale: '2' },
};

export const aseprite = {
  frames: [100, 200, 300].map((duration, at) => ({
    filename: `hero ${at}`,
    frame: box(at * 10, 0, 10, 12),
    spriteSourceSize: box(2, 1, 10, 12),
    sourceSize: { w: 16, h: 16 },
    duration,
  })),
  meta: {
    image: 'a.png',
    frameTags: [{ name: 'walk', from: 0, to: 2, direction: 'pingpong', repeat: '2' }],
    slices: [
      {
        name: 'panel',
        keys: [
          { frame: 0, bounds: box(3, 2, 8, 10), center: box(1, 2, 4, 5), pivot: { x: 2, y: 10 } },
          { frame: 2, bounds: box(0, 0, 4, 4) },
        ],
      },
    ],
  },
};

export const starling = `<?xml version="1.0" encoding="UTF-8"?>
<TextureAtlas imagePath="a.png">
  <SubTexture name="héros01" x="2" y="3" width="6" height="10" rotated="true" frameX="-4" frameY="-6" frameWidth="20" frameHeight="16" pivotX="5" pivotY="16"/>
  <SubTexture name="héros02" x="10" y="0" width="10" height="8"/>
  <SubTexture name="gap" x="0" y="0" width="0" height="0" frameX="0" frameY="0" frameWidth="7" frameHeight="9"/>
</TextureAtlas>
`;

export const libGdxOld = `
a.png
size: 32,32
format: RGBA8888
filter: Nearest,Nearest
repeat: none
héros
  rotate: true
  xy: 2, 3
  size: 10, 6
  orig: 20, 16
  offset: 4, 1
  index: 10
ui:panel
  rotate: false
  xy: 10, 0
  size: 12, 12
  split: 2, 4, 3, 5
  pad: 1, 1, 1, 1
  orig: 12, 12
  offset: 0, 0
  index: -1

b.png
format: RGBA8888
filter: Linear,Linear
repeat: none
héros
  rotate: false
  xy: 0, 0
  size: 8, 8
  orig: 8, 8
  offset: 0, 0
  index: 2
`;

/** The same atlas as `libGdxOld`. */
export const libGdxNew = `a.png
size:32,32
filter:Nearest,Nearest
héros
index:10
bounds:2,3,10,6
offsets:4,1,20,16
rotate:90
origin:3,4
ui:panel
bounds:10,0,12,12
split:2,4,3,5

b.png
size:32,32
héros
index:2
bounds:0,0,8,8
`;

export const fontJson = {
  info: { face: 'Café Sans', size: 12, unicode: 1 },
  common: { lineHeight: 14, base: 11, packed: 0 },
  pages: ['a.png', 'b.png'],
  chars: [
    { id: 65, x: 1, y: 2, width: 8, height: 9, xoffset: -1, yoffset: 2, xadvance: 7, page: 0, chnl: 15 },
    { id: 0x1f600, x: 10, y: 0, width: 12, height: 12, xoffset: 1, yoffset: 0, xadvance: 13, page: 1, chnl: 15 },
    { id: 32, x: 0, y: 0, width: 0, height: 0, xoffset: 0, yoffset: 0, xadvance: 3, page: 0, chnl: 15 },
  ],
  kernings: [{ first: 65, second: 0x1f600, amount: -2 }],
};

const recordsOf = ({ info, common, pages, chars, kernings }) => [
  ['info', info],
  ['common', common],
  ...pages.map((file, id) => ['page', { id, file }]),
  ...chars.map((glyph) => ['char', glyph]),
  ...kernings.map((pair) => ['kerning', pair]),
];
const pairsOf = (values, quote) =>
  Object.entries(values)
    .map(([name, value]) => (quote || typeof value === 'string' ? `${name}="${value}"` : `${name}=${value}`))
    .join(' ');

export const fontText = (font = fontJson) =>
  recordsOf(font)
    .map(([tag, values]) => `${tag} ${pairsOf(values)}\n`)
    .join('');

export function fontXml(font = fontJson) {
  const all = (wanted) =>
    recordsOf(font)
      .flatMap(([tag, values]) => (tag === wanted ? `<${tag} ${pairsOf(values, true)}/>\n` : []))
      .join('');
  const groups = ['page', 'char', 'kerning'].map((tag) => `<${tag}s>\n${all(tag)}</${tag}s>\n`);
  return `<font>\n${all('info')}${all('common')}${groups.join('')}</font>`;
}

export function fontBinary({ info, common, pages, chars, kernings } = fontJson) {
  const pack = (sizes, values) =>
    Buffer.from(values.flatMap((value, at) => Array.from({ length: sizes[at] }, (_, byte) => value >> (8 * byte))));
  const blocks = [
    [
      pack([2, 1, 1], [info.size, info.unicode << 6, info.charset ?? 0]),
      Buffer.alloc(10),
      Buffer.from(`${info.face}\0`),
    ],
    [pack([2, 2, 2, 2, 2, 1, 4], [common.lineHeight, common.base, 32, 32, pages.length, common.packed, 0])],
    pages.map((name) => Buffer.from(`${name}\0`)),
    chars.map((glyph) => pack([4, 2, 2, 2, 2, 2, 2, 2, 1, 1], Object.values(glyph))),
    kernings.map((pair) => pack([4, 4, 2], Object.values(pair))),
  ].map((parts) => Buffer.concat(parts));
  const headed = blocks.flatMap((block, at) => [pack([1, 4], [at + 1, block.length]), block]);
  return Buffer.concat([Buffer.from('BMF\x03'), ...headed]);
}

export const manifest = {
  path: './',
  manifest: ['a.png', { id: 'héros', src: 'b.png', type: 'image', data: { lives: 'three' }, loadTimeout: 9000 }],
};

export const asFile = (contents) =>
  typeof contents === 'string' || contents instanceof Uint8Array ? contents : JSON.stringify(contents, null, 1);
export const asFiles = (files) => Object.fromEntries(Object.entries(files).map(([name, one]) => [name, asFile(one)]));

/** Loads the first of these files from a folder that also has the pages. */
export function loadFirst(files, options = {}) {
  const base = folderWith({ 'a.png': page, 'b.png': page, ...asFiles(files) });
  return createLoader({ base }).load({ src: Object.keys(files)[0], ...options });
}

/** Lays a text out in a bitmap font, and returns the letters' positions and the total width. */
export function setText(font, text) {
  const style = { wrapWidth: 0, letterSpacing: 0, lineHeight: 0, align: 'left', baseline: 'top' };
  const { tiles, box } = font.layOut({ text, ...style });
  return [
    box.width,
    ...tiles.map(({ x, y, texture }) => [x, y, texture.width, texture.height, texture.key.split('#')[0]]),
  ];
}
