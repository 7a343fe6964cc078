// One game, made and installed as a newcomer would. The tests run in order: the tutorial replaces the starter game.
import { exec, execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { launchBrowser, openGame, withGame } from 'kinora/testing';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { folderWith, fromRoot } from '../support/files.js';
import { spawnServer } from '../support/spawn-server.js';
import { waitForOverlay } from './dev-project.js';

const LONG = { timeout: 240_000 };
const home = mkdtempSync(join(tmpdir(), 'kinora-'));
const project = join(home, 'moved here');
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|VITEST|NODE_ENV)/.test(name)),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};
let browser;
let greeting;

const read = (path) => readFileSync(join(project, path), 'utf8');
const save = (path, text) => writeFileSync(join(project, path), text);

async function npm(command) {
  const { stdout } = await promisify(exec)(`npm ${command}`, { cwd: project, env }).catch((error) => {
    throw new Error(stripVTControlCharacters(`${error.message}\n${error.stdout}`));
  });
  return stripVTControlCharacters(stdout);
}

/** Opens the built game from deep in a site. */
function openBuilt() {
  const root = folderWith();
  const folder = join(root, 'games/my first');
  cpSync(join(project, 'dist'), folder, { recursive: true });
  return openGame(folder, { root, browser, seed: 1 });
}

beforeAll(async () => {
  const first = join(home, 'My Café');
  mkdirSync(first);
  writeFileSync(join(first, 'notes.txt'), 'mine');
  const command = [fromRoot('dist/esm/cli/main.js'), 'new', 'My Café'];
  greeting = (await promisify(execFile)(process.execPath, command, { cwd: home, env })).stdout;
  renameSync(first, project);
  [browser] = await Promise.all([launchBrowser(), npm('install')]);
}, LONG.timeout);
afterAll(async () => {
  await browser?.close();
  rmSync(home, { recursive: true, force: true });
});

test('a new game is named for its folder, keeps what was there, and has this copy of Kinora', () => {
  expect(greeting).toMatch(/cd ['"]My Café['"]\n +npm install/);
  expect(JSON.parse(read('package.json')).name).toBe('my-cafe');
  expect(read('index.html')).toContain('<title>my-cafe</title>');
  expect(read('.gitignore')).toContain('node_modules');
  expect(read('notes.txt')).toBe('mine');
  expect(read('node_modules/kinora/dist/kinora.js')).toBe(readFileSync(fromRoot('dist/kinora.js'), 'utf8'));
});

test('it passes its tests, and builds beside a Tiled tileset to a game that plays from a sub-path', LONG, async () => {
  save('src/tiles.tsx', '<?xml version="1.0"?>\n<tileset name="tiles"/>');
  const [tested, built] = await Promise.all([npm('test'), npm('run build')]);
  expect(tested).toMatch(/Tests +3 passed/);
  expect(built).toMatch(/Total +\d+ +[\d.]+ kB +[\d.]+ kB/);
  expect(read('dist/code/NOTICES.txt')).toMatch(/^bitecs .*MPL-2.0/m);
  await withGame(openBuilt(), async (game) => {
    await game.hold('ArrowLeft');
    await game.step(15);
    expect((await game.get('player', 'Transform')).x).toBeCloseTo(400 - 480 / 4);
  });
});

/** Runs `npm start`, and opens the URL that it prints. */
async function start() {
  const url = await spawnServer('npm', ['start', '--', '--port', '0'], { cwd: project, env });
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  // The game's code gives nobody the game, so this takes it as `kinora/testing` would.
  await page.evaluateOnNewDocument(() => {
    const adopt = (game) => Object.assign(window, { game }).game.pause();
    window.kinoraTools = { adjust: (options) => options, adopt };
  });
  await page.goto(url);
  await page.waitForFunction(() => window.game);
  return page;
}

const TUTORIAL = readFileSync(fromRoot('docs/tutorial.md'), 'utf8');

/** The files of one of the tutorial's numbered steps, as pairs of path and text. */
function filesOfStep(number) {
  const section = TUTORIAL.split(/^## /m).find((text) => text.startsWith(`${number}. `));
  return [...section.matchAll(/^```ts\n(\/\/ (\S+)\n.*?)^```/gms)].map(([, text, path]) => [path, text]);
}

function followSteps(...numbers) {
  for (const [path, text] of numbers.flatMap(filesOfStep)) save(path, text);
}

test.runIf(process.platform !== 'win32')('under npm start, the tutorial can be followed as it runs', LONG, async () => {
  const page = await start();
  await page.waitForSelector('kinora-inspector');
  const step = (count) => page.evaluate((count) => game.step(count), count);
  const hash = () => page.evaluate(() => game.world.hash());

  await step(20);
  followSteps(2, 3);
  await waitForOverlay(page, 'status', /Resumed/);
  await page.reload();
  await page.waitForFunction(() => window.game);
  await page.keyboard.press('Space');
  await step(25);

  followSteps(4);
  const resumed = await waitForOverlay(page, 'status', /Resumed/);
  expect(resumed).toContain(`tick ${await page.evaluate(() => game.world.tick)} `);
  await step(5);
  const [tick, before] = [await page.evaluate(() => game.world.tick), await hash()];

  // Step 5: another colour, and the same flight.
  const skyColor = () => page.evaluate(() => [...game.capture().getContext('2d').getImageData(5, 0, 1, 1).data]);
  expect((await skyColor())[0]).toBeLessThan(30);
  save('src/game.ts', read('src/game.ts').replace('#16213e', '#ff213e'));
  await waitForOverlay(page, 'status', new RegExp(`Resumed at tick ${tick} .*Still paused`));
  expect((await skyColor())[0]).toBeGreaterThan(250);
  expect(await hash()).toBe(before);
});

test("the tutorial's game passes its tests, builds, and plays", LONG, async () => {
  const steps = [2, 3, 4, 6];
  expect(steps.flatMap(filesOfStep)).toHaveLength(TUTORIAL.match(/^```ts/gm).length);
  followSteps(...steps);
  for (const path of ['src/art.ts', 'public/catch.wav', 'public/crash.wav']) rmSync(join(project, path));
  const [tested] = await Promise.all([npm('test'), npm('run build')]);
  expect(tested).toMatch(/Tests +3 passed/);
  await withGame(openBuilt(), async (game) => {
    await game.press('Space');
    await game.step(15);
    expect((await game.get('moth', 'Transform')).y).toBeLessThan(250);
  });

  save('src/gates.ts', read('src/gates.ts').replace('GAP = 190', 'GAP = 60'));
  await expect(npm('test')).rejects.toThrow(/Tests +1 failed \| 2 passed/);
  const [failure] = readdirSync(join(project, 'test-output'));
  expect(readdirSync(join(project, 'test-output', failure)).sort()).toEqual(['recording.json', 'screenshot.png']);
});
