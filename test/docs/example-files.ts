// The files that the manual's examples load.
import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { fromRoot, png } from '../support/files.js';
import { ldtk, ldtkLevel } from '../support/map-samples.js';
import { layer, tag, tileset, tmx } from '../support/maps.js';
import { aseprite, fontText } from '../support/samples.js';

/** One of the fonts that come with the packaged Chromium, out of its tar file. */
function readFont() {
  const tar = brotliDecompressSync(readFileSync(fromRoot('node_modules/@sparticuz/chromium/bin/fonts.tar.br')));
  const header = tar.lastIndexOf('OpenSans-Bold.ttf') & ~511;
  return tar.subarray(
    header + 512,
    header + 512 + Number.parseInt(tar.toString('ascii', header + 124, header + 136), 8),
  );
}

const tone = (extension) => readFileSync(fromRoot(`test/assets/sound/tones/tone.${extension}`));
const named = (names, contents) => Object.fromEntries(names.split(' ').map((name) => [name, contents]));
const objects = ['Hero', 'Coin'].map((type, index) =>
  tag('object', { id: index + 1, type, gid: 1, x: 0, y: 16, width: 16, height: 16 }),
);
const tiles = ['Brick', 'Spikes'].map((type, id) => tag('tile', { id, type }));
const cave = JSON.stringify({ ...ldtk, levels: [{ ...ldtkLevel, identifier: 'Cave' }] });

export const FILES = {
  ...named('hero.png', png(338, 48)),
  ...named('ship.png art/ship.png a.png b.png art/a.png land.png maps/land.png', png(64, 32)),
  ...named('hero.json art/hero.json', JSON.stringify(aseprite).replace('"walk"', '"run"')),
  ...named('hum.ogg shot.ogg theme.ogg', tone('ogg')),
  'title.fnt': fontText(),
  'words.txt': 'one\ntwo',
  'fonts/Lato-Bold.woff2': readFont(),
  'maps/land.world': JSON.stringify({ type: 'world', maps: [{ fileName: 'cave.tmx', x: 32, y: 0 }] }),
  'maps/cave.tmx': tmx({}),
  'maps/one.tmx': tmx(
    { width: 5, height: 5 },
    tileset({}, ...tiles),
    layer('Ground', Array(5).fill([1, 1, 1, 1, 1])),
    tag('objectgroup', { name: 'Things' }, ...objects),
  ),
  'project.ldtk': cave.replace('{"value":2}', '{"value":2,"identifier":"stone"},{"value":3,"identifier":"plank"}'),
};
