// Compares what a game draws with the browser's own layout of the same text in HTML.
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();
const [WIDTH, HEIGHT] = [420, 150];
const red = (text) => ({ text, color: 'red' });

/** Shows a text in a game, and below it in HTML. */
async function showBoth(values, [width, height], pageDirection) {
  const { runs, align = 'left', direction = 'auto', wrapWidth = 0, letterSpacing = 0, outlineWidth = 0 } = values;
  const font = '24px "DejaVu Sans", sans-serif';
  const boxWidth = wrapWidth || 400;
  const x = 10 + boxWidth * { left: 0, center: 0.5, right: 1 }[align];
  document.documentElement.dir = pageDirection;
  const text = K.Text({ font, lineHeight: 36, color: 'lime', outlineColor: 'blue', ...values });
  await start({ width, height, background: 'black', setup: (world) => world.spawn(K.Transform({ x }), text) });
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = `position: fixed; left: 0; top: ${height}px; padding: 0 ${width - boxWidth - 10}px 0 10px;
    width: ${boxWidth}px; height: ${height}px; background: black; color: lime; font: ${font}; line-height: 36px;
    white-space: pre-line; text-align: ${align}; letter-spacing: ${letterSpacing}px; paint-order: stroke;
    -webkit-text-stroke: ${2 * outlineWidth}px blue;
    ${direction === 'auto' ? 'unicode-bidi: plaintext' : `direction: ${direction}`}`;
  for (const run of runs) {
    const span = box.appendChild(document.createElement('span'));
    span.textContent = run.text ?? run;
    Object.assign(span.style, { color: run.color ?? '', font: run.font ?? '', lineHeight: run.font ? '0' : '' });
  }
}

/** Counts the strongly coloured pixels of both images, and those that the other image has nothing like within 2 px of. */
async function compareInk(screenshot) {
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${screenshot}`)).blob());
  const [ours, theirs] = [pixelsOf(game.canvas), pixelsOf(bitmap)];
  const steps = [-2, -1, 0, 1, 2];
  const nearby = steps.flatMap((row) => steps.map((column) => 4 * (row * ours.width + column)));
  const counts = { inked: 0, unmatched: 0 };
  for (const [{ data }, other] of [
    [ours, theirs.data],
    [theirs, ours.data],
  ]) {
    for (let index = 0; index < data.length; index++) {
      if (index % 4 === 3 || data[index] < 200) continue;
      counts.inked++;
      if (!nearby.some((offset) => other[index + offset] > 60)) counts.unmatched++;
    }
  }
  return counts;
}

async function unmatchedFraction(page) {
  const clip = { x: 0, y: HEIGHT, width: WIDTH, height: HEIGHT };
  const screenshot = await page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false });
  const { inked, unmatched } = await page.evaluate(compareInk, screenshot);
  expect(inked).toBeGreaterThan(200);
  return unmatched / inked;
}

const SENTENCE = ['לחצו על ', red('Space או Enter'), ' כדי לאסוף 1,250 מטבעות (בערך 50%)!'];

test.each([
  ['a Hebrew sentence', { runs: ['שלום, עולם (גדול)!'] }],
  ['wrapped runs at the right', { runs: SENTENCE, wrapWidth: 260, align: 'right' }],
  ['wrapped runs in the centre, with an outline', { runs: SENTENCE, wrapWidth: 260, align: 'center', outlineWidth: 1 }],
  ['wrapped runs with letter spacing', { runs: SENTENCE, wrapWidth: 330, letterSpacing: 3 }],
  ['Hebrew that is forced to run from the left', { runs: SENTENCE, wrapWidth: 260, direction: 'ltr' }],
  ['English that is forced to run from the right', { runs: ['Hello, ', red('world'), '!'], direction: 'rtl' }],
  ['a direction for each paragraph', { runs: ['שלום world!\nHello ', red('עולם'), '!'] }],
  [
    'Arabic with numbers',
    { runs: ['لديك ١٢٣ نقطة، ', red('Level 4-5'), ' [من 10-20]؟'], wrapWidth: 250, align: 'right' },
  ],
  ['an Arabic word in several colours', { runs: ['مس', red('تشف'), 'ى ال', red('مد'), 'ينة!'] }],
  ['isolates and overrides', { runs: ['\u2068דנה!\u2069: 3 ', red('\u202eabc\u202c'), ' \u202dאבג\u202c'] }],
])('the game draws %s as HTML does', async (_, values) => {
  const page = await site.open();
  await page.evaluate(showBoth, values, [WIDTH, HEIGHT], 'ltr');
  expect(await unmatchedFraction(page)).toBeLessThan(0.002);
});

test('the direction of the page changes nothing', async () => {
  const page = await site.open();
  await page.evaluate(showBoth, { runs: ['Hello, ', red('עולם'), '!'] }, [WIDTH, HEIGHT], 'rtl');
  expect(await unmatchedFraction(page)).toBeLessThan(0.002);
});

test('the comparison notices a wrong direction', async () => {
  const page = await site.open();
  await page.evaluate(showBoth, { runs: ['שלום, עולם (גדול)!'] }, [WIDTH, HEIGHT], 'ltr');
  await page.evaluate(() => {
    world.set(world.children(0)[0], K.Text, { direction: 'ltr' });
    game.render();
  });
  expect(await unmatchedFraction(page)).toBeGreaterThan(0.02);
});
