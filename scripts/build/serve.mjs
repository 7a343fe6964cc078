import { watch } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { buildKernel } from './kernel.mjs';
import { fromRoot, LIBRARY_FOLDERS } from './paths.mjs';
import { buildSite } from './site.mjs';

const FOLDER = fromRoot('dist/dev');
const RELOADER = `<script>new EventSource('/changes').onmessage = () => location.reload();</script>`;
/** Milliseconds. An editor saves a file in several writes. */
const SETTLING_TIME = 60;

async function rebuild(kernelChanged) {
  if (kernelChanged) await buildKernel();
  await buildSite({ minify: false, into: FOLDER });
  for (const file of await readdir(FOLDER, { recursive: true })) {
    const path = join(FOLDER, file);
    if (file.endsWith('.html')) await writeFile(path, (await readFile(path, 'utf8')) + RELOADER);
  }
}

/** Calls back after each build that a change of source has set off. */
function watchSources(rebuilt) {
  let timer;
  let kernelChanged = false;
  let building = Promise.resolve();
  const start = () => {
    const withKernel = kernelChanged;
    kernelChanged = false;
    building = building.then(() => rebuild(withKernel)).then(rebuilt, (error) => console.error(error.message));
  };
  for (const path of ['index.ts', 'games', ...LIBRARY_FOLDERS]) {
    watch(fromRoot(path), { recursive: true }, (_, file) => {
      kernelChanged ||= /kernel[\\/]/.test(file ?? '');
      clearTimeout(timer);
      timer = setTimeout(start, SETTLING_TIME);
    });
  }
}

/** Takes the next free port if this one is in use. */
function listen(server, port) {
  return new Promise((resolve, reject) => {
    server.once('error', (error) => (error.code === 'EADDRINUSE' ? resolve(listen(server, port + 1)) : reject(error)));
    server.listen(port, '127.0.0.1', resolve);
  });
}

/** Serves the gallery to this machine alone, and reloads its pages when a source changes. */
export async function serve(port) {
  await rebuild(true);
  const pages = new Set();
  const files = sirv(FOLDER, { dev: true });
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    if (pathname === '/changes') {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 1000\n\n');
      pages.add(response.on('close', () => pages.delete(response)));
    } else if (/^(\/[\w-]+)+$/.test(pathname)) response.writeHead(302, { location: `${pathname}/${search}` }).end();
    else files(request, response);
  });
  watchSources(() => {
    console.log('Rebuilt.');
    for (const page of pages) page.write('data: reload\n\n');
  });
  await listen(server, port);
  console.log(`The gallery is at http://localhost:${server.address().port}/`);
}
