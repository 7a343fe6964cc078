import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { fromRoot } from '../../support/files.js';

const site = useBrowser({ source: `export * from './test/platform/inspector/in-page.ts'` });
const inside = (selector) => `kinora-inspector >>> ${selector}`;
const NOTHING = 'Infinity,Infinity,-Infinity,-Infinity';

async function open(viewport = {}) {
  const page = await site.open({ viewport });
  return Object.assign(page, {
    use: (title) => page.click(inside(`button[title="${title}"]`)),
    texts: (selector) => page.evaluate((given) => textsOf(given), selector),
    focused: () => page.evaluate(() => shadow().activeElement?.title),
    extent: (color) => page.evaluate((given) => extentOf(given).join(), color),
  });
}

test('tabs and overlay buttons appear when their plugin starts, and go when a rewind stops it', async () => {
  const page = await open();
  await page.evaluate(async () => {
    window.mounts = 0;
    const mount = (element) => {
      mounts++;
      return () => element.replaceChildren(`wind at ${world.tick}`);
    };
    const plugin = pluginWith('acme.wind', {
      tabs: [{ title: '<b>Wind</b>', mount }],
      overlays: [{ label: '<i>Gusts</i>', draw: (canvas) => canvas.rectangle(10, 20, 30, 40, '#ff0000') }],
    });
    const Sail = K.defineComponent('acme.Sail', {}, { plugin });
    const hoist = (world) => (world.tick === 10 ? world.spawn(Sail()) : world.query(Sail));
    await inspect({ scene: K.defineScene({ systems: [hoist] }) });
    game.step(9);
  });
  const controls = async () => [await page.texts('[role=tab]'), await page.texts('.overlays button')];
  const seek = (tick) =>
    page.$eval(
      inside('[type=range]'),
      (slider, value) => Object.assign(slider, { value }).dispatchEvent(new Event('input')),
      tick,
    );
  await page.use('Step');
  expect(await controls()).toEqual([['Entities', 'Performance'], []]);
  await page.use('Step');
  expect(await controls()).toEqual([['Entities', 'Performance', '<b>Wind</b>'], ['<i>Gusts</i>']]);
  expect([await page.texts('b, i'), await page.evaluate(() => mounts)]).toEqual([[], 0]);

  await page.use('<i>Gusts</i>');
  await page.use('<b>Wind</b>');
  expect([await page.texts('.plugin-tab'), await page.extent(0xff0000)]).toEqual([['wind at 11'], '10,20,40,60']);
  await page.evaluate(() => game.step(4) && until(() => find('.plugin-tab').textContent === 'wind at 15'));

  await seek(5);
  expect(await controls()).toEqual([['Entities', 'Performance'], []]);
  expect([await page.texts('[role=tab][aria-selected=true]'), await page.focused()]).toEqual([
    ['Entities'],
    'Entities',
  ]);
  expect(await page.evaluate(() => [find('.outlines').hidden, find('.entities').hidden])).toEqual([true, false]);

  await seek(12);
  expect(await page.texts('.overlays [aria-pressed=true]')).toEqual(['<i>Gusts</i>']);
  await page.use('<b>Wind</b>');
  expect([await page.texts('.plugin-tab'), await page.evaluate(() => mounts)]).toEqual([['wind at 12'], 1]);
  await page.use('<i>Gusts</i>');
  await page.use('<i>Gusts</i>');
  await seek(5);
  expect(await page.focused()).toBe('Show colliders');
});

