import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fromRoot } from './bundle-pages.mjs';
import { MAX_DROP_IN_BYTES } from './drop-in-budget.mjs';

const MAX_ONE_SPRITE_BYTES = 35_000;
/** The number of steps to wait, so that scripts which a running game loads lazily are counted too. */
const WATCHED_STEPS = 120;

const gzippedSize = (contents) => gzipSync(contents, { level: 9 }).length;

function judgeDropIn() {
  const bytes = gzippedSize(readFileSync(fromRoot('dist/createjs.js')));
  return {
    title: 'dist/createjs.js, gzipped',
    wanted: `at most ${MAX_DROP_IN_BYTES} bytes`,
    measured: `${bytes} bytes`,
    met: bytes <= MAX_DROP_IN_BYTES,
  };
}

/** Builds the one-sprite game with `kinora build` from the built package, and returns the site's files by URL. */
function buildOneSprite() {
  const root = mkdtempSync(join(tmpdir(), 'kinora-'));
  try {
    writeFileSync(join(root, 'index.html'), '<!doctype html><script type="module" src="main.ts"></script>');
    cpSync(fromRoot('bench/contestants/one-sprite.ts'), join(root, 'main.ts'));
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(fromRoot(''), join(root, 'node_modules/kinora'), 'junction');
    execFileSync(process.execPath, [fromRoot('dist/esm/cli/main.js'), 'build', root]);
    const built = (path, type) => ({ type, contents: readFileSync(join(root, 'dist', path)) });
    return new Map([
      ['/', built('index.html', 'text/html')],
      ['/ball.png', { type: 'image/png', contents: readFileSync(fromRoot('games/paddle/assets/ball.png')) }],
      ...readdirSync(join(root, 'dist/code')).map((name) => [
        `/code/${name}`,
        built(`code/${name}`, 'text/javascript'),
      ]),
    ]);
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** Runs in the page. Returns the rendering paths that drew the sprite. */
async function watchPaths(steps) {
  const paths = new Set();
  while (window.game.world.tick < steps) {
    await new Promise(requestAnimationFrame);
    if (window.game.stats.quads === 1) paths.add(window.game.stats.path);
  }
  return [...paths];
}

async function judgeOneSprite(browser) {
  const [site, fetched] = [buildOneSprite(), new Set()];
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
    wanted: `at most ${MAX_ONE_SPRITE_BYTES} bytes`,
    measured: `${bytes} bytes in ${fetched.size} files`,
    met: bytes <= MAX_ONE_SPRITE_BYTES,
  };
}

export const judgeSizes = async ({ browser }) => [judgeDropIn(), await judgeOneSprite(browser)];
