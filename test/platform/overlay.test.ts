import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fractionOf } from '../support/gallery.js';

const site = useBrowser();
const PANEL = '<p id="panel" hidden style="margin:0;width:40px;height:10px"><a href="#followed">link</a></p>';

test.each([
  ['a fitted game', '<div id="box" style="margin:20px 30px;width:200px;height:200px"></div>'],
  ['a supplied canvas', '<canvas style="display:block;margin:15px 25px;border:5px solid;width:200px"></canvas>'],
])("in %s, an element follows its entity's position, alpha and visibility, and is then put back", async (_, markup) => {
  const page = await site.open({ viewport: { deviceScaleFactor: 2 } });
  const found = await page.evaluate(async (html) => {
    document.body.innerHTML = html;
    const canvas = document.querySelector('canvas');
    const before = panel.cloneNode(true);
    await start(canvas ? { canvas } : { parent: '#box', fit: 'contain' });
    const parent = world.spawn(K.Transform({ x: 50, y: 50, alpha: 0.5 }), K.Cache());
    const child = world.spawn(
      K.Transform({ x: 10, rotation: Math.PI / 2, alpha: 0.5 }),
      K.HtmlElement({ element: '#panel', anchorX: 0.5 }),
    );
    world.setParent(child, parent);
    game.render();
    const { x, y, width, height } = panel.getBoundingClientRect();
    const shown = [[x, y, width, height].map(Math.round), getComputedStyle(panel.parentElement).opacity];
    world.set(parent, K.Transform, { visible: false });
    game.render();
    const hidden = panel.checkVisibility();
    world.despawn(parent);
    game.render();
    return [...shown, hidden, document.body.lastElementChild.isEqualNode(before)];
  }, markup + PANEL);
  expect(found).toEqual([[130, 80, 20, 80], '0.25', false, true]);
});

test('an element that follows an entity keeps its own clicks, and a selector that finds nothing is a warning', async () => {
  const page = await site.open();
  await page.evaluate(async (html) => {
    document.body.innerHTML = html;
    await start();
    for (const element of ['#panel', '#absent']) world.spawn(K.Transform(), K.HtmlElement({ element }));
    K.on(world, 0, 'pointerdown', () => warnings.push('pressed'));
    game.render();
  }, PANEL);
  await page.click('a');
  expect(await page.evaluate(() => game.step() && [location.hash, warnings])).toEqual([
    '#followed',
    ['HtmlElement: nothing in the page matches "#absent"'],
  ]);
});

async function openWithButtons() {
  const page = await site.open();
  await page.evaluate(async () => {
    await start({ label: 'Quiz', role: 'group', background: 'gray' });
    window.clicks = [];
    for (const [index, text] of ['<b>Yes</b>', 'No'].entries()) {
      const button = world.spawn(
        K.Transform({ x: 25 + 50 * index, y: 50 }),
        K.Sprite({ texture: art.red }),
        K.Button(),
      );
      world.setParent(world.spawn(K.Transform({ scaleX: 0.1, scaleY: 0.1 }), K.Text({ text })), button);
      K.on(world, button, 'click', () => clicks.push(text));
    }
    world.spawn(
      K.Transform({ x: 50, y: 15 }),
      K.Sprite({ texture: art.green }),
      K.Accessible({ label: '"><img src=x>' }),
    );
    game.render();
  });
  return page;
}

test("a screen reader finds the game, its buttons and its graphics, and a game's text stays text", async () => {
  const page = await openWithButtons();
  await page.evaluate(() => {
    world.spawn(K.Transform(), K.Sprite({ texture: art.red }), K.Button(), K.Accessible({ label: 'Close' }));
    game.render();
    K.announce(world, '<script>Right</script>');
  });
  const flatten = ({ role, name, children = [] }) => [
    ...(name ? [`${role}: ${name}`] : []),
    ...children.flatMap(flatten),
  ];
  const tree = flatten(await page.accessibility.snapshot({ interestingOnly: false }));
  expect(tree).toEqual(
    expect.arrayContaining([
      'group: Quiz',
      'button: <b>Yes</b>',
      'button: No',
      'button: Close',
      'image: "><img src=x>',
    ]),
  );
  expect(
    await page.evaluate(() => [
      document.querySelector('[aria-live]').textContent,
      document.querySelectorAll('b, img, div script').length,
    ]),
  ).toEqual(['<script>Right</script>', 0]);
});

