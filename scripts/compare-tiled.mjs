// Compares our picture of Tiled maps with that of tmxrasterizer, which Debian's `tiled` package has.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { build } from 'esbuild';
import { launchBrowser, serveFolder } from 'kinora/testing';
import { writeMaps } from './tiled/made-maps.mjs';

const [OUTPUT, CORPUS] = [resolve('test-output/tiled'), resolve('../shared/corpus')];
/** How far animations have run. No frame ends near there. */
const STEPS = 13;
/** In levels of 255. Rounding parts the two where layers are tinted or see-through. */
const TOLERANCE = 4;
/** Only we soften a slanted edge, so a pixel is astray if it is no blend of theirs round it. This share may be, at corners. */
const MOST_ASTRAY = 0.0005;
const BEYOND_TILED = {
  'forest.tmx': 'its tiles are parts of images, which Tiled has drawn only since 1.9',
  'map1.json': 'Tiled 1.8 does not repeat an image layer that it reads from JSON. map1.tmx is the same map',
  'hexagonal-odd-side.tmx': 'an older Tiled drifts off its own grid when a side is odd',
};

const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen' };
const run = (program, ...operands) => execFileSync(program, operands, { env, encoding: 'utf8', stdio: 'pipe' });

/** tmxrasterizer reads no templates, so the editor works them into a copy first. */
function withoutTemplates(path) {
  if (!readFileSync(path, 'utf8').includes(' template=')) return path;
  const copy = join(OUTPUT, 'detached.tmx');
  run('tiled', '--export-map', 'tmx', '--detach-templates', path, copy);
  return copy;
}

async function pixelsOf(source) {
  const image = await loadImage(source);
  const pen = createCanvas(image.width, image.height).getContext('2d');
  Object.assign(pen, { fillStyle: '#808080' }).fillRect(0, 0, image.width, image.height);
  pen.drawImage(image, 0, 0);
  return pen.getImageData(0, 0, image.width, image.height);
}

function compare(ours, theirs, skipped) {
  const { width, height } = ours;
  const isAlike = (at) =>
    [0, 1, 2].every((part) => Math.abs(ours.data[4 * at + part] - theirs.data[4 * at + part]) <= TOLERANCE);
  let [unlike, astray] = [0, 0];
  for (let at = 0; at < width * height; at++) {
    if (isAlike(at)) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    if (skipped.some(([left, top, across, down]) => x >= left && y >= top && x < left + across && y < top + down))
      continue;
    unlike++;
    const round = [-width, 0, width].flatMap((row) => [-1, 0, 1].map((column) => at + row + column));
    const isBlend = [0, 1, 2].every((part) => {
      const levels = round.flatMap((other) => theirs.data[4 * other + part] ?? []);
      return (
        ours.data[4 * at + part] >= Math.min(...levels) - TOLERANCE &&
        ours.data[4 * at + part] <= Math.max(...levels) + TOLERANCE
      );
    });
    if (!isBlend) astray++;
  }
  return { unlike: unlike / (width * height), astray: astray / (width * height) };
}

async function judge(page, url, folder, name) {
  const { picture, hidden, skipped } = await page.evaluate((...given) => window.drawMap(...given), url + name, STEPS);
  const [ourFile, theirFile] = ['kinora', 'tiled'].map((maker) =>
    join(OUTPUT, `${name.replaceAll('/', '-')}.${maker}.png`),
  );
  writeFileSync(ourFile, Buffer.from(picture.split(',')[1], 'base64'));
  const flags = [
    '--no-smoothing',
    '--advance-animations',
    `${Math.round(STEPS / 0.06)}`,
    ...hidden.flatMap((layer) => ['--hide-layer', layer]),
  ];
  run('tmxrasterizer', ...flags, withoutTemplates(join(folder, name)), theirFile);
  const [ours, theirs] = await Promise.all([ourFile, theirFile].map(pixelsOf));
  const sizes = [ours, theirs].map(({ width, height }) => `${width}x${height}`);
  if (sizes[0] !== sizes[1]) return { isAlike: false, detail: `${sizes[0]} px against ${sizes[1]}` };
  const { unlike, astray } = compare(ours, theirs, skipped);
  const detail = unlike
    ? `${(100 * unlike).toFixed(3)}% of pixels differ, ${(100 * astray).toFixed(3)}% not only at an edge`
    : 'every pixel';
  return { isAlike: astray <= MOST_ASTRAY, detail };
}

if (spawnSync('tmxrasterizer', ['--version'], { env }).error) {
  console.error('There is no tmxrasterizer. Install Tiled, as by: apt-get install tiled');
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
} else console.log('There is no ../shared/corpus, so only the made maps are compared.');

const { outputFiles } = await build({ entryPoints: ['scripts/tiled/draw-map.mjs'], bundle: true, write: false });
const browser = await launchBrowser();
try {
  for (const [folder, names] of sets) {
    const server = await serveFolder(folder);
    const page = await browser.newPage();
    // Any page of that origin will do, and the corpus has none of its own.
    await page.goto(`${server.url}no-page`);
    await page.addScriptTag({ content: outputFiles[0].text });
    for (const name of names.filter((own) => own.includes(process.argv[2] ?? ''))) {
      const excuse = isOld && BEYOND_TILED[basename(name)];
      if (excuse) console.log(`skipped  ${basename(name)}: ${excuse}`);
      if (excuse) continue;
      const { isAlike, detail } = await judge(page, server.url, folder, name).catch((error) => ({
        detail: error.message,
      }));
      console.log(`${isAlike ? 'alike  ' : 'DIFFERS'}  ${basename(name)}: ${detail}`);
      if (!isAlike) process.exitCode = 1;
    }
    await server.close();
  }
} finally {
  await browser.close();
}
