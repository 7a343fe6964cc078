import { CAST, CAST_COLUMNS, CAST_FRAMES, CELL } from './art/cast.mjs';
import { saveFont } from './art/lettering.mjs';
import { savePicture, saveText, sheet } from './art/pixels.mjs';
import { SCENERY } from './art/scenery.mjs';
import { COLUMNS, terrainOf } from './art/terrain.mjs';
import { THEMES } from './art/themes.mjs';
import { DEN, GLOW, RAFT } from './art/things.mjs';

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
function saveCast() {
  const page = sheet(
    CAST_COLUMNS,
    CELL,
    CAST_FRAMES.map(({ rows }) => rows),
  );
  const frames = CAST_FRAMES.map(({ name }, index) => {
    const [x, y] = [CELL * (index % CAST_COLUMNS), CELL * Math.floor(index / CAST_COLUMNS)];
    return { name, x, y, width: CELL, height: CELL, pivotX: 0.5, pivotY: 1 };
  });
  const animations = Object.fromEntries(Object.keys(CAST).map((name) => [name, { frames: [], ...PLAYING[name] }]));
  for (const { animation, name } of CAST_FRAMES) animations[animation].frames.push(name);
  const pages = [{ file: 'cast.png', width: page[0].length, height: page.length }];
  const atlas = { format: 'kinora-atlas', version: 1, name: 'cast', density: 1, rate: 10, pages, frames, animations };
  savePicture('cast', page);
  saveText('cast.json', [JSON.stringify(atlas)]);
}

saveCast();
saveFont();
for (const [name, rows] of Object.entries({ den: DEN, raft: RAFT, glow: GLOW, dot: [['#fff']], icon: CAST.idle[0] }))
  savePicture(name, rows);
for (const [name, theme] of Object.entries(THEMES)) {
  savePicture(name, sheet(COLUMNS, 16, terrainOf(theme, name === 'meadow')));
  for (const [index, rows] of SCENERY[name](theme).entries()) savePicture(`${name}-${index}`, rows);
}
