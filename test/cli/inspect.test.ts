import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { layeredSprite } from '../support/aseprite-files.js';
import { testCorpus } from '../support/corpus.js';
import { CORPUS, folderWith, fromRoot, png } from '../support/files.js';
import { ldtk, ldtkLevel, tsx, tx, xmlMap } from '../support/map-samples.js';
import { aseprite, asFiles, createJs, fontText, libGdxOld, page } from '../support/samples.js';
import { serve } from '../support/server.js';
import { kinora } from './command-line.js';

const inspectFirst = (files, ...flags) =>
  kinora('inspect', join(folderWith(asFiles(files)), Object.keys(files)[0]), ...flags);
const factsOf = async (files, ...flags) => JSON.parse((await inspectFirst(files, '--json', ...flags)).out);

testCorpus(
  ['atlas', 'bmfont', 'webfont', 'manifest', 'audio', 'tiled', 'ldtk'],
  'the facts agree',
  async (path, facts) => {
    const { out, code, errors } = await kinora('inspect', join(CORPUS, path), '--json');
    expect([code, errors]).toEqual([0, '']);
    expect(JSON.parse(out)).toMatchObject({
      ...facts,
      missing: facts.spriteNames ? ['notes.ac3', 'notes.m4a'] : [],
      problems: [],
    });
  },
);

test.each([
  [{ 'a #1 100%.PNG': png(5, 7) }, { kind: 'image', format: 'png', width: 5, height: 7 }],
  [{ 'a.jpg': png(5, 7) }, { kind: 'image', format: 'png' }],
  [{ 'a.json': { level: 1 } }, { kind: 'json', keys: ['level'] }],
  [{ 'a.json': '7' }, { kind: 'json', root: 'number' }],
  [{ a: '<level><wall/></level>' }, { kind: 'xml', root: 'level', childCount: 1 }],
  [{ 'a.txt': '[one]\r\ntwo\r\n' }, { kind: 'text', lineCount: 2, bytes: 12 }],
  [{ a: Buffer.of(1, 2, 3) }, { kind: 'binary', bytes: 3 }],
  [
    { 's.atlas': libGdxOld, 'a.png': page },
    { format: 'libGDX', frameCount: 3, animationNames: ['héros'], missing: ['b.png'] },
  ],
  [
    { 's.ase': layeredSprite },
    {
      format: 'Aseprite file',
      width: 2,
      frameCount: 3,
      totalDurationMs: 350,
      layerNames: ['sky', 'off', 'in', 'héros'],
      references: [],
      problems: [],
    },
  ],
  [
    { 's.json': aseprite, 's.png': page },
    { references: [{ name: 'a.png', path: expect.stringMatching(/s\.png$/) }], missing: [] },
  ],
  [{ 'a.txt': fontText() }, { kind: 'bmfont', glyphCount: 3, missing: ['a.png', 'b.png'] }],
  [{ 's.json': { images: ['a.png'], frames: { width: 8, height: 16 } }, 'a.png': page }, { frameCount: 8 }],
  [{ 's.json': { images: ['a.png'], frames: { width: 8, height: 16 } } }, { frameCount: null }],
  [
    { 's.json': aseprite, 'a.png': png(8, 8) },
    { problems: [expect.stringContaining('frame "hero 0" ends at (10, 12)')] },
  ],
  [
    { 'in/m.json': { manifest: ['a.png', 'a.ogg|a.mp3'] }, 'a.png': page, 'a.mp3': '' },
    { itemCount: 2, missing: ['a.ogg'] },
  ],
  [
    { 'a.tmx': xmlMap, 'thing.tx': tx },
    { kind: 'tiled', nonEmptyCells: 54, objectCount: 2, missing: ['land.png', 'set.tsx'], problems: [] },
  ],
  [
    { 'a.tmx': xmlMap, 'thing.tx': tx, 'set.tsx': tsx, 'land.png': png(32, 16) },
    { missing: [], problems: [expect.stringMatching(/layer "Ground".*tile id 3/)] },
  ],
  [
    { 'a.ldtk': { ...ldtk, levels: [{ ...ldtkLevel, layerInstances: null, externalRelPath: 'b.ldtkl' }] } },
    { kind: 'ldtk', levels: [{ name: 'Café', width: 32 }], missing: ['b.ldtkl'] },
  ],
])('a file is described (%#)', async (files, facts) => {
  expect(await factsOf(files)).toMatchObject(facts);
});

test('missing files are listed without failing, and a file on a server is not fetched', async () => {
  const site = await serve();
  const images = ['a.png', 'art\\gone.png', `${site.url}far.png`];
  const { code, out } = await inspectFirst({ 's.json': { ...createJs, images }, 'a.png': page });
  expect(out).toMatch(
    /atlas \(CreateJS\).*frames +3\n.*fall, jump, run, stand\n +found .*a\.png\n +remote .*MISSING +art\\gone/s,
  );
  expect([code, site.requests]).toEqual([0, []]);
});

test('the page and the encoding can be given', async () => {
  const base = folderWith({ 'é.png': page });
  const files = { 'm.json': Buffer.from('{ "manifest": ["é.png"] }', 'latin1') };
  expect(await factsOf(files, '--base', base, '--encoding', 'latin1')).toMatchObject({ ids: ['é.png'], missing: [] });
});

test.each([
  [{ 'a.json': '{ "a": }' }, [], 'line 1, column 8'],
  [{ 'a.json': '' }, [], 'the file is empty'],
  [{ 'a.json': { level: 1 } }, ['--type', 'atlas'], 'it is not an atlas'],
  [{ 'a.png': 'no picture' }, [], 'it is not an image'],
  [{ 'a.woff': 'no font' }, [], 'it is not a WOFF'],
  [{ 'a.fnt': fontText().replace('y=2', 'y=') }, [], 'line 5: "y" is ""'],
])('a file that cannot be read fails with its name and the reason (%#)', async (files, flags, reason) => {
  const { code, out, errors } = await inspectFirst(files, ...flags);
  expect([code, out]).toEqual([1, '']);
  expect(errors).toContain(`${Object.keys(files)[0]}: ${reason}`);
});

test('no text from a file reaches the terminal as a control code', async () => {
  const name = 'a\x1b[2J\x9b\u202e\r\nMISSING\x7f';
  const files = { 's.json': { ...createJs, images: [name, name], animations: { [name]: 0 } } };
  const outputs = [
    await inspectFirst(files),
    await inspectFirst(files, '--json'),
    await inspectFirst({ 'a.json': name }),
  ];
  for (const { out, errors } of outputs) expect(out + errors).toMatch(/^(?!.*\nMISSING)[ -~\n]+$/s);
  expect(JSON.parse(outputs[1].out).animationNames).toEqual([name]);
});

test.each([
  [['dance']],
  [['inspect']],
  [['inspect', 'a', 'b']],
  [['inspect', 'a', '--jason']],
  [['inspect', 'a', '--type=x']],
])('%j is a usage error that points to the help', async (args) => {
  expect(await kinora(...args)).toMatchObject({ code: 2, out: '', errors: expect.stringContaining('--help') });
});

test('the built command prints its help, and sets its exit code', async () => {
  const built = (...args) => promisify(execFile)(process.execPath, [fromRoot('dist/esm/cli/main.js'), ...args]);
  expect((await built('--help')).stdout).toContain('inspect');
  expect((await built('inspect', '-h')).stdout).toContain('--json');
  await expect(built('inspect', 'gone.json')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no such file'),
  });
});
