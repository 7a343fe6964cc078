import { createLoader } from 'kinora/node';
import { expect } from 'vitest';
import { testCorpus } from '../../support/corpus.js';
import { CORPUS } from '../../support/files.js';

const load = (src) => createLoader({ base: CORPUS }).load(src);

testCorpus(['atlas'], 'an atlas loads', async (path, { frameCount, animationNames, totalDurationMs }) => {
  const atlas = await load(path);
  const ownFrames = atlas.frames.filter(({ key }) => key.startsWith(atlas.pages[0].key));
  expect([atlas.key, ownFrames.length]).toEqual([path, frameCount]);
  // Either of two related packs brings the other.
  if (path.includes('multi-pack')) expect([atlas.frames.length, ...atlas.animations.keys()]).toEqual([5, 'star']);
  else expect([...atlas.animations.keys()].sort()).toEqual(animationNames);
  if (totalDurationMs) expect(atlas.reel('').duration * 1000).toBeCloseTo(totalDurationMs);
});

testCorpus(['bmfont'], 'a bitmap font loads', async (path, { lineHeight }) => {
  expect(await load(path)).toMatchObject({ key: path, lineHeight: lineHeight * (path.includes('@0.5x') ? 2 : 1) });
});

testCorpus(['manifest'], 'a manifest loads', async (path, { itemCount }) => {
  expect(Object.values(await load(path)).filter(({ width }) => width > 0)).toHaveLength(itemCount);
});

testCorpus(['audio'], 'a sound loads with no type given', async (path, { spriteNames = [] }) => {
  expect((await load(path)).spriteNames.sort()).toEqual(spriteNames);
});

testCorpus(['tiled'], 'a Tiled map loads', async (path, { width, height, objectCount }) => {
  const map = await load(path);
  expect([map.key, map.columns, map.rows, map.objects.length]).toEqual([path, width, height, objectCount]);
});
