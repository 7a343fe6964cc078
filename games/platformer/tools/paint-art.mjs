import { FOX } from './art/fox.mjs';
import { saveFont } from './art/lettering.mjs';
import { savePicture, saveText, sheet } from './art/pixels.mjs';
import { SCENERY } from './art/scenery.mjs';
import { COLUMNS, terrainOf } from './art/terrain.mjs';
import { THEMES } from './art/themes.mjs';
import { DEN, GLOW, ICONS, RAFT, THINGS } from './art/things.mjs';

const PLAYING = {
  idle: { durations: [0.7, 0.5, 0.6, 0.15] },
  run: { rate: 15 },
  cheer: { rate: 5 },
  beetle: { rate: 6 },
  burr: { rate: 8 },
  boing: { rate: 16, next: 'toadstool' },
  lit: { rate: 7 },
};

/** Writes the atlas in the form that `saveAtlas` does. */
function saveCast(cast) {
  const cells = Object.entries(cast).flatMap(([name, frames]) => frames.map((rows, index) => ({ name: name + index, rows })));
  const page = sheet(8, 24, cells.map(({ rows }) => rows));
  const frames = cells.map(({ name }, index) => {
    return { name, x: 24 * (index % 8), y: 24 * (index >> 3), width: 24, height: 24, pivotX: 0.5, pivotY: 2 / 3 };
  });
  const animations = Object.fromEntries(
    Object.entries(cast).map(([name, { length }]) => [name, { frames: Array.from({ length }, (_, index) => name + index), ...PLAYING[name] }]),
  );
  const pages = [{ file: 'cast.png', width: page[0].length, height: page.length }];
  savePicture('cast', page);
  saveText('cast.json', [JSON.stringify({ format: 'kinora-atlas', version: 1, name: 'cast', density: 1, rate: 10, pages, frames, animations })]);
}

saveCast({ ...FOX, ...THINGS, ...ICONS });
saveFont();
for (const [name, rows] of Object.entries({ den: DEN, raft: RAFT, glow: GLOW, dot: [['#fff']], icon: FOX.idle[0] })) savePicture(name, rows);
for (const [name, theme] of Object.entries(THEMES)) {
  savePicture(name, sheet(COLUMNS, 16, terrainOf(theme, name === 'meadow')));
  for (const [index, rows] of SCENERY[name](theme).entries()) savePicture(`${name}-${index}`, rows);
}
