import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { wav } from '../../support/files.js';
import { asFile, asFiles, createJs, loadFirst, page } from '../../support/samples.js';
import { late, serve } from '../../support/server.js';

const nested = (src) => ({ src, type: 'manifest' });

async function serveFiles(files, options) {
  const site = await serve(asFiles(files));
  return { site, loader: createLoader({ base: site.url, ...options }) };
}

test("items load by PreloadJS's types, and emit their events in order with their ids and data", async () => {
  const manifest = [
    { src: 'slow.txt', data: { level: 1 } },
    { id: '__proto__', src: 'a.png' },
    { id: 'sheet', src: 'sheet.json', type: 'spritesheet' },
    { id: 'raw', src: 'sheet.json', type: 'json' },
    'code.js',
    'slow.txt',
  ];
  const files = { 'm.json': { path: 'art', manifest }, 'art/sheet.json': createJs, 'art/code.js': 'run()' };
  const { site, loader } = await serveFiles({ ...files, 'art/a.png': page, 'art/b.png': page }, { ordered: true });
  site.routes['art/slow.txt'] = late(30, 'slow');
  const announced = [];
  loader.on('file', ({ id, data }) => announced.push(data ? [id, data] : id));
  const record = await loader.load('m.json');
  expect(announced).toEqual([['slow.txt', { level: 1 }], '__proto__', 'sheet', 'raw', 'code.js', 'm.json']);
  expect([Object.getPrototypeOf(record), ...Object.keys(record)]).toEqual([
    null,
    'slow.txt',
    '__proto__',
    'sheet',
    'raw',
    'code.js',
  ]);
  expect([record.sheet.frames.length, record.raw, record['code.js']]).toEqual([3, createJs, 'run()']);
  expect(loader.get('sheet')).toBe(record.sheet);
  expect(site.asked()).toHaveLength(6);
});

test("an item's request options are applied", async () => {
  const manifest = [
    { src: 'get.txt', values: { level: 2 }, headers: { 'X-Key': 'k' }, withCredentials: true },
    { src: 'post.txt', method: 'post', values: { name: 'é' } },
    { src: 'never.txt', loadTimeout: '30' },
  ];
  const { site, loader } = await serveFiles(
    { 'm.json': { manifest }, 'get.txt': 'a', 'post.txt': 'b' },
    { retries: 0 },
  );
  site.routes['never.txt'] = () => {};
  await expect(loader.load('m.json')).rejects.toThrow(/"never.txt".*0\.03 s/);
  const sent = (name) => site.requests.filter(({ path }) => path === name);
  expect(sent('get.txt')).toMatchObject([{ search: '?level=2', method: 'GET', headers: { 'x-key': 'k' } }]);
  expect(sent('post.txt')).toMatchObject([{ search: '', method: 'POST', body: 'name=%C3%A9' }]);
});

test("a sound's data gives its limit and its sprites", async () => {
  const audioSprite = [{ id: 'hit', startTime: 250, duration: '500' }];
  const manifest = [
    { id: 'few', src: 's.wav', data: '3' },
    { id: 'cut', src: { wav: 's.wav' }, data: { channels: 2, audioSprite } },
    { id: 'tagged', src: 's.wav', data: 'footstep' },
  ];
  const { few, cut, tagged } = await loadFirst({ 'm.json': { manifest }, 's.wav': wav(1) });
  expect([few.limit, cut.limit, cut.sprite('hit').duration, tagged.limit]).toEqual([3, 2, 0.5, Infinity]);
});

test('page-relative paths cost one failed request, and a missing first item does not hide the rest', async () => {
  const names = ['1.png', '2.png', '3.png', '4.png'];
  const images = Object.fromEntries(names.map((name) => [`art/${name}`, page]));
  const { site, loader } = await serveFiles({ 'data/m.json': { path: 'art/', manifest: names }, ...images });
  await loader.load('data/m.json');
  expect(site.asked().sort()).toEqual([...Object.keys(images), 'data/art/1.png', 'data/m.json']);

  delete site.routes['art/1.png'];
  const other = createLoader({ base: site.url });
  await expect(other.load('data/m.json')).rejects.toMatchObject({ failures: [{ id: '1.png', src: 'art/1.png' }] });
  expect(other.get('4.png').width).toBe(32);
});

test('paths are relative to the manifest that lists them, and the same name in two folders is two items', async () => {
  const files = {
    'cdn/g.zip/a/m.json': { manifest: ['../i.png', 'x.txt', 'data:text/plain,hi', nested('b\\n.json')] },
    'cdn/g.zip/a/b/n.json': { manifest: ['x.txt'] },
    'cdn/g.zip/i.png': page,
    'cdn/g.zip/a/x.txt': 'outer',
    'cdn/g.zip/a/b/x.txt': 'inner',
  };
  const site = await serve(asFiles(files));
  const record = await createLoader({ base: `${site.url}cdn/g.zip/` }).load('a/m.json?v=2');
  expect(record).toMatchObject({ 'x.txt': 'outer', 'a/b/x.txt': 'inner', 'data:text/plain,hi': 'hi' });
  expect(site.asked().sort()).toEqual(Object.keys(files).sort());
});