test('a tab or overlay that throws shows its error, and harms neither the game nor the others', async () => {
  const page = await open();
  await page.evaluate(async () => {
    Object.assign(window, { isBroken: true, gameErrors: [] });
    const fail = (message) => {
      if (isBroken) throw new Error(message);
    };
    const plugin = pluginWith('acme.broken', {
      tabs: [
        { title: 'Mount', mount: () => fail('<u>no</u> mast') },
        { title: 'Refresh', mount: () => () => fail('no sail') },
        { title: 'Static', mount: (element) => element.append('calm') },
      ],
      overlays: [
        { label: 'Colliders', draw: () => fail('no hull') },
        { label: 'Colliders', draw: (canvas) => canvas.circle(50, 50, 10, '#ff0000') },
        { label: 'Paint', draw: (canvas) => canvas.line(0, 0, 9, 9, 'reddish') },
      ],
    });
    await inspect({ plugins: [plugin], autoStart: true });
    game.on('error', ({ message }) => gameErrors.push(message));
  });
  for (const title of ['Mount', 'Static', 'Refresh', 'Show colliders', 'Paint']) await page.use(title);
  const mountError = 'The tab "Mount" threw an error: <u>no</u> mast';
  expect(await page.texts('.plugin-tab')).toEqual([mountError, 'The tab "Refresh" threw an error: no sail', 'calm']);
  expect((await page.texts('.status.error'))[0].split('\n')).toEqual([
    'The overlay "Colliders" threw an error: no hull',
    'The overlay "Paint" threw an error: the colour is "reddish", but it must be CSS text, such as "#ff8800"',
  ]);
  expect([await page.extent(0xff0000), await page.texts('.overlays button')]).toEqual(['40,40,60,60', ['Paint']]);
  await page.use('Paint');
  await page.evaluate(async () => {
    const { tick } = world;
    await until(() => world.tick > tick + 5);
    isBroken = false;
    await until(() => find('.status').textContent === '');
  });
  expect(await page.texts('.plugin-tab')).toEqual([mountError, '', 'calm']);
  expect(await page.evaluate(() => [game.running, gameErrors])).toEqual([true, []]);
});

test('an overlay draws in world coordinates through each camera, and a HUD does not repeat it', async () => {
  const page = await open();
  await page.evaluate(async () => {
    window.calls = [];
    const draw = (canvas) => {
      canvas.rectangle(0, 0, 10, 5, '#ff0000');
      canvas.line(30, 20, 40, 20, '#0000ff');
      calls.push([Object.values(canvas.view), [2, 3, 4].filter((entity) => canvas.includes(entity))]);
      for (const entity of [3, 4].filter((entity) => canvas.includes(entity))) {
        const { x, y } = canvas.positionOf(entity);
        canvas.rectangle(x, y, 4, 4, entity === 3 ? '#00ff00' : '#ff00ff');
      }
    };
    const setup = (world) => {
      world.spawn(K.Transform({ x: 20, y: 10 }), K.Camera({ zoom: 2 }));
      const parent = world.spawn(K.Transform({ x: 30, scaleX: 2 }));
      world.setParent(world.spawn(K.Transform({ x: 5, y: -20, visible: false })), parent);
      world.spawn(K.Transform({ x: 8, y: 180 }), K.ScreenFixed());
    };
    await inspect({
      scene: K.defineScene({ setup }),
      plugins: [pluginWith('acme.grid', { overlays: [{ label: 'Grid', draw }] })],
    });
  });
  expect(await page.evaluate(() => calls)).toEqual([]);
  await page.use('Grid');
  await page.evaluate(() => nextFrame().then(nextFrame));
  expect(await page.evaluate(() => calls)).toEqual([
    [
      [-30, -40, 100, 100],
      [2, 3],
    ],
    [[0, 0, 200, 200], [4]],
  ]);
  // The world point (x, y) is on the screen at (2 (x - 20) + 100, 2 (y - 10) + 100).
  expect(await page.extent(0xff0000)).toBe('60,80,80,90');
  expect(await page.extent(0x00ff00)).toBe('140,40,148,48');
  expect(await page.extent(0xff00ff)).toBe('8,180,12,184');
  // A horizontal line ends exactly at its end points, so `extentOf` finds it one pixel shorter at each end.
  expect(await page.extent(0x0000ff)).toBe('121,120,139,120');
  await page.use('Show bounds');
  await page.use('Grid');
  expect(await page.extent(0xff0000)).toBe(NOTHING);
});

