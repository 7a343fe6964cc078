// Tweens and eases, against the browser's own animations.
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

test("steps and cubic Béziers have CSS's values", async () => {
  const page = await site.open();
  const gaps = await page.evaluate(() => {
    const beziers = [
      [0.25, 0.1, 0.25, 1],
      [0.7, -0.6, 0.3, 1.6],
      [0, 1, 0, 1],
      [1, 0, 1, 0],
    ];
    const pairs = [
      ...beziers.map((points) => [`cubic-bezier(${points})`, K.makeEase.cubicBezier(...points)]),
      ...['start', 'end', 'both', 'none'].map((jump) => [`steps(4, jump-${jump})`, K.makeEase.steps(4, jump)]),
    ];
    return pairs.map(([easing, ours]) => {
      const theirs = document.body.animate([], { duration: 100, easing });
      const gapAt = (_, index) => {
        // Away from the steps' edges, where the browser's own rounding decides.
        theirs.currentTime = index + 0.5;
        return Math.abs(theirs.effect.getComputedTiming().progress - ours((index + 0.5) / 100));
      };
      return Math.max(...Array.from({ length: 100 }, gapAt));
    });
  });
  expect(Math.max(...gaps)).toBeLessThan(1e-5);
});

test('an element starts from its style sheet, and moves as CSS would move it', async () => {
  const page = await site.open();
  await page.addStyleTag({ content: 'p { width: 100px; color: rgb(200, 0, 0); background-color: transparent }' });
  const [ours, theirs] = await page.evaluate(async () => {
    await start({ stepRate: 10 });
    const goals = {
      width: '300px',
      opacity: 0.2,
      color: 'blue',
      backgroundColor: 'lime',
      transform: 'translate(40px, 8px) scale(2)',
    };
    const elements = [0, 1].map(() => document.body.appendChild(document.createElement('p')));
    K.tween(world, elements[0]).to(goals, 1);
    game.step(4);
    Object.assign(elements[1].animate([goals], 1000), { currentTime: 400 }).pause();
    return elements.map((element) => Object.keys(goals).map((name) => getComputedStyle(element)[name]));
  });
  expect(ours).toEqual(theirs);
  expect(ours[0]).toBe('180px');
});