test.each([
  [1, 0, 30],
  [6, 0, 30],
  [6, 30, 0],
])(
  'manifests that refer to each other give the same items, and each is fetched once (%i connections)',
  async (connections, ...waits) => {
    const list = (own, ...others) => asFile({ manifest: [...others.map(nested), `${own}.txt`, 'a.json'] });
    const site = await serve({
      'a.json': list('a', 'b.json', 'c.json'),
      'b.json': late(waits[0], list('b', 'a.json', 'd.json')),
      'c.json': late(waits[1], list('c', 'd.json', 'c.json')),
      'd.json': list('d', 'b.json'),
      ...Object.fromEntries([...'abcd'].map((name) => [`${name}.txt`, name])),
    });
    const record = await createLoader({ base: site.url, connections }).load('a.json');
    expect(Object.values(record).join('')).toBe('dbca');
    expect(site.asked().sort()).toEqual(Object.keys(site.routes).sort());
  },
);

test('a nested manifest with no type is flattened too, and a cycle of such manifests is an error', async () => {
  const files = { 'm.json': { manifest: ['n.json'] }, 'n.json': { manifest: [{ id: 'hero', src: 'a.png' }] } };
  expect(Object.keys(await loadFirst(files))).toEqual(['hero']);
  await expect(loadFirst({ ...files, 'n.json': { manifest: ['m.json'] } })).rejects.toThrow(
    'it has a circular dependency on itself',
  );
});

test('manifests nest to 32 levels and no further', async () => {
  const chain = (length) =>
    Object.fromEntries(
      Array.from({ length }, (_, at) => [
        `${at}.json`,
        { manifest: [at + 1 < length ? nested(`${at + 1}.json`) : 'a.png'] },
      ]),
    );
  expect(Object.keys(await loadFirst(chain(32)))).toEqual(['a.png']);
  await expect(loadFirst(chain(33))).rejects.toThrow('deeper than the limit of 32 levels');
});

test('a broken item or nested manifest is named, and the rest stay usable', async () => {
  const manifest = ['a.png', 'b.png', nested('n.json')];
  const { loader } = await serveFiles({ 'm.json': { manifest }, 'a.png': page, 'n.json': '{ "manifest": [' });
  await expect(loader.load('m.json')).rejects.toThrow(
    /"b.png".*404.*\nthe nested manifest "n.json": line 1, column 16/,
  );
  expect(loader.get('a.png').width).toBe(32);
});

test('a retry fetches only the item and the nested manifest that were missing', async () => {
  const manifest = ['a.png', 'b.png', nested('n.json')];
  const { site, loader } = await serveFiles({ 'm.json': { manifest }, 'a.png': page });
  await expect(loader.load('m.json')).rejects.toMatchObject({ failures: [{ id: 'b.png' }, { id: 'n.json' }] });
  Object.assign(site.routes, { 'b.png': page, 'n.json': '{ "manifest": [] }' });
  site.requests.length = 0;
  expect(Object.keys(await loader.load('m.json'))).toEqual(['a.png', 'b.png']);
  expect(site.asked().sort()).toEqual(['b.png', 'n.json']);
});

test.each([
  [{ src: 's.js', type: 'javascript' }, undefined],
  [{ src: 's.js', type: 'jsonp', callback: 'give' }, 7],
])('%j runs only if the game asked for a manifest by that type', async (item, value) => {
  const inner = { 'n.json': { manifest: [item] }, 's.js': 'give(7)' };
  const outers = [item, nested('n.json'), { ...nested('n.json'), headers: { a: 'b' } }];
  for (const outer of outers) {
    const files = { 'm.json': { manifest: [outer] }, ...inner };
    await expect(loadFirst(files)).rejects.toThrow(`item 0 ("s.js") is a script. To let it run, ask for`);
    expect(Object.entries(await loadFirst(files, { type: 'manifest' }))).toEqual([['s.js', value]]);
  }
});

test.each([
  [['a.png', { id: 'b' }], 'item 1: "src" is missing'],
  [['a.png', 7], 'item 1 is 7, but it must be a URL'],
  [[{ src: 'a.png', type: 'picture' }], 'item 0 ("a.png"): "type" is "picture", but it must be one of image,'],
  [[{ src: 'a.png', method: 'DELETE' }], '"method" is "DELETE"'],
  [[{ ...nested('a.js'), callback: 'give' }], 'has a "callback", so it is a script'],
  [['a.png', 'b.png'].map((src) => ({ id: 'x', src })), 'item 1 ("b.png") has the id "x", which "a.png" also has'],
])('a broken manifest is rejected with the location of the error (%#)', async (manifest, message) => {
  await expect(loadFirst({ 'm.json': { manifest } })).rejects.toThrow(message);
});

test('a path of absurd length is rejected', async () => {
  const files = { 'm.json': { path: 'a/'.repeat(3000), manifest: ['a.png'] } };
  await expect(loadFirst(files)).rejects.toThrow('no longer than 4096 characters');
});