test('Tab reaches each button and shows a focus ring, and Enter or Space clicks it once', async () => {
  const page = await openWithButtons();
  const ringAt = async (x) =>
    fractionOf(await page.screenshot({ clip: { x: x - 14, y: 47, width: 3, height: 6 } }), 0xffffff);
  await page.keyboard.press('Tab');
  expect([await ringAt(25), await ringAt(75)]).toEqual([1, 0]);
  for (const key of ['Enter', 'Tab', 'Space']) await page.keyboard.press(key);
  expect([await ringAt(25), await ringAt(75)]).toEqual([0, 1]);
  // Each of the two presses of Tab takes a step.
  expect(await page.evaluate(() => game.step(2) && clicks)).toEqual(['<b>Yes</b>', 'No']);
});

test('a button keeps the focus when disabled or reordered, and passes it to the game when despawned', async () => {
  const page = await openWithButtons();
  await page.keyboard.press('Tab');
  const focused = await page.evaluate(() =>
    [() => world.set(1, K.Button, { disabled: true }), () => world.setParent(1, 0), () => world.despawn(1)].map(
      (change) => {
        change();
        game.render();
        const { ariaLabel, ariaDisabled, textContent } = document.activeElement;
        return [
          ariaLabel ?? textContent,
          ariaDisabled,
          [...document.querySelectorAll('button')].indexOf(document.activeElement),
        ];
      },
    ),
  );
  expect(focused).toEqual([
    ['<b>Yes</b>', 'true', 0],
    ['<b>Yes</b>', 'true', 1],
    ['Quiz', null, -1],
  ]);
});

test('of two games, only the one with the focus takes keys, and neither takes them from a field inside it', async () => {
  const page = await site.open();
  await page.evaluate(async () => {
    window.games = [await start(), await start()];
    world.spawn(K.Transform({ y: 70 }), K.HtmlElement({ element: document.createElement('input') }));
    game.render();
    window.keys = [];
    for (const [index, each] of games.entries())
      each.on('input', ({ input }) => /^Key/.test(input.name) && keys.push(`${index} ${input.name} ${input.down}`));
  });
  await page.keyboard.down('KeyA');
  await page.mouse.click(50, 120);
  await page.keyboard.press('KeyB');
  await page.type('input', 'c');
  await page.mouse.click(500, 500);
  await page.keyboard.press('KeyD');
  expect(await page.evaluate(() => games.map((each) => each.step(2)) && keys)).toEqual([
    '0 KeyA true',
    '0 KeyA false',
    '1 KeyB true',
    '1 KeyB false',
  ]);
});

test('a game leaves the focus where the page has put it', async () => {
  const page = await site.open();
  const focused = await page.evaluate(async () => {
    document.body.appendChild(document.createElement('input')).focus();
    await start();
    return document.activeElement.localName;
  });
  expect(focused).toBe('input');
});

test('the reduced-motion setting is available in setup, and a change arrives as input', async () => {
  const page = await site.open();
  const prefer = (value) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
  await prefer('reduce');
  await page.evaluate(async () => {
    await start({ setup: ({ reducedMotion }) => Object.assign(window, { atSetup: reducedMotion }) });
    window.stamps = [];
    game.on('input', ({ tick, input }) => input.type === 'motion' && stamps.push([tick < 0, input.reduced]));
  });
  await prefer('no-preference');
  await page.waitForFunction(() => game.step() && !world.reducedMotion);
  expect(await page.evaluate(() => [atSetup, stamps])).toEqual([
    true,
    [
      [true, true],
      [false, false],
    ],
  ]);
});
