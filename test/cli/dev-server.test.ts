import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { Server } from 'node:net';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveLocally } from '../../platform/node/serving/local-server.js';
import { folderWith } from '../support/files.js';
import { contentsOf, kinora } from './command-line.js';
import { serveProject } from './dev-project.js';

const FILES = { 'src/main.ts': 'console.log("first");', 'public/art/a #1.txt': 'public' };

/** Unlike `fetch`, it sends a path just as it is written. */
function ask(port, path, headers = {}) {
  return new Promise((resolve, reject) => {
    const answered = async (response) => resolve({ status: response.statusCode, body: await text(response) });
    get({ host: '127.0.0.1', port, path, headers, agent: false }, answered).on('error', reject);
  });
}

test('it listens only on loopback, and accepts only localhost in the Host header', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  onTestFinished(() => listen.mockRestore());
  const { port } = await serveProject(FILES);
  expect(listen.mock.contexts.map((server) => server.address())).toMatchObject([{ address: '127.0.0.1', port }]);
  const statusFor = async (host) => (await ask(port, '/', { host })).status;
  expect(await statusFor(`localhost:${port}`)).toBe(200);
  expect(await statusFor('game.example')).toBe(403);
  expect(await statusFor('localhost.game.example')).toBe(403);
});

test('it serves the public files, and nothing hidden, private or outside the project', async () => {
  const outside = folderWith({ 'diary.txt': 'private' });
  const hidden = { '.env': 'private', 'notes.md': 'private', 'public/.env': 'private', '.git/config': 'private' };
  const { root, port } = await serveProject({ ...FILES, ...hidden });
  symlinkSync(outside, join(root, 'public/out'), 'junction');
  symlinkSync(join(root, '.git'), join(root, 'public/history'), 'junction');
  expect(await ask(port, '/art/a%20%231.txt')).toEqual({ status: 200, body: 'public' });
  const diary = `${basename(outside)}/diary.txt`;
  const paths = [
    ...['/.env', '/%2eenv', '/.git/config', '/notes.md', '/src/main.ts', '/out/diary.txt', '/history/config'],
    ...['/../notes.md', '/art/../../notes.md', `/../../${diary}`, `/%2e%2e%2f%2e%2e%2f${diary}`, '/..%5cnotes.md'],
    ...[`/${outside}/diary.txt`, '/%', '/%00'],
  ];
  for (const path of paths) expect(await ask(port, path), path).toEqual({ status: 404, body: 'Not found\n' });
});

test('it starts though the game does not build, and serves the game once that is fixed', async () => {
  const { port, printed, save } = await serveProject({ 'src/main.ts': 'const = 1;' });
  expect(printed.join('\n')).toMatch(/does not build.*src\/main.ts:1:6/s);
  expect((await ask(port, '/')).status).toBe(200);
  save('src/main.ts', 'console.log("fixed");');
  await expect.poll(() => printed.at(-1), { timeout: 30_000 }).toMatch(/^Built/);
  const [script] = /code\/main-\w+\.js/.exec((await ask(port, '/')).body);
  expect((await ask(port, `/${script}`)).body).toContain('fixed');
});

test('a busy port is an error if it was given, and otherwise the next free port is used', async () => {
  const { root, port } = await serveProject(FILES);
  const { code, errors } = await kinora('dev', root, '--port', `${port}`);
  expect([code, errors]).toEqual([1, `kinora: port ${port} is in use by another program. Choose another with --port`]);
  const next = await serveLocally(() => {}, port, true);
  onTestFinished(next.close);
  expect(next.port).toBeGreaterThan(port);
});

test('it serves a file through a link only if a build publishes that file', async () => {
  const { root, port, printed, save } = await serveProject({
    ...FILES,
    'notes.md': 'private',
    'shared/b.txt': 'shared',
    'public/help/index.html': 'help',
  });
  const links = { up: '', 'art/again': 'public', 'art/self': 'public/art', linked: 'shared' };
  for (const [link, target] of Object.entries(links))
    symlinkSync(join(root, target), join(root, 'public', link), 'junction');
  save('src/main.ts', 'console.log("second");');
  await expect.poll(() => printed.join('\n'), { timeout: 30_000 }).toContain('public/up is skipped');
  const out = folderWith();
  await kinora('build', root, '--out', out);
  const built = contentsOf(out);
  const paths = ['linked/b.txt', 'up/notes.md', 'up/src/main.ts', 'art/again/linked/b.txt', 'art/self/a #1.txt'];
  const served = await Promise.all(paths.map((path) => ask(port, `/${encodeURI(path).replace('#', '%23')}`)));
  expect(served.map(({ status }) => status)).toEqual([200, 404, 404, 404, 404]);
  expect(paths.filter((path) => path in built)).toEqual(['linked/b.txt']);
  expect([(await ask(port, '/help')).status, (await ask(port, '/help/')).body]).toEqual([302, 'help']);
});

test('it serves an image that CSS names, with its type, and follows changes to the image', async () => {
  const { url, save } = await serveProject({
    'src/main.ts': 'import "./look.css";',
    'src/look.css': 'a { background: url(dot.svg) }',
    'src/dot.svg': 'first',
  });
  const read = async (address) => (await fetch(address)).text();
  async function fetchImage() {
    const sheet = new URL(/code\/[\w-]+\.css/.exec(await read(url))[0], url);
    const response = await fetch(new URL(/url\("?(.*?)"?\)/.exec(await read(sheet))[1], sheet));
    return [response.headers.get('content-type'), await response.text()];
  }
  expect(await fetchImage()).toEqual(['image/svg+xml', 'first']);
  const page = await read(url);
  save('src/dot.svg', 'second');
  await expect.poll(() => read(url), { timeout: 30_000 }).not.toBe(page);
  expect(await fetchImage()).toEqual(['image/svg+xml', 'second']);
});
