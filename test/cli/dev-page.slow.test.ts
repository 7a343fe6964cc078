import { launchBrowser } from 'kinora/testing';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveProject, waitForOverlay } from './dev-project.js';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** A walker that goes `speed` pixels in each step that the right arrow is held, and adds them to a saved total. */
const walk = (speed, more = '') => `
  import { createGame, defineComponent, defineControls, defineSave, defineScene, f64, Input } from 'kinora';
  import { readInput, readSave, writeSave } from 'kinora';
  const Walk = defineComponent('Walk', { x: f64(0), random: f64(0) });
  const Far = defineSave('walk', 'far', { x: f64(0) });
  const controls = defineControls({ actions: { go: ['ArrowRight'] } });
  const scene = defineScene({
    setup(world) {
      world.spawn(Input({ controls }));
      world.single(Walk).random = world.random();
    },
    systems: [(world) => {
      if (readInput(world, controls).held('go')) {
        world.single(Walk).x += ${speed};
        writeSave(world, Far, { x: readSave(world, Far).x + ${speed} });
      }
      ${more}
    }],
  });
  const seed = crypto.getRandomValues(new Uint32Array(1))[0];
  const game = await createGame({ scene, seed, width: 200, height: 100, autoStart: false, record: { hashEvery: 5 } });
  const look = () => ({ tick: game.world.tick, ...game.world.single(Walk), saved: readSave(game.world, Far).x });
  Object.assign(window, { game, look });`;

const step = (page, count) => page.evaluate((count) => game.step(count), count);
const look = (page) => page.evaluate(() => window.look());

async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

/** Leaves the game paused at tick 50, with the arrow held for 30 of those. */
async function playWalk() {
  const project = await serveProject({ 'src/main.ts': walk(1) });
  const page = await open(project.url);
  await page.waitForFunction(() => window.look);
  await step(page, 10);
  await page.keyboard.down('ArrowRight');
  await step(page, 30);
  await page.keyboard.up('ArrowRight');
  await step(page, 10);
  const before = await look(page);
  expect(before).toMatchObject({ tick: 50, x: 30 });
  return { ...project, page, before };
}

test('a save resumes the game at the same tick with the new code and the same seed, and reports it', async () => {
  const { page, save, before } = await playWalk();
  save('src/main.ts', walk(2));
  expect(await waitForOverlay(page, 'status', /Resumed/)).toBe(
    'Resumed at tick 50 with the new code, and without hash checks. Still paused',
  );
  expect(await look(page)).toEqual({ ...before, x: 60, saved: 60 });

  // The player takes over, and the next save replays both parts.
  await page.keyboard.down('ArrowRight');
  await step(page, 5);
  save('src/main.ts', walk(3));
  await waitForOverlay(page, 'status', /Resumed at tick 55/);
  expect(await look(page)).toMatchObject({ tick: 55, x: 105 });

  // The replay ends with the key down, but the new page has never seen it pressed.
  await page.evaluate(() => game.start());
  await page.waitForFunction(() => game.world.tick > 60);
  expect((await look(page)).x).toBe(105);
});

test('saves reach storage after a resume, counted once, and a reload restarts the game', async () => {
  const { page, save } = await playWalk();
  const stored = () => page.evaluate(() => Object.values(localStorage).join());
  save('src/main.ts', walk(2));
  await waitForOverlay(page, 'status', /Resumed/);
  expect(await stored()).toContain('"x":30');
  await step(page, 1);
  expect(await stored()).toContain('"x":60');
  await page.keyboard.down('ArrowRight');
  await step(page, 1);
  await page.reload();
  await page.waitForFunction(() => window.look);
  expect(await look(page)).toMatchObject({ tick: 0, x: 0, saved: 62 });
});

test('a running game waits while the code is broken, shows why as text, and loses no input', async () => {
  const { page, save } = await playWalk();
  await page.evaluate(() => game.start());
  save('src/main.ts', 'const = "<img id=markup src=x>";');
  const error = await waitForOverlay(page, 'alert', /does not build/);
  expect(error).toMatch(/src\/main.ts:1:6.*<img id=markup src=x>/s);
  expect(await page.$('>>> #markup')).toBe(null);
  expect(await page.evaluate(() => game.running)).toBe(false);
  const { tick } = await look(page);

  save('src/main.ts', walk(2, 'if (world.tick === 20) throw new Error("tripped");'));
  await waitForOverlay(page, 'alert', /The replay threw at tick 20: .*tripped/);
  save('src/main.ts', 'throw new Error("no game at all");');
  await waitForOverlay(page, 'alert', /no game at all/);

  save('src/main.ts', walk(3));
  expect(await waitForOverlay(page, 'status', /Resumed/)).toContain(`at tick ${tick} `);
  await page.waitForFunction((tick) => game.world.tick > tick, {}, tick);
  expect((await look(page)).x).toBe(90);
  expect(await page.$('kinora-dev >>> [role=alert]:not([hidden])')).toBe(null);
});

test('a game that has never built has a page that says why, and starts once the code is fixed', async () => {
  const { url, save } = await serveProject({ 'src/main.ts': 'import "./missing.js";' });
  const page = await open(url);
  await waitForOverlay(page, 'alert', /Could not resolve "\.\/missing\.js"/);
  save('src/missing.ts', 'document.title = "Mended";');
  await page.waitForFunction(() => document.title === 'Mended');
  expect(await page.$('kinora-dev')).toBe(null);
});
