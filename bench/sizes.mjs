import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { fromRoot } from './bundle-pages.mjs';

const MOST_FOR_ONE_SPRITE = 35_000;
/** Long enough for whatever a game fetches once it is running. */
const WATCHED_STEPS = 120;

const gzippedSize = (contents) => gzipSync(contents, { level: 9 }).length;

function judgeDropIn() {
  const [ours, original] = ['dist/createjs.js', 'node_modules/createjs/builds/1.0.0/createjs.min.js'].map((path) =>
    gzippedSize(readFileSync(fromRoot(path))),
  );
  const title = 'dist/createjs.js, gzipped';
  return [
    { title, wanted: `at most the original's ${original} bytes`, measured: `${ours} bytes`, met: ours <= original },
  ];
}

/** A site as a user's bundler would make it, from the package as it is published. */
async function bundleOneSprite() {
  const { outputFiles } = await build({
    entryPoints: [fromRoot('bench/contestants/one-sprite.ts')],
    outdir: '.',
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return new Map([
    ['/', { type: 'text/html', contents: '<!doctype html><script type="module" src="one-sprite.js"></script>' }],
    ['/ball.png', { type: 'image/png', contents: readFileSync(fromRoot('games/paddle/assets/ball.png')) }],
    ...outputFiles.map(({ path, contents }) => [`/${basename(path)}`, { type: 'text/javascript', contents }]),
  ]);
}

/** Runs in the page. */
async function watchPaths(steps) {
  const paths = new Set();
  while (window.game.world.tick < steps) {
    await new Promise(requestAnimationFrame);
    if (window.game.stats.quads === 1) paths.add(window.game.stats.path);
  }
  return [...paths];
}

async function judgeOneSprite(browser) {
  const [site, fetched] = [await bundleOneSprite(), new Set()];
  const server = createServer(({ url }, response) => {
    const file = site.get(url);
    if (file?.type === 'text/javascript') fetched.add(file.contents);
    response.writeHead(file ? 200 : 404, { 'content-type': file?.type ?? 'text/plain' }).end(file?.contents);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForFunction(() => window.game);
    const paths = await page.evaluate(watchPaths, WATCHED_STEPS);
    if (!paths.includes('compositor')) throw new Error('the one-sprite game never drew its sprite on the compositor');
  } finally {
    await page.close();
    server.close().closeAllConnections();
  }
  const bytes = [...fetched].reduce((sum, contents) => sum + gzippedSize(contents), 0);
  return {
    title: 'The script that a one-sprite game fetches, gzipped',
    wanted: `at most ${MOST_FOR_ONE_SPRITE} bytes`,
    measured: `${bytes} bytes in ${fetched.size} files`,
    met: bytes <= MOST_FOR_ONE_SPRITE,
  };
}

export const judgeSizes = async ({ browser }) => [...judgeDropIn(), await judgeOneSprite(browser)];
