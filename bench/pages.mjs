import { once } from 'node:events';
import { copyFile, cp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import sirv from 'sirv';
import { createImageServer } from './small-images.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const FOLDER = fromRoot('dist/bench/pages');

/** Builds a page for each engine and serves them. */
export async function servePages(engines) {
  await rm(FOLDER, { recursive: true, force: true });
  const entryPoints = engines.map((engine) => fromRoot(`bench/contestants/${engine}.ts`));
  await build({
    entryPoints,
    outdir: FOLDER,
    entryNames: '[name]',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  });
  await copyFile(fromRoot('node_modules/createjs/builds/1.0.0/createjs.js'), `${FOLDER}/createjs.js`);
  await copyFile(fromRoot('dist/createjs.js'), `${FOLDER}/drop-in.js`);
  await cp(fromRoot('games/swarm/assets'), `${FOLDER}/assets`, { recursive: true });
  for (const engine of engines.map((path) => path.split('/').at(-1))) {
    const write = (name, library) => {
      const tag = library ? `<script src="${library}"></script>` : '';
      const page = `<!doctype html><body style="margin:0">${tag}<script type="module" src="${engine}.js"></script>`;
      return writeFile(`${FOLDER}/${name}.html`, page);
    };
    await write(engine, /^(easel|tweenjs|preloadjs)/.test(engine) && 'createjs.js');
    // The same program, with one script tag changed.
    await write(`${engine}-drop-in`, 'drop-in.js');
  }

  // An isolated page gets a clock that is good to 5 microseconds, where others get 100.
  const setHeaders = (response) => {
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  };
  const [servePage, serveImage] = [sirv(FOLDER, { dev: true, setHeaders }), createImageServer()];
  const server = createServer((request, response) => serveImage(request, response) || servePage(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
