// Compares Kinora's rendering of Tiled maps with the output of tmxrasterizer, from Debian's `tiled` package.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { build } from 'esbuild';
import { launchBrowser, serveFolder } from 'kinora/testing';
import { writeMaps } from './tiled/write-maps.mjs';

const [OUTPUT, CORPUS] = [resolve('test-output/tiled'), resolve('../shared/corpus')];
/** The number of steps that animations run for. No animation frame ends close to that time. */
const STEPS = 13;
/** The allowed difference per channel, out of 255. The two renderers round tinted and translucent layers differently. */
const TOLERANCE = 4;
/**
 * Only Kinora antialiases slanted edges. A pixel that differs is therefore an outlier only if it is not a blend of the
 * pixels around it in Tiled's image. Corners cause a few outliers, so this fraction of the image is allowed.
 */
const MAX_OUTLIER_FRACTION = 0.0005;
/** Maps that Tiled 1.8 and older draw wrongly, with the reason. They are skipped for those versions. */
const UNSUPPORTED_BY_OLD_TILED = {
  'forest.tmx': 'its tiles are parts of images, which Tiled has drawn only since 1.9',
  'map1.json': 'Tiled 1.8 does not repeat an image layer that it reads from JSON. map1.tmx is the same map',
  'hexagonal-odd-side.tmx': 'older versions of Tiled drift off their own grid when the side length is odd',
};

const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen' };
const run = (program, ...args) => execFileSync(program, args, { env, encoding: 'utf8', stdio: 'pipe' });

/** tmxrasterizer cannot read object templates, so Tiled first exports a copy of the map with its templates detached. */
function withoutTemplates(path) {
  if (!readFileSync(path, 'utf8').includes(' template=')) return path;
  const copy = join(OUTPUT, 'detached.tmx');
  run('tiled', '--export-map', 'tmx', '--detach-templates', path, copy);
  return copy;
}

async function pixelsOf(source) {
  const image = await loadImage(source);
  const context = createCanvas(image.width, image.height).getContext('2d');
  Object.assign(context, { fillStyle: '#808080' }).fillRect(0, 0, image.width, image.height);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

function compare(ours, theirs, skipped) {
  const { width, height } = ours;
  const pixelMatches = (pixel) =>
    [0, 1, 2].every(
      (channel) => Math.abs(ours.data[4 * pixel + channel] - theirs.data[4 * pixel + channel]) <= TOLERANCE,
    );
  let [different, outliers] = [0, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (pixelMatches(pixel)) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    if (
      skipped.some(
        ([left, top, boxWidth, boxHeight]) => x >= left && y >= top && x < left + boxWidth && y < top + boxHeight,
      )
    )
      continue;
    different++;
    const neighbors = [-width, 0, width].flatMap((row) => [-1, 0, 1].map((column) => pixel + row + column));
    const isBlend = [0, 1, 2].every((channel) => {
      const levels = neighbors.flatMap((other) => theirs.data[4 * other + channel] ?? []);
      return (
        ours.data[4 * pixel + channel] >= Math.min(...levels) - TOLERANCE &&
        ours.data[4 * pixel + channel] <= Math.max(...levels) + TOLERANCE
      );
    });
    if (!isBlend) outliers++;
  }
  return { different: different / (width * height), outliers: outliers / (width * height) };
}

async function compareMap(page, url, folder, name) {
  const { dataUrl, hidden, skipped } = await page.evaluate((...args) => window.drawMap(...args), url + name, STEPS);
  const [ourFile, theirFile] = ['kinora', 'tiled'].map((renderer) =>
    join(OUTPUT, `${name.replaceAll('/', '-')}.${renderer}.png`),
  );
  writeFileSync(ourFile, Buffer.from(dataUrl.split(',')[1], 'base64'));
  const flags = [
    '--no-smoothing',
    '--advance-animations',
    `${Math.round(STEPS / 0.06)}`,
    ...hidden.flatMap((layer) => ['--hide-layer', layer]),
  ];
  run('tmxrasterizer', ...flags, withoutTemplates(join(folder, name)), theirFile);
  const [ours, theirs] = await Promise.all([ourFile, theirFile].map(pixelsOf));
  const sizes = [ours, theirs].map(({ width, height }) => `${width}x${height}`);
  if (sizes[0] !== sizes[1]) return { matches: false, detail: `${sizes[0]} px, but Tiled's image is ${sizes[1]}` };
  const { different, outliers } = compare(ours, theirs, skipped);
  const detail = different
    ? `${(100 * different).toFixed(3)}% of pixels differ, ${(100 * outliers).toFixed(3)}% are not explained by antialiasing`
    : 'every pixel matches';
  return { matches: outliers <= MAX_OUTLIER_FRACTION, detail };
}

if (spawnSync('tmxrasterizer', ['--version'], { env }).error) {
  console.error('tmxrasterizer was not found. Install Tiled, for example with: apt-get install tiled');
  process.exit(1);
}
const version = run('tiled', '--version').trim();
const isOld = / 1\.[0-8]\./.test(version);
console.log(version);
mkdirSync(OUTPUT, { recursive: true });
const sets = [[OUTPUT, writeMaps(OUTPUT)]];
if (existsSync(CORPUS)) {
  const entries = Object.entries(JSON.parse(readFileSync(join(CORPUS, 'expected.json'), 'utf8')));
  sets.push([CORPUS, entries.filter(([, { kind }]) => kind === 'tiled').map(([name]) => name)]);
} else console.log('../shared/corpus was not found, so only the generated maps are compared.');

const { outputFiles } = await build({ entryPoints: ['scripts/tiled/draw-map.mjs'], bundle: true, write: false });
const browser = await launchBrowser();
try {
  for (const [folder, names] of sets) {
    const server = await serveFolder(folder);
    const page = await browser.newPage();
    // The script needs a page on the server's origin. The corpus has no HTML, so the server's error page is used.
    await page.goto(`${server.url}no-page`);
    await page.addScriptTag({ content: outputFiles[0].text });
    for (const name of names.filter((file) => file.includes(process.argv[2] ?? ''))) {
      const skipReason = isOld && UNSUPPORTED_BY_OLD_TILED[basename(name)];
      if (skipReason) {
        console.log(`skipped  ${basename(name)}: ${skipReason}`);
        continue;
      }
      const { matches, detail } = await compareMap(page, server.url, folder, name).catch((error) => ({
        detail: error.message,
      }));
      console.log(`${matches ? 'matches' : 'DIFFERS'}  ${basename(name)}: ${detail}`);
      if (!matches) process.exitCode = 1;
    }
    await server.close();
  }
} finally {
  await browser.close();
}
