import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

/** `read()` steps the game, and lists what it saw of one action, as p for pressed, h for held and r for released. */
async function openListening({ markup = '', viewport, ...options } = {}) {
  const page = await site.open({ viewport });
  await page.evaluate(
    async (html, given) => {
      document.body.innerHTML = html;
      const controls = K.defineControls({
        actions: { go: ['KeyA', 'Space', 'Pointer', 'GamepadA'] },
        axes: { lean: { stick: 'GamepadLeftX' } },
      });
      await start({
        canvas: document.querySelector('canvas') ?? undefined,
        setup: (own) => own.spawn(K.Input({ controls })),
        ...given,
      });
      window.stepInput = () => game.step() && K.readInput(world, controls);
    },
    markup,
    options,
  );
  const read = (steps = 1) =>
    page.evaluate((count) => {
      const word = (input) =>
        ['pressed', 'held', 'released'].map((state) => (input[state]('go') ? state[0] : '')).join('');
      return Array.from({ length: count }, () => word(stepInput())).join(' ');
    }, steps);
  const pointer = () =>
    page.evaluate(() => (({ pointerX, pointerY }) => [pointerX, pointerY].map(Math.round))(stepInput()));
  return { page, read, pointer };
}

test('a key that repeats ten times is one press', async () => {
  const { page, read } = await openListening();
  const seen = [];
  for (let step = 0; step < 11; step++) {
    await page.keyboard.down('KeyA');
    seen.push(await read());
  }
  expect(seen).toEqual(['ph', ...Array(10).fill('h')]);
});

test('a key is released when the window loses the focus', async () => {
  const { page, read } = await openListening();
  await page.keyboard.down('KeyA');
  expect(await read()).toBe('ph');
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect(await read()).toBe('r');
});

test('a key is released when Command is released', async () => {
  const { page, read } = await openListening();
  await page.keyboard.down('KeyA');
  await page.keyboard.down('MetaLeft');
  expect(await read()).toBe('ph');
  await page.keyboard.up('MetaLeft');
  expect(await read()).toBe('r');
});

test("the game's keys do not scroll the page, and keys in a text field are not the game's", async () => {
  const { page, read } = await openListening({ markup: '<input>' });
  await page.evaluate(() => {
    window.prevented = [];
    addEventListener('keydown', (event) => prevented.push(event.defaultPrevented));
  });
  for (const key of ['Space', 'KeyB']) await page.keyboard.press(key);
  expect(await read()).toBe('pr');
  await page.type('input', 'a a');
  expect([await read(), await page.$eval('input', ({ value }) => value)]).toEqual(['', 'a a']);
  expect(await page.evaluate(() => prevented)).toEqual([true, false, false, false, false]);
});

test("typed characters follow the keyboard's layout, and not its key codes", async () => {
  const { page } = await openListening();
  await page.evaluate(() => world.spawn(K.Input({ controls: K.defineControls({ typing: true }) })));
  const session = await page.createCDPSession();
  for (const [code, key, modifiers] of [
    ['KeyQ', 'a', 0],
    ['Digit2', 'é', 0],
    ['KeyC', 'c', 2],
    ['Enter', 'Enter', 0],
  ]) {
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', code, key, modifiers });
  }
  expect(await page.evaluate(() => [1, 2].map(() => game.step() && world.get(2, K.Input).typed))).toEqual(['aé', '']);
});

test.each([
  ['a parent', ''],
  ['a supplied canvas', '<canvas></canvas>'],
])("in %s, a letter is typed once while a button's accessibility element has the focus", async (_, markup) => {
  const { page } = await openListening({ markup });
  await page.evaluate(() => {
    window.typist = world.spawn(K.Input({ controls: K.defineControls({ typing: true }) }));
    world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture: art.red }), K.Button({ label: 'Go' }));
    game.render();
  });
  await page.focus('button');
  await page.keyboard.type('abb');
  expect(await page.evaluate(() => game.step() && world.get(typist, K.Input).typed)).toBe('abb');
});

test.each(['canvas', '[data-kinora]'])('a click arrives while the pointer is locked to %s', async (selector) => {
  const { page, read } = await openListening();
  await page.mouse.move(50, 50);
  await page.$eval(selector, (element) => element.requestPointerLock());
  await page.waitForFunction(() => document.pointerLockElement);
  await page.mouse.down();
  await page.mouse.move(60, 50);
  expect(await read()).toBe('ph');
  await page.mouse.up();
  expect([await read(), page.errors]).toEqual(['r', []]);
});

test('a tap arrives once, at its position', async () => {
  const { page, read, pointer } = await openListening({ viewport: { hasTouch: true, deviceScaleFactor: 2 } });
  await page.touchscreen.tap(30, 70);
  expect([await read(3), await pointer()]).toEqual(['pr  ', [30, 70]]);
});

test('a cancelled touch is released, and the next tap works', async () => {
  const { page, read } = await openListening({ viewport: { hasTouch: true } });
  const session = await page.createCDPSession();
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 5, y: 5 }] });
  expect(await read()).toBe('ph');
  await session.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  expect(await read()).toBe('r');
  await page.touchscreen.tap(9, 9);
  expect(await read()).toBe('pr');
});

test('a drag is tracked beyond the edge, and its release there is received', async () => {
  const { page, read, pointer } = await openListening();
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await page.mouse.move(300, 20);
  expect(await pointer()).toEqual([300, 20]);
  await page.mouse.up();
  expect(await read()).toBe('r');
});

test.each([
  ['object-fit', 'width:500px;height:300px;object-fit:contain', [130, 30], [100, 100]],
  ['a border and padding', 'width:200px;height:200px;border:7px solid;padding:3px', [30, 50], [100, 200]],
  ['a quarter turn', 'width:200px;height:200px;rotate:90deg', [180, 40], [200, 100]],
  ['a scale', 'width:100px;height:100px;scale:2;transform-origin:0 0', [40, 20], [200, 100]],
  ['a zoom', 'width:100px;height:100px;zoom:2', [40, 20], [200, 100]],
])('the pointer position accounts for %s', async (_, style, at, wanted) => {
  const markup = `<canvas style="display:block;${style}"></canvas>`;
  const { page, pointer } = await openListening({ markup, width: 1000, height: 1000 });
  await page.mouse.click(...at);
  expect(await pointer()).toEqual(wanted);
});

test("a gamepad's buttons and sticks are read, and are released when it is unplugged", async () => {
  const { page, read } = await openListening();
  await page.evaluate(() => {
    window.pads = [null, { buttons: [{ pressed: true }], axes: [-1] }];
    navigator.getGamepads = () => pads;
  });
  expect([await read(2), await page.evaluate(() => stepInput().axis('lean'))]).toEqual(['ph h', -1]);
  await page.evaluate(() => pads.pop());
  expect([await read(), await page.evaluate(() => stepInput().axis('lean'))]).toEqual(['r', 0]);
});
