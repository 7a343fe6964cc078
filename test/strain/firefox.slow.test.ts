import { describe, expect, test } from 'vitest';
import { FIREFOX, launchFirefox } from '../support/engines/firefox.js';
import { capture, expectSimilar, PAGES, useSite } from './site.js';

/** In colour levels out of 255. The two browsers draw text differently, and may choose different fonts. */
const TOLERANCE = 4;

/** Plays with real key and mouse events. Returns the state and a thumbnail at each of several checkpoints. */
async function playWithRealInput(page, enterKey) {
  const checkpoints = [];
  const advance = async (steps) =>
    checkpoints.push([await page.evaluate((count) => probes.advance(count), steps), await capture(page)]);
  const { x, y, width, height } = (await capture(page)).bounds;
  const at = (fractionX, fractionY) => [Math.round(x + fractionX * width), Math.round(y + fractionY * height)];
  await advance(60);
  await page.mouse.click(...at(0.5, 0.6));
  await advance(10);
  for (const key of [enterKey, 'e', '1', 'ArrowRight']) await page.keyboard.press(key);
  await advance(30);
  await page.mouse.move(...at(0.3, 0.8));
  await page.mouse.down();
  await advance(2);
  await page.mouse.move(...at(0.6, 0.3));
  await advance(20);
  await page.mouse.up();
  return checkpoints;
}

describe.runIf(FIREFOX || process.env.CI || process.env.REQUIRE_FIREFOX)('in Firefox', () => {
  const [inChromium, inFirefox] = [useSite(), useSite(launchFirefox)];

  describe.each(PAGES)('%s', (name) => {
    let expected;

    test.each(['canvas2d', 'webgl'])('on %s, takes input and looks as it does in Chromium', async (renderer) => {
      if (!expected) {
        const reference = await inChromium(name);
        expected = await playWithRealInput(reference, 'Enter');
        await reference.finish();
      }
      const page = await inFirefox(name, { renderer });
      // WebDriver's "Enter" is the key on the keypad. This code is the main Enter key.
      const checkpoints = await playWithRealInput(page, '\uE006');
      expect(await page.evaluate(() => game.stats?.renderer ?? (game.stage.isWebGL ? 'webgl' : 'canvas2d'))).toBe(
        renderer,
      );
      for (const [index, [state, image]] of checkpoints.entries()) {
        expectSimilar(`${name} in Firefox on ${renderer}, checkpoint ${index}`, image, expected[index][1], TOLERANCE);
        expect(state, `checkpoint ${index}`).toEqual(expected[index][0]);
      }
      expect(checkpoints.at(-1)[0].pressed).toEqual(expect.arrayContaining(['Pointer']));
      expect(page.warnings.filter((text) => text.startsWith('Kinora'))).toEqual([]);
    });

    test('runs in real time under a strict Content Security Policy', async () => {
      const page = await inFirefox(name, { renderer: 'auto', hasStrictPolicy: true, query: '' });
      await page.evaluate(() =>
        probes.waitUntil(() => game.world?.tick > 5 || game.counter?.label.text.includes('fps')),
      );
      expect(await page.evaluate(() => [...new Set(probes.violations)])).toEqual(['script-src wasm-eval']);
    });
  });
});
