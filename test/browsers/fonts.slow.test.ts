import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeEngines } from '../support/engines/engines.js';
import { CORPUS, hasCorpus } from '../support/files.js';

/** Each letter of this font is 0.6 of its size wide, so five letters at 20 px are 60 px wide. */
const readFont = () => readFileSync(join(CORPUS, 'webfont/SpringRoll-SpringRoll/TTF/SourceCodePro-Regular.ttf'));

/** Runs in the page. Shows a text in a font that the page declares but has not loaded. */
async function showText(way, url, autoStart) {
  const declare = () => {
    if (way === 'script') document.fonts.add(new FontFace('Late', `url(${url})`));
    else {
      const textContent = `@font-face { font-family: Late; src: url(${url}) }`;
      document.head.append(Object.assign(document.createElement('style'), { textContent }));
    }
  };
  declare();
  const text = K.Text({ text: 'iiiii', font: '20px Late, serif', color: 'white' });
  await start({ autoStart, background: 'black', setup: (world) => world.spawn(K.Transform(), text) });
  game.render();
  window.textWidth = () => Math.round(K.measureText(world, world.query(K.Text)[0]).width);
  window.reachesRight = () =>
    pixelsOf(game.canvas).data.some((level, at) => at % 4 === 0 && (at / 4) % 100 >= 50 && level > 100);
  return reachesRight();
}

describe.runIf(hasCorpus)('a web font', () => {
  describeEngines((engine) => {
    /** The font's file is held back until `release` is called. */
    async function openWithLateFont() {
      let release;
      const font = new Promise((resolve) => {
        release = () => resolve(readFont());
      });
      return { page: await engine.open({ files: { 'late.ttf': font } }), release };
    }

    test.each([
      ['a style sheet', 'running'],
      ['a style sheet', 'paused'],
      ['script', 'paused'],
    ])('that is declared by %s replaces the fallback in a %s game when it arrives', async (way, state) => {
      const { page, release } = await openWithLateFont();
      expect(await page.evaluate(showText, way, 'late.ttf', state === 'running')).toBe(false);
      release();
      await page.evaluate(() => until(reachesRight));
      expect(await page.evaluate(() => game.step() && textWidth())).toBe(60);
    });

    test('in a data URL is used, however soon it loads', async () => {
      const page = await engine.open();
      await page.evaluate(showText, 'a style sheet', `data:font/ttf;base64,${readFont().toString('base64')}`, false);
      await page.evaluate(() => until(reachesRight));
      expect(await page.evaluate(() => game.step() && textWidth())).toBe(60);
    });

    test('that arrives after its game was destroyed is ignored', async () => {
      const { page, release } = await openWithLateFont();
      await page.evaluate(showText, 'a style sheet', 'late.ttf', false);
      await page.evaluate(() => {
        window.sent = spyOn(game.input, 'send');
        game.destroy();
      });
      release();
      await page.evaluate(() => document.fonts.load('20px Late').then(nextFrame));
      expect(await page.evaluate(() => sent.length)).toBe(0);
    });
  });
});
