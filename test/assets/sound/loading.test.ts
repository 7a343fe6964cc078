import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { CORPUS, folderWith, hasCorpus, wav } from '../../support/files.js';
import { serve, silence, typed } from '../../support/server.js';
import { ranged } from '../../support/sounds.js';

const loadFrom = (files, entry) => createLoader({ base: folderWith(files) }).load(entry);

test.each([
  ['sfx/a.ogg|sfx/a.wav|sfx/a.mp3'],
  [{ src: 'sfx/a', extensions: ['ogg', '.wav', 'mp3'] }],
  [{ src: 'sfx/a.MP3', extensions: ['ac3', 'wav', 'mp3'] }],
])('the duration of %j comes from the first alternative that exists', async (entry) => {
  const files = { 'sfx/a.wav': wav(0.5), 'sfx/a.mp3': wav(2), 'sfx/a.ac3': 'not read' };
  expect((await loadFrom(files, entry)).duration).toBe(0.5);
});

test('each alternative has the base and the query, and one that returns an HTML page is skipped', async () => {
  const site = await serve({ 'sfx/a.v2.ogg': typed('text/html', '<!doctype html><p>'), 'sfx/a.v2.wav': wav(1) });
  const loader = createLoader({ base: site.url, query: 'v=3' });
  const [sound] = await loader.loadAll([{ src: 'a.v2', extensions: ['ogg', 'wav', 'mp3'] }], { base: 'sfx' });
  expect([sound.key, sound.duration]).toEqual(['sfx/a.v2', 1]);
  expect(site.requests.map(({ path, search }) => path + search)).toEqual(['sfx/a.v2.ogg?v=3', 'sfx/a.v2.wav?v=3']);
});

test('an error names the alternative that is missing or damaged', async () => {
  await expect(loadFrom({}, 'a.ogg|a.wav')).rejects.toThrow('"a.ogg": there is no such file');
  await expect(loadFrom({ 'a.wav': 'RIFF' }, 'a.ogg|a.wav')).rejects.toThrow('"a.wav": it is not a WAV');
});

test('one sound that is listed twice is fetched once, and loading completes once', async () => {
  const site = await serve({ 'a.wav': wav(1) });
  const loader = createLoader({ base: site.url });
  let completions = 0;
  loader.on('complete', () => completions++);
  const [first, second, limited] = await loader.loadAll(['a.wav', './a.wav', { src: 'a.wav', limit: 2 }]);
  expect([site.asked(), completions, first === second, limited.limit]).toEqual([['a.wav'], 1, true, 2]);
});

test('a sound that never answers times out with an error that names it', async () => {
  const loader = createLoader({ base: (await serve({ 'a.wav': silence })).url, timeout: 0.05, retries: 0 });
  await expect(loader.load('a.wav')).rejects.toThrow(/"a\.wav".*timed out/);
});

test('music that streams is measured from one range, and has the same length from a server that has no ranges', async () => {
  const bytes = wav(100);
  const site = await serve({ 'ranges.wav': ranged(bytes), 'whole.wav': bytes });
  const sounds = await createLoader({ base: site.url }).loadAll(
    ['ranges.wav', 'whole.wav'].map((src) => ({ src, stream: true })),
  );
  expect(sounds).toMatchObject(Array(2).fill({ duration: 100, bus: 'music' }));
  expect(site.requests.map(({ headers }) => headers.range)).toEqual(['bytes=0-65535', 'bytes=0-65535']);
});

test("a range that comes without the file's size is not mistaken for the whole file", async () => {
  const site = await serve({ 'a.wav': ranged(wav(100), false) });
  expect((await createLoader({ base: site.url }).load({ src: 'a.wav', stream: true })).duration).toBe(100);
});

test("sprites are sounds of their own, with their file's options", async () => {
  const sprites = JSON.parse('{"hit":{"start":0.5,"duration":0.25},"__proto__":{"start":0,"duration":0.1}}');
  const sound = await loadFrom({ 'a.wav': wav(1) }, { src: 'a.wav', sprites, limit: 2, interrupt: 'late', bus: 'ui' });
  expect(sound.spriteNames).toEqual(['hit', '__proto__']);
  expect(sound.sprite('hit')).toMatchObject({
    key: 'a.wav#hit',
    duration: 0.25,
    limit: 2,
    interrupt: 'late',
    bus: 'ui',
  });
  expect(() => sound.sprite('toString')).toThrow('has no sprite "toString". Its sprites are "hit", "__proto__"');
});

test.each([
  [{ sprites: { hit: { start: 500, duration: 250 } } }, 'the sprite "hit" starts at 500 s, but the sound ends at 1 s'],
  [{ sprites: { hit: [0, 1] } }, 'Check the sprite "hit"'],
  [{ extensions: 'ogg' }, 'a list of extensions'],
  [{ interrupt: 'oldest' }, 'one of "none", "any", "early", "late"'],
])('%j is rejected', async (options, message) => {
  await expect(loadFrom({ 'a.wav': wav(1) }, { src: 'a.wav', ...options })).rejects.toThrow(message);
});

test.each([
  ['beside it', 'all.wav'],
  ['from the page', 'sfx/all.wav'],
  ["by its tool's output folder", 'build\\out\\all.wav'],
])('a map finds the sound that it names %s', async (_, name) => {
  const map = JSON.stringify({ resources: ['all.ogg', name], spritemap: { hit: { start: 0.25, end: 1 } } });
  const sound = await loadFrom({ 'sfx/all.json': map, 'sfx/all.wav': wav(1) }, { src: 'sfx/all.json', type: 'sound' });
  expect([sound.key, sound.duration, sound.sprite('hit').duration]).toEqual(['sfx/all.json', 1, 0.75]);
});

test.skipIf(!hasCorpus)('every sound of the corpus loads, and has the same length when it streams', async () => {
  const expected = Object.entries(JSON.parse(readFileSync(join(CORPUS, 'expected.json'), 'utf8')));
  const entries = expected.filter(([, { kind }]) => kind === 'audio');
  const loader = createLoader({ base: CORPUS });
  expect(entries.length).toBeGreaterThan(0);
  for (const [src, { spriteNames = [] }] of entries) {
    const [sound, streamed] = await loader.loadAll([false, true].map((stream) => ({ src, type: 'sound', stream })));
    expect(sound.duration, src).toBeGreaterThan(0.1);
    expect(streamed.duration, src).toBeCloseTo(sound.duration, 6);
    expect(sound.spriteNames.sort(), src).toEqual(spriteNames);
    for (const name of spriteNames) expect(sound.sprite(name).duration).toBe(1);
  }
});
