import { gzipSync } from 'node:zlib';
import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { folderWith, png } from '../../support/files.js';
import { answer, inTurn, partial, serve, silence, typed } from '../../support/server.js';

const follow = async (file) => file.load(await file.text());

async function loadFrom(route, options = {}, name = 'a.txt') {
  const site = await serve({ [name]: route });
  const result = await createLoader({ base: site.url })
    .load({ src: name, ...options })
    .catch(({ message }) => message);
  return [result, site.requests.length];
}

test.each([
  ['silence', silence, 'timed out: no data arrived for 0.2 s'],
  ['a stall', partial(100, 10), 'timed out: no data arrived'],
  ['a dropped connection', partial(100, 10, true), 'the connection was lost after 10 bytes'],
  ['a hang-up', (response) => response.destroy(), 'it could not be fetched'],
  ['a 503', answer(503), 'the server answered 503'],
])('%s is reported, and is retried', async (_, fault, message) => {
  const hasty = { timeout: message.includes('timed') ? 0.2 : 20 };
  expect(await loadFrom(fault, { ...hasty, retries: 1 })).toEqual([expect.stringContaining(message), 2]);
  expect((await loadFrom(inTurn(fault, 'whole'), { ...hasty, retries: 5 }))[0]).toBe('whole');
});

test('a client error and a POST are not retried', async () => {
  expect(await loadFrom(answer(403))).toEqual([expect.stringContaining('403 Forbidden'), 1]);
  expect(await loadFrom(answer(503), { post: { score: 1 } })).toEqual([expect.stringContaining('503'), 1]);
});

test('a slow file with no length may take longer than the timeout, as long as data keeps arriving', async () => {
  const drip = async (response) => {
    for (let count = 0; count < 12; count++)
      await new Promise((resolve) => response.write('.', () => setTimeout(resolve, 50)));
    response.end();
  };
  expect(await loadFrom(drip, { timeout: 0.5, retries: 0 })).toEqual(['.'.repeat(12), 1]);
});

test('a compressed response is read completely', async () => {
  const text = 'ab'.repeat(50000);
  expect(await loadFrom(answer(200, gzipSync(text), { 'content-encoding': 'gzip' }))).toEqual([text, 1]);
});

test('text over 64 MB is rejected by its Content-Length, or else while it downloads', async () => {
  const flood = (response) => {
    const pour = () => !response.destroyed && response.write(Buffer.alloc(1 << 20, 32), pour);
    pour();
  };
  for (const route of [partial(2 ** 26 + 1, 1), flood])
    expect(await loadFrom(route, {}, 'a.json')).toEqual([expect.stringContaining('larger than the limit of 64 MB'), 1]);
});

test('an image over 16,384 px is rejected by its header', async () => {
  const huge = png(1, 1);
  huge.writeUInt32BE(16385, 16);
  expect((await loadFrom(huge, {}, 'a.png'))[0]).toContain('the image is 16385x1 px');
});

test.each(['a.png', 'a.json', 'a.fnt', 'a.ogg', 'a.woff2', 'a.txt', 'a.xml', 'a.css', 'a.level'])(
  "a server's HTML page instead of %s is reported as a missing file",
  async (name) => {
    const page = typed('text/html', '\uFEFF<!-- app -->\n<!DOCTYPE HTML><title>App</title>');
    expect((await loadFrom(page, {}, name))[0]).toMatch(/the server sent an HTML page instead.*missing/);
  },
);

test('an HTML page that is requested on purpose loads as text', async () => {
  for (const name of ['help.html', 'help'])
    expect((await loadFrom(typed('text/html', '<html>'), {}, name))[0]).toBe('<html>');
});

test('headers, queries and POST values are sent, and those of the entry override those of the loader', async () => {
  const site = await serve({ 'a.txt': '' });
  const loader = createLoader({
    base: site.url,
    query: { v: 1, app: 'a b' },
    headers: { 'x-key': 'old', 'x-app': 'k' },
  });
  await loader.load({
    src: 'a.txt?own=1',
    query: 'v=2',
    headers: { 'X-Key': 'new' },
    post: { name: 'Zoë & co', score: 9 },
  });
  expect(site.requests).toMatchObject([
    {
      method: 'POST',
      search: '?own=1&app=a+b&v=2',
      body: 'name=Zo%C3%AB+%26+co&score=9',
      headers: { 'x-key': 'new', 'x-app': 'k' },
    },
  ]);
});

test('a file passes its headers and query only to dependencies on its own origin', async () => {
  const other = await serve({ 'far.txt': 'far' });
  const site = await serve({ 'a.own': 'b.own', 'b.own': `${other.url}far.txt` });
  const loader = createLoader({
    base: site.url,
    formats: { own: follow },
    headers: { authorization: 'secret' },
    query: 'key=1',
  });
  expect(await loader.load('a.own')).toBe('far');
  const secrets = [...site.requests, ...other.requests].map(({ headers, search }) => [headers.authorization, search]);
  expect(secrets).toEqual([
    ['secret', '?key=1'],
    ['secret', '?key=1'],
    [undefined, ''],
  ]);
});

test('a file from a server may not load a local file', async () => {
  const folder = folderWith({ 'mine.txt': 'mine' });
  expect((await loadFrom(`file://${folder}/mine.txt`, { read: follow }))[0]).toContain('may not load a local file');
});

test.each([
  ['../i.txt', 'cdn/g.zip/i.txt'],
  ['sub\\Été 2.TXT', 'cdn/g.zip/a/sub/Été 2.TXT'],
  ['no #1 100%.txt', 'cdn/g.zip/a/no #1 100%.txt'],
  ['/top.txt', 'top.txt'],
  ['C:\\Users\\art\\i.txt', 'cdn/g.zip/a/i.txt'],
  ['é.txt'.normalize('NFD'), 'cdn/g.zip/a/é.txt'.normalize('NFC')],
])('the name %j in a file is looked for at %j', async (name, path) => {
  const site = await serve({ 'cdn/g.zip/a/s.json': name, [path]: 'found' });
  expect(await createLoader({ base: `${site.url}cdn/g.zip/` }).load({ src: 'a/s.json?v=2', read: follow })).toBe(
    'found',
  );
});

test('a data: URL in a file is left alone', async () => {
  expect(await loadFrom('data:text/plain,a\\b/../c', { read: follow, query: 'v=1' })).toEqual(['a\\b/../c', 1]);
});