test('positions are interpolated as in the frame, and so are those of parents', async () => {
  const page = await open();
  await page.evaluate(async () => {
    const draw = (canvas) => Object.assign(window, { positions: [1, 2].map((entity) => canvas.positionOf(entity).x) });
    const setup = (world) => {
      const parent = world.spawn(K.Transform());
      world.setParent(world.spawn(K.Transform()), parent);
    };
    const move = (world) => {
      world.columns(K.Transform).x[1] += 40;
      world.columns(K.Transform).x[2] += 8;
    };
    const plugins = [pluginWith('acme.dots', { overlays: [{ label: 'Dots', draw }] })];
    await inspect({ scene: K.defineScene({ setup, systems: [move] }), plugins, stepRate: 64 });
  });
  await page.use('Dots');
  // The frame is a quarter of the way from the first step to the second.
  expect(await page.evaluate(() => game.advance(2.25 / 64) && positions)).toEqual([50, 60]);
});

test('each colour is limited to 2,000 outlines, and those out of view do not count', async () => {
  const page = await open();
  await page.evaluate(async () => {
    const draw = (canvas) => {
      for (let index = 0; index < 3000; index++) canvas.line(-50, -50, -40, -40, 'red');
      let count = 1;
      while (count < 5000 && canvas.circle(50, 50, 5, 'red')) count++;
      window.results = [count, canvas.line(0, 0, 9, 9, 'red'), canvas.rectangle(0, 0, 9, 9, 'blue')];
    };
    await inspect({ plugins: [pluginWith('acme.many', { overlays: [{ label: 'Many', draw }] })] });
  });
  await page.use('Many');
  expect(await page.evaluate(() => results)).toEqual([2000, false, true]);
  expect(await page.texts('.status')).toEqual(['Only 2,000 outlines of each colour are drawn.']);
});

test.each([
  ['a desktop', { width: 1000, height: 600 }],
  ['a phone', { width: 320, height: 568 }],
])('on %s, many tabs and overlays fit, work by keyboard, and pass axe', async (_, viewport) => {
  const page = await open(viewport);
  await page.evaluate(async () => {
    const names = ['Wind', 'Lighting', 'Pathfinding', 'A very long title that no row of tabs could hold', 'Network'];
    const mount = (element) => element.append('wide'.repeat(200));
    const tabs = names.map((title) => ({ title, mount }));
    const overlays = names.map((name) => ({ label: `${name} lines`, draw() {} }));
    await inspect({ plugins: [pluginWith('acme.many', { tabs, overlays })], fit: 'contain' });
  });
  await page.focus(inside('[role=tab]'));
  const visited = [];
  for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Home', 'End']) {
    await page.keyboard.press(key);
    visited.push(await page.focused());
    expect(await page.texts('[role=tab][aria-selected=true][tabindex="0"]')).toEqual(visited.slice(-1));
  }
  expect(visited).toEqual(['Network', 'Entities', 'Performance', 'Wind', 'Entities', 'Network']);
  const layout = await page.evaluate(() => {
    const dock = find('.dock').getBoundingClientRect();
    const isInside = (selector) => {
      const { left, right, bottom } = find(selector).getBoundingClientRect();
      return left >= dock.left && right <= dock.right && bottom <= dock.bottom;
    };
    const page = '[role=tabpanel]:not([hidden])';
    const outside = ['[role=tab][aria-selected=true]', '.pick', '.save', page].filter(
      (selector) => !isInside(selector),
    );
    return { outside, pages: textsOf(page).length, pageHeight: find(page).offsetHeight };
  });
  expect(layout).toMatchObject({ outside: [], pages: 1 });
  expect(layout.pageHeight).toBeGreaterThan(120);
  await page.keyboard.press('Tab');
  expect(await page.focused()).toBe('Wind lines');
  await page.addScriptTag({ path: fromRoot('node_modules/axe-core/axe.min.js') });
  const { violations } = await page.evaluate(() => axe.run('kinora-inspector'));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
