// Every page of the gallery in Firefox and in WebKit, compared with Chromium.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findGame, installTools } from '../../platform/puppeteer/in-page.js';
import { playUntil, record } from '../gameplay/expect-replays.js';
import { IS_FULL } from '../strain/length.js';
import {
  bundleProbes,
  capture,
  expectSimilar,
  GENERATED_FILES,
  pathOfPage,
  STRICT_POLICY,
  waitForGame,
} from '../strain/site.js';
import { describeEngines, useEngine } from '../support/engines/engines.js';
import { fromRoot } from '../support/files.js';

const mainOf = (name) => fromRoot('games', name, 'main.ts');
const FOLDERS = readdirSync(fromRoot('games')).filter((name) => existsSync(mainOf(name)));
/** A plain CreateJS page has no world, and so no recording. */
const hasWorld = (name) => !readFileSync(mainOf(name), 'utf8').includes("from 'kinora/createjs'");

/** In colour levels out of 255. Browsers draw text differently, and may choose different fonts. */
const TOLERANCE = 4;
/** The length of a recording. Each turn is a key, a click or a drag, and a second of play. */
const TURNS = IS_FULL ? 60 : 6;

const chromium = useEngine('Chromium');

/** Computes each result once, so that Firefox and WebKit share Chromium's work. */
function memoize(compute) {
  const results = new Map();
  return async (key) => results.get(key) ?? results.set(key, await compute(key)).get(key);
}

const probesScript = memoize(bundleProbes);

async function openPage(engine, name, query, { headers, script = '' } = {}) {
  const page = await engine.open({
    root: fromRoot('dist/site'),
    files: GENERATED_FILES,
    path: `${pathOfPage(name)}?seed=7&${query}`,
    viewport: { width: 480, height: 360 },
    script: (await probesScript()) + script,
    headers,
  });
  await waitForGame(page, name);
  return page;
}

/** Plays with real key and mouse events. Returns the state and a thumbnail at each of several checkpoints. */
async function playWithRealInput(page) {
  const checkpoints = [];
  const advance = async (steps) =>
    checkpoints.push([await page.evaluate((count) => probes.advance(count), steps), await capture(page)]);
  const { x, y, width, height } = (await capture(page)).bounds;
  const at = (fractionX, fractionY) => [Math.round(x + fractionX * width), Math.round(y + fractionY * height)];
  await advance(60);
  await page.mouse.click(...at(0.5, 0.6));
  await advance(10);
  for (const key of ['Enter', 'e', '1', 'ArrowRight']) await page.press(key);
  await advance(30);
  await page.mouse.move(...at(0.3, 0.8));
  await page.mouse.down();
  await advance(2);
  await page.mouse.move(...at(0.6, 0.3));
  await advance(20);
  await page.mouse.up();
  return checkpoints;
}

const playInChromium = memoize(async (name) => {
  const page = await openPage(chromium, name, 'paused&renderer=canvas2d');
  const checkpoints = await playWithRealInput(page);
  await page.finish();
  return checkpoints;
});

const recordInChromium = memoize((name) => record(name, chromium.browser(), TURNS, 60));

const warningsOf = (page) => page.evaluate(() => reports.warnings.filter((text) => text.startsWith('Kinora')));

describeEngines(
  (engine) => {
    describe.each([...FOLDERS, 'drop-in'])('%s', (name) => {
      test.each(['canvas2d', 'webgl'])('on %s, takes input and looks as it does in Chromium', async (renderer) => {
        const expected = await playInChromium(name);
        const page = await openPage(engine, name, `paused&renderer=${renderer}`);
        const checkpoints = await playWithRealInput(page);
        const used = await page.evaluate(() => game.stats?.renderer ?? (game.stage.isWebGL ? 'webgl' : 'canvas2d'));
        expect(used).toBe(renderer);
        for (const [index, [state, image]] of checkpoints.entries()) {
          const title = `${name} in ${engine.name} on ${renderer}, checkpoint ${index}`;
          expectSimilar(title, image, expected[index][1], TOLERANCE);
          expect(state, `checkpoint ${index}`).toEqual(expected[index][0]);
        }
        expect(checkpoints.at(-1)[0].pressed).toEqual(expect.arrayContaining(['Pointer']));
        expect(await warningsOf(page)).toEqual([]);
      });

      test('runs in real time under a strict Content Security Policy', async () => {
        const headers = { 'content-security-policy': STRICT_POLICY };
        const page = await openPage(engine, name, 'renderer=auto', { headers });
        await page.evaluate(() =>
          probes.waitUntil(() => game.world?.tick > 5 || game.counter?.label.text.includes('fps')),
        );
        // A violation of the test's own proves that the policy is in force, and is reported after any earlier one.
        const violations = await page.evaluate(async () => {
          new Image().src = 'data:,';
          await probes.waitUntil(() => probes.violations.includes('img-src data'));
          return [...new Set(probes.violations)];
        });
        // WebKit blocks WebAssembly too, but reports no violation for it.
        expect(violations).toEqual([...(engine.name === 'WebKit' ? [] : ['script-src wasm-eval']), 'img-src data']);
      });
    });

    test.each(FOLDERS.filter(hasWorld))(
      '%s, recorded in Chromium, replays to the same hash, half on each renderer',
      { timeout: 240_000 },
      async (name) => {
        const [text, hash] = await recordInChromium(name);
        const { ticks, inputs, scene } = JSON.parse(text);
        expect(inputs.length).toBeGreaterThan(TURNS);
        const script = `
          (${installTools})({ replay: JSON.parse(${JSON.stringify(text)}), scene: ${JSON.stringify(scene)} }, () => {});
          Object.assign(window, { findReplayed: ${findGame}, playFrames: ${playUntil} });`;
        const page = await openPage(engine, name, 'paused&renderer=canvas2d', { script });
        const result = await page.evaluate(
          async (firstScene, end) => {
            await probes.waitUntil(() => findReplayed(firstScene));
            const replayed = findReplayed(firstScene);
            const renderers = [await playFrames(replayed, end >> 1, 100)];
            await replayed.setRenderer('webgl');
            renderers.push(await playFrames(replayed, end, 14));
            return { renderers, tick: replayed.world.tick, hash: replayed.world.hash() };
          },
          scene,
          ticks,
        );
        expect(result).toEqual({ renderers: ['canvas2d', 'webgl'], tick: ticks, hash });
        expect(await warningsOf(page)).toEqual([]);
      },
    );
  },
  { only: ['Firefox', 'WebKit'] },
);
