import { launch } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { expectAlike, look, PAGES, useSite } from './site.js';

/** The path of a Firefox, which `npm run test:firefox` sets. */
const FIREFOX = process.env.REPLAY_IN_FIREFOX;
/** The two browsers draw letters differently, and may choose different fonts. */
const LEVELS = 4;

const launchFirefox = () =>
  launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    headless: !process.env.DISPLAY,
    defaultViewport: null,
    extraPrefsFirefox: { 'webgl.force-enabled': true, 'media.autoplay.default': 0 },
  });

/** Real keys and a real mouse, a step apart. Returns the state and the picture after each. */
async function playByHand(page, enter) {
  const course = [];
  const note = async (steps) =>
    course.push([await page.evaluate((count) => probes.advance(count), steps), await look(page)]);
  const { x, y, width, height } = (await look(page)).place;
  const at = (across, down) => [Math.round(x + across * width), Math.round(y + down * height)];
  await note(60);
  await page.mouse.click(...at(0.5, 0.6));
  await note(10);
  for (const key of [enter, 'e', '1', 'ArrowRight']) await page.keyboard.press(key);
  await note(30);
  await page.mouse.move(...at(0.3, 0.8));
  await page.mouse.down();
  await note(2);
  await page.mouse.move(...at(0.6, 0.3));
  await note(20);
  await page.mouse.up();
  return course;
}

describe.runIf(FIREFOX)('in Firefox', () => {
  const [inChromium, inFirefox] = [useSite(), useSite(launchFirefox)];

  describe.each(PAGES)('%s', (name) => {
    let wanted;

    test.for(['canvas2d', 'webgl'])(
      'on %s, takes input and looks as it does in Chromium',
      async (renderer, { skip }) => {
        if (!wanted) {
          const reference = await inChromium(name);
          wanted = await playByHand(reference, 'Enter');
          await reference.leave();
        }
        const page = await inFirefox(name, { renderer });
        const lacksGl =
          renderer === 'webgl' && (await page.evaluate(() => !new OffscreenCanvas(1, 1).getContext('webgl2')));
        skip(lacksGl, 'with no screen, Firefox has no WebGL. Run this under xvfb-run');
        // WebDriver's "Enter" is the keypad's, and this is the other one.
        const course = await playByHand(page, '\uE006');
        expect(await page.evaluate(() => game.stats?.renderer ?? (game.stage.isWebGL ? 'webgl' : 'canvas2d'))).toBe(
          renderer,
        );
        for (const [index, [state, picture]] of course.entries()) {
          expectAlike(`${name} in Firefox on ${renderer}, turn ${index}`, picture, wanted[index][1], LEVELS);
          expect(state, `turn ${index}`).toEqual(wanted[index][0]);
        }
        expect(course.at(-1)[0].heard).toEqual(expect.arrayContaining(['Pointer']));
        expect(page.warnings.filter((text) => text.startsWith('Kinora'))).toEqual([]);
      },
    );

    test('runs by the clock under a strict policy', async () => {
      const page = await inFirefox(name, { renderer: 'auto', isStrict: true, query: '' });
      await page.evaluate(() => probes.until(() => game.world?.tick > 5 || game.counter?.label.text.includes('fps')));
      expect(await page.evaluate(() => [...new Set(probes.violations)])).toEqual(['script-src wasm-eval']);
    });
  });
});
