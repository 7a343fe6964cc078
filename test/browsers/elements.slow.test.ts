// The DOM elements over the canvas, where browser engines differ.
import { expect, test } from 'vitest';
import { describeEngines } from '../support/engines/engines.js';

describeEngines((engine) => {
  test('the text of an HtmlElement can be selected with the mouse', async () => {
    const page = await engine.open();
    const { left, right, top, height } = await page.evaluate(async () => {
      const element = Object.assign(document.createElement('div'), { textContent: 'Copy' });
      element.style.padding = '0 10px';
      await start({ setup: (world) => world.spawn(K.Transform({ x: 10, y: 10 }), K.HtmlElement({ element })) });
      game.render();
      return element.getBoundingClientRect().toJSON();
    });
    const y = Math.round(top + height / 2);
    await page.mouse.move(Math.round(left + 5), y);
    await page.mouse.down();
    for (const x of [(left + right) / 2, right - 5]) await page.mouse.move(Math.round(x), y);
    await page.mouse.up();
    expect(await page.evaluate(() => String(getSelection()))).toBe('Copy');
  });

  test('ARIA attributes are set without the properties that Firefox has only from version 119', async () => {
    const page = await engine.open();
    const found = await page.evaluate(async () => {
      for (const name of ['ariaLabel', 'ariaDisabled', 'ariaLevel']) delete Element.prototype[name];
      await start({
        setup(world, { red }) {
          const spawn = (...parts) => world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture: red }), ...parts);
          spawn(K.Accessible({ label: 'Ship' }));
          spawn(K.Accessible({ role: 'heading', label: 'Title' }));
          spawn(K.Accessible({ label: 'Play' }), K.Button({ disabled: true }));
        },
      });
      game.render();
      const selectors = ['[aria-label=Ship]', '[aria-level="2"]', '[aria-disabled=true]'];
      return selectors.map((selector) => document.querySelectorAll(selector).length);
    });
    expect(found).toEqual([1, 1, 1]);
  });
});
