import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { importSource } from './import-source.mjs';
import { buildKernel } from './kernel.mjs';
import { fromRoot, LIBRARY_FOLDERS } from './paths.mjs';
import { buildSite } from './site.mjs';

const FOLDER = fromRoot('dist/dev');
const RELOADER = `<script>new EventSource('/changes').onmessage = () => location.reload();</script>`;

async function rebuild(kernelChanged) {
  if (kernelChanged) await buildKernel();
  await buildSite({ minify: false, into: FOLDER });
  for (const file of await readdir(FOLDER, { recursive: true })) {
    const path = join(FOLDER, file);
    if (file.endsWith('.html')) await writeFile(path, (await readFile(path, 'utf8')) + RELOADER);
  }
}

/** Serves the gallery on localhost only, and reloads its pages when a source file changes. */
export async function serve(firstPort) {
  const { serveLocally, sendFile, watchFolders } = await importSource(
    'platform/node/serving/local-server.ts',
    'platform/node/serving/send-file.ts',
    'cli/dev/watch-folders.ts',
  );
  await rebuild(true);
  const pages = new Set();
  const answer = (path, request, response) => {
    if (path !== 'changes') return sendFile(FOLDER, path, request, response);
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 1000\n\n');
    pages.add(response.on('close', () => pages.delete(response)));
  };
  const onChange = async (paths) => {
    await rebuild(paths.some((path) => /kernel[\\/]/.test(path)));
    console.log('Rebuilt.');
    for (const page of pages) page.write('data: reload\n\n');
  };
  const trees = ['games', ...LIBRARY_FOLDERS].map((folder) => fromRoot(folder));
  watchFolders(trees, onChange, console.error).include([fromRoot('index.ts')]);
  const { port } = await serveLocally(answer, firstPort, true);
  console.log(`The gallery is at http://localhost:${port}/`);
}
