import { once } from 'node:events';
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { bundlePages, fromRoot } from './bundle-pages.mjs';
import { createImageServer } from './small-images.mjs';

const FOLDER = fromRoot('dist/bench/pages');

/** Builds a page for each contestant and serves them. */
export async function servePages(contestants) {
  await rm(FOLDER, { recursive: true, force: true });
  await mkdir(`${FOLDER}/libraries`, { recursive: true });
  for (const { path, text } of await bundlePages(contestants)) await writeFile(`${FOLDER}/${path}`, text);
  await cp(fromRoot('games/swarm/assets'), `${FOLDER}/assets`, { recursive: true });

  // A cross-origin isolated page has a clock resolution of 5 microseconds. Other pages have 100.
  const setHeaders = (response) => {
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  };
  const [servePage, serveImage] = [sirv(FOLDER, { dev: true, setHeaders }), createImageServer()];
  const server = createServer((request, response) => serveImage(request, response) || servePage(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
