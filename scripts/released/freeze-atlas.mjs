import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeAtlas } from './describe-atlas.mjs';
import { builtUrl } from './import-with.mjs';

const PAGES = ['cast.png', 'meadow.png'];

/** It uses every part of the format. */
const CONTENTS = {
  name: 'héro',
  density: 2,
  pixelArt: true,
  rate: 20,
  frames: [
    { name: 'stand', x: 0, y: 0, width: 8, height: 12, pivotX: 0.5, pivotY: 1 },
    { page: 1, x: 9, y: 0, width: 6, height: 10, turned: true, trim: { x: 2, y: 4, width: 16, height: 20 } },
    { name: 'panel', page: 1, x: 16, y: 16, width: 24, height: 24 },
  ],
  durations: [0.1, 0.2, 0.3],
  animations: {
    idle: { frames: [0, 2], yoyo: true },
    hop: { frames: [1, 0], durations: [0.1, 0.25], next: 'idle' },
    fall: { frames: ['panel'], loop: false },
  },
  slices: {
    border: [
      {
        frame: 2,
        bounds: { x: 1, y: 1, width: 20, height: 20 },
        center: { x: 4, y: 4, width: 10, height: 10 },
        pivot: { x: 3, y: 5 },
      },
    ],
  },
};

/** Writes an atlas with the writer behind the clone's `saveAtlas`, which itself needs a browser to encode the pages. */
export async function freezeAtlas(clone, folder) {
  const { readAtlas } = await import(builtUrl(clone, 'index.js'));
  const { createLoader } = await import(builtUrl(clone, 'platform/node/index.js'));
  const { writeAtlas } = await import(builtUrl(clone, 'assets/formats/atlas/saved-atlas.js'));
  const base = join(folder, 'atlas');
  mkdirSync(base, { recursive: true });
  for (const page of PAGES) copyFileSync(join(clone, 'games/platformer/assets', page), join(base, page));
  const textures = await createLoader({ base }).loadAll(PAGES);
  const pages = textures.map(({ width, height }, index) => ({ file: PAGES[index], width, height }));
  const atlas = readAtlas({ format: 'kinora-atlas', version: 1, pages, ...CONTENTS }, textures);
  writeFileSync(join(base, 'saved.json'), writeAtlas(atlas, PAGES));
  writeFileSync(join(base, 'expected.json'), `${JSON.stringify(describeAtlas(atlas), null, 2)}\n`);
}
