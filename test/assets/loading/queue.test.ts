import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { png } from '../../support/files.js';
import { answer, gate, inTurn, late, serve } from '../../support/server.js';

async function startLoader(routes, options = {}) {
  const site = await serve(routes);
  const loader = createLoader({ base: site.url, ...options });
  const [heard, shares] = [[], []];
  for (const name of ['start', 'file', 'error', 'complete'])
    loader.on(name, (event) => heard.push(event?.id ? `${name} ${event.id}` : name));
  loader.on('progress', ({ share }) => shares.push(share));
  return { site, loader, heard, shares };
}

const texts = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.txt`, late(15, `${at}`)]));

test('a file, a list and a record load in their own shapes, and can be looked up by id', async () => {
  const { loader } = await startLoader({ 'a.txt': 'A', 'sub/b.txt': 'B', 'sub/c.txt': 'C' });
  const data = [];
  loader.on('file', (event) => data.push(event.data));
  expect(await loader.load('a.txt')).toBe('A');
  expect(await loader.loadAll(['b.txt', { src: 'c.txt', id: 'see', data: 7 }], { base: 'sub' })).toEqual(['B', 'C']);
  expect(await loader.loadAll({ first: 'a.txt' })).toEqual({ first: 'A' });
  expect([['a.txt', 'b.txt', 'see', 'first'].map((id) => loader.get(id)), data.filter(Boolean)]).toEqual([
    ['A', 'B', 'C', 'A'],
    [7],
  ]);
  expect(() => loader.get('sea')).toThrow(/nothing has loaded as "sea".*"see"/);
});

test('__proto__ is an ordinary name', async () => {
  const { loader } = await startLoader({ 'a.constructor': 'A' }, { formats: {} });
  const assets = await loader.loadAll(JSON.parse('{ "__proto__": "a.constructor" }'));
  expect([Object.entries(assets), loader.get('__proto__'), loader.has('toString')]).toEqual([
    [['__proto__', 'A']],
    'A',
    false,
  ]);
});

test.each([1, 3])('no more than %d files are fetched at once', async (connections) => {
  const { site, loader } = await startLoader(texts(9), { connections });
  await loader.loadAll(Object.keys(site.routes));
  expect(site.mostAtOnce).toBe(connections);
});

test('the limit can be changed while files wait', async () => {
  const held = gate();
  const { loader } = await startLoader({ 'held.txt': held, ...texts(2) }, { connections: 1 });
  const [first, rest] = [loader.load('held.txt'), loader.loadAll(['0.txt', '1.txt'])];
  await held.response;
  loader.connections = 6;
  expect(await rest).toEqual(['0', '1']);
  await held.open('at last');
  expect(await first).toBe('at last');
});

test.each([
  [false, ['start', 'file quick.txt', 'file slow.txt', 'complete']],
  [true, ['start', 'file slow.txt', 'file quick.txt', 'complete']],
])('with ordered: %s, the events are %j', async (ordered, wanted) => {
  const slow = gate();
  const quick = (response) => response.end('', () => setTimeout(() => slow.open(''), 100));
  const { loader, heard } = await startLoader({ 'slow.txt': slow, 'quick.txt': quick }, { ordered });
  await loader.loadAll(['slow.txt', 'quick.txt']);
  expect(heard).toEqual(wanted);
});

test('one file is fetched once, under any names, types and spellings, now or later', async () => {
  const { site, loader, heard } = await startLoader({ 'art/a.png': png(4, 4) });
  const list = { a: 'art/a.png', b: '.\\art\\..\\art\\a.png', dense: { src: 'art/a.png', density: 2 } };
  const { a, b, dense } = await loader.loadAll(list);
  expect([a === b, a.key, dense.width, heard.filter((event) => event === 'complete')]).toEqual([
    true,
    'art/a.png',
    2,
    ['complete'],
  ]);
  await loader.load({ src: `${site.url}art/a.png`, type: 'binary' });
  expect(site.asked()).toEqual(['art/a.png']);
});

test('progress goes by bytes, and not by files', async () => {
  const [small, large] = [gate(), gate()];
  const { loader, shares } = await startLoader({ 'small.bin': small, 'large.bin': large });
  const loading = loader.loadAll(['small.bin', 'large.bin']);
  const arrived = (bytes) => expect.poll(() => loader.progress.bytes).toBe(bytes);
  (await large.response).writeHead(200, { 'content-length': 90000 }).write(Buffer.alloc(1));
  await arrived(1);
  await small.open(Buffer.alloc(10000));
  await arrived(10001);
  expect(loader.progress.share).toBeCloseTo(0.1, 3);
  (await large.response).write(Buffer.alloc(49999));
  await arrived(60000);
  expect(loader.progress).toMatchObject({ share: expect.closeTo(0.6, 3), settled: 1, total: 2 });
  await large.open(Buffer.alloc(40000));
  await loading;
  expect(shares.at(-1)).toBe(1);
});

test('progress never decreases despite unknown sizes, retries and dependencies, and at 1 every asset is ready', async () => {
  const unsized = (response) =>
    response.write(Buffer.alloc(30000), () => setTimeout(() => response.end(Buffer.alloc(9)), 30));
  const routes = {
    'list.own': 'big.bin',
    'big.bin': late(40, Buffer.alloc(500000)),
    'unsized.bin': unsized,
    'shy.txt': inTurn(answer(503), 'hi'),
  };
  const { loader, shares } = await startLoader(routes, {
    formats: { own: async (file) => file.load(await file.text()) },
  });
  const ids = ['list.own', 'unsized.bin', 'shy.txt'];
  const usable = [];
  loader.on('progress', ({ share }) => share === 1 && usable.push(ids.every((id) => loader.has(id))));
  await loader.loadAll(ids);
  expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  expect([shares[0] < 0.5, usable]).toEqual([true, [true]]);
});

test('one failure loses nothing else, and a retry fetches only that', async () => {
  const { site, loader, heard } = await startLoader({ 'a.txt': 'A', 'c.txt': 'C' });
  const list = ['a.txt', { src: 'b.txt', id: 'bee', data: 2 }, 'c.txt'];
  const error = await loader.loadAll(list).catch((thrown) => thrown);
  expect(error.message).toBe(
    `cannot load the asset "bee" ("b.txt") from ${site.url}b.txt: the server answered 404 Not Found`,
  );
  expect(error).toMatchObject({ name: 'LoadError', failures: [{ id: 'bee', src: 'b.txt', data: 2 }] });
  expect([heard.sort(), loader.get('c.txt')]).toEqual([
    ['complete', 'error bee', 'file a.txt', 'file c.txt', 'start'],
    'C',
  ]);
  site.routes['b.txt'] = 'B';
  expect([await loader.loadAll(list), site.asked().slice(3)]).toEqual([['A', 'B', 'C'], ['b.txt']]);
});

test('a broken file is fetched again, but one whose image was missing is not', async () => {
  const read = async (file) => Promise.all((await file.json()).map((name) => file.load(name)));
  const { site, loader } = await startLoader({ 'set.json': '["a.png", ', 'a.png': png(1, 1) });
  const attempt = async () => [
    await loader.load({ src: 'set.json', read }).catch(({ message }) => message),
    site.requests
      .splice(0)
      .map(({ path }) => path)
      .sort(),
  ];
  expect(await attempt()).toEqual([expect.stringContaining('"set.json"'), ['set.json']]);
  site.routes['set.json'] = '["a.png", "b.png"]';
  expect(await attempt()).toEqual([
    expect.stringContaining('it needs "b.png", but the server answered 404'),
    ['a.png', 'b.png', 'set.json'],
  ]);
  site.routes['b.png'] = png(1, 1);
  expect(await attempt()).toEqual([expect.any(Array), ['b.png']]);
});

test('a file that names the wrong image is fetched again once that has failed twice', async () => {
  const { site, loader } = await startLoader(
    { 'a.own': 'wrong.txt', 'right.txt': 'yes' },
    { formats: { own: async (file) => file.load(await file.text()) } },
  );
  await expect(loader.load('a.own')).rejects.toThrow('wrong.txt');
  await expect(loader.load('a.own')).rejects.toThrow('wrong.txt');
  site.routes['a.own'] = 'right.txt';
  expect(await loader.load('a.own')).toBe('yes');
});

test('with stopOnError, nothing starts after a failure', async () => {
  const { site, loader, heard } = await startLoader(texts(3), { connections: 1, stopOnError: true });
  await expect(loader.loadAll(['0.txt', 'gone.txt', '1.txt', '2.txt'])).rejects.toThrow('gone.txt');
  expect([site.asked(), heard]).toEqual([
    ['0.txt', 'gone.txt'],
    ['start', 'file 0.txt', 'error gone.txt'],
  ]);
});

test('a pause starts no new requests, and causes no timeout', async () => {
  const { site, loader } = await startLoader(texts(3), { connections: 1 });
  loader.on('fetch', () => loader.pause(), { once: true });
  const loading = loader.loadAll(['0.txt', { src: '1.txt', timeout: 0.3, retries: 0 }, '2.txt']);
  await new Promise((resolve) => setTimeout(resolve, 400));
  expect([site.asked(), loader.paused, loader.has('0.txt')]).toEqual([['0.txt'], true, true]);
  loader.resume();
  expect(await loading).toEqual(['0', '1', '2']);
});

test('cancelling closes connections, keeps what has loaded, and leaves the loader usable', async () => {
  const held = gate();
  const { site, loader, heard } = await startLoader(
    { 'held.txt': inTurn(held, 'free'), ...texts(2) },
    { connections: 1 },
  );
  const list = ['0.txt', 'held.txt', '1.txt'];
  const loading = loader.loadAll(list);
  await held.response;
  await expect.poll(() => loader.has('0.txt')).toBe(true);
  loader.cancel();
  await expect(loading).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(() => site.open).toBe(0);
  expect(heard).toEqual(['start', 'file 0.txt']);
  expect([await loader.loadAll(list), site.asked()]).toEqual([
    ['0', 'free', '1'],
    ['0.txt', 'held.txt', 'held.txt', '1.txt'],
  ]);
});

test('what is asked for just after a cancel is loaded', async () => {
  const { loader, heard } = await startLoader(texts(1));
  const first = loader.load('0.txt').catch(({ name }) => name);
  loader.cancel();
  expect([await loader.load('0.txt'), await first, heard.at(-1)]).toEqual(['0', 'AbortError', 'complete']);
});

test('an asset is freed when its last owner is unloaded', async () => {
  const { site, loader } = await startLoader({ 'a.png': png(1, 1), 'a.own': '' });
  let freed = 0;
  const read = (file) => file.signal.addEventListener('abort', () => freed++) ?? file.load('a.png');
  const { one } = await loader.loadAll({ one: 'a.png', two: 'a.png', user: { src: 'a.own', read } });
  const releasedAfter = (id) => loader.unload(id) ?? [one.source.released === true, loader.has(id), freed];
  expect(['one', 'two', 'user', 'user'].map(releasedAfter)).toEqual([
    [false, false, 0],
    [false, false, 0],
    [true, false, 1],
    [true, false, 1],
  ]);
  expect([(await loader.load('a.png')) === one, site.asked().length]).toEqual([false, 3]);
});

test('unloading a pending file cancels it, unless another owner needs it', async () => {
  const { loader } = await startLoader(texts(2));
  const loads = [{ src: '0.txt', id: 'a' }, { src: '0.txt', id: 'b' }, '1.txt'].map((entry) =>
    loader.load(entry).catch(({ name }) => name),
  );
  loader.unload('a');
  loader.unload('1.txt');
  expect([await Promise.all(loads), loader.has('a'), loader.has('b')]).toEqual([
    ['AbortError', '0', 'AbortError'],
    false,
    true,
  ]);
});

test.each([1, 6])('with %d connections, a circular dependency is an error and does not hang', async (connections) => {
  const formats = { own: async (file) => file.load(await file.text()) };
  const { loader } = await startLoader({ 'a.own': late(30, 'b.own'), 'b.own': 'a.own' }, { formats, connections });
  await expect(loader.loadAll(['a.own', 'b.own'])).rejects.toThrow('it has a circular dependency on itself');
});

test('dependencies may be nested 32 levels deep, and no more', async () => {
  const routes = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`${at}.own`, at ? `${at - 1}.own` : '']));
  const own = async (file) => (file.bytes.length ? file.load(await file.text()) : 'bottom');
  const { loader } = await startLoader(routes, { formats: { own } });
  await expect(loader.load('33.own')).rejects.toThrow('more than 32 levels deep');
  expect(await loader.load('32.own')).toBe('bottom');
});

test.each([
  [(loader) => loader.load(''), 'loader.load: the asset is ""'],
  [(loader) => loader.load({ src: 'a', typ: 'json' }), /no option "typ".*type/],
  [(loader) => loader.load({ src: 'a', type: 'javascript' }), /"type" is "javascript".*"script"/],
  [(loader) => loader.loadAll('a.png'), 'must be an array or an object'],
  [(loader) => loader.loadAll({ a: 'a.png', b: null }), 'the asset "b" is null'],
  [(loader) => loader.load('http://['), 'not a valid URL'],
  [(loader) => loader.load({ src: 'a.txt', headers: { 'a b': 'c' } }), /header/i],
  [() => createLoader({ connections: 0 }), '"connections" is 0'],
  [(loader) => loader.on('fileload', () => {}), /"fileload".*"file"/],
])('a wrong call is reported, and fetches nothing (%#)', async (misuse, message) => {
  const { site, loader } = await startLoader({});
  await expect(async () => misuse(loader)).rejects.toThrow(message);
  expect(site.asked()).toEqual([]);
});

test.each([
  ['a.png', 'not an image', png(1, 1)],
  ['inner.json', '{ "manifest": [', '{ "manifest": [] }'],
])("one retry is enough when a manifest's %s was damaged", async (name, damaged, mended) => {
  const manifest = [{ src: name, type: name.endsWith('json') ? 'manifest' : 'image' }, 'b.txt'];
  const { site, loader } = await startLoader({ 'list.json': JSON.stringify({ manifest }), [name]: damaged });
  await expect(loader.load('list.json')).rejects.toThrow(name);
  Object.assign(site.routes, { [name]: mended, 'b.txt': 'B' });
  expect(await loader.load('list.json')).toMatchObject({ 'b.txt': 'B' });
});
