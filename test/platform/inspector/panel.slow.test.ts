import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { fromRoot, pngDataUrl } from '../../support/files.js';
import { start as startInNode } from '../../support/headless.js';
import { layer, properties, tag, tmx } from '../../support/maps.js';
import { harbour, Score as ScoreInNode, Ship as ShipInNode } from './in-page.js';

const site = useBrowser({ source: `export * from './test/platform/inspector/in-page.ts'` });
const inside = (selector) => `kinora-inspector >>> ${selector}`;
const labelled = (label) => inside(`[aria-label="${label}"]`);

async function open(options = {}, viewport = {}) {
  const page = await site.open({ viewport });
  if (options) await page.evaluate((given) => inspect(given).then(() => {}), options);
  const enter = async (label, text) => {
    await page.$eval(labelled(label), (box) => [box.focus(), box.select()]);
    await page.keyboard.sendCharacter(text);
    await page.keyboard.press('Enter');
  };
  return Object.assign(page, {
    enter,
    use: (label) => page.click(labelled(label)),
    texts: (selector) => page.evaluate((given) => textsOf(given), selector),
    keys: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    },
  });
}

test('the tree has singletons and children, and works by keyboard and by search', async () => {
  const page = await open();
  expect(await page.texts('.name')).toEqual(['Score', 'sea', 'ship', 'Text']);
  await page.focus(labelled('Search entities'));
  await page.keys('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  expect(await page.texts('.name')).toEqual(['Score', 'sea', 'ship', '<img src=x>', 'Text']);
  expect([await page.texts('.subject'), await page.texts('img')]).toEqual([['<img src=x> #3'], []]);
  await page.keys('ArrowLeft', 'ArrowLeft');
  expect([await page.texts('.subject'), (await page.texts('.name')).length]).toEqual([['ship #2'], 4]);
  const searches = {
    IMG: ['#3'],
    shape: ['#1', '#2', '#3'],
    'shape se': ['#1'],
    '#4': ['#4'],
    sco: ['single'],
    zz: [],
  };
  for (const [words, found] of Object.entries(searches)) {
    await page.enter('Search entities', words);
    expect([words, await page.texts('.index')]).toEqual([words, found]);
  }
});

test('fields follow the world, reject invalid values with a clear error, and drop an entity that is despawned', async () => {
  const page = await open();
  await page.enter('Search entities', 'ship');
  const refusals = [
    ['Ship.speed', 'fast', 'Ship.speed is "fast", but it must be a number'],
    ['Ship.speed', '1,000', 'must be a number'],
    ['Ship.speed', '1e39', 'Ship.speed cannot hold 1e39'],
    ['Ship.lives', '256', 'Ship.lives is 256, but it must be a whole number from 0 to 255'],
    ['Ship.paint', 'reddish', 'No CSS colour has that name'],
    ['Ship.foe', '99', 'there is no entity #99'],
  ];
  for (const [field, text, message] of refusals) {
    await page.enter(field, text);
    expect((await page.texts('.field-error')).join('')).toContain(message);
    await page.keys('Escape');
  }
  expect([
    (await page.texts('.field-error')).join(''),
    await page.evaluate(() => game.recording().inputs.length),
  ]).toEqual(['', 1]);
  expect(await page.$eval(labelled('Ship.speed'), ({ value }) => value)).toBe('0.1');
  await page.enter('Ship.speed', ' 2,5 ');
  await page.enter('Ship.paint', 'blue');
  await page.enter('Ship.foe', '#1');
  await page.enter('Ship.lives', '7');
  await page.keys('ArrowUp');
  expect(await page.evaluate(() => world.get(2, Ship))).toEqual({ speed: 2.5, lives: 8, paint: 0xff, foe: 1 });
  await page.use('Step');
  expect(await page.$eval(labelled('Transform.x'), ({ value }) => value)).toBe('52.5');
  await page.use('Transform.visible');
  expect(await page.evaluate(() => pixelAt(50, 50))).toEqual([0, 0, 128, 255]);
  await page.evaluate(async () => {
    world.despawn(2);
    world.entities.freeDespawned();
    world.spawn(Ship());
    await until(() => textsOf('.fields .note')[0] === 'Entity #2 has been despawned.');
  });
  expect(await page.texts('summary')).toEqual([]);
});

test('after edits and a rewind, the saved recording replays in Node to the same hash', async () => {
  const page = await open();
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: site.folder });
  await page.evaluate(() => game.step(20));
  await page.enter('Search entities', 'ship');
  await page.enter('Ship.speed', '1');
  await page.evaluate(() => game.step(60));
  await page.enter('Ship.lives', '9');
  await page.focus(labelled('Rewind'));
  await page.keys('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  await page.use('Step');
  expect(await page.evaluate(() => [world.tick, world.get(2, Ship).lives, find('[type=range]').max])).toEqual([
    78,
    3,
    '80',
  ]);
  await page.enter('Search entities', 'score');
  await page.enter('Score.points', '1000');
  await page.use('Play');
  await page.evaluate(() => until(() => world.tick > 85));
  await page.use('Pause');
  await page.use('Save the recording');
  const [tick, hash] = await page.evaluate(() => [world.tick, world.hash()]);
  const file = join(site.folder, `harbour-${tick}.recording.json`);
  await expect.poll(() => existsSync(file), { timeout: 10_000 }).toBe(true);
  const { game: again, world: replayed } = await startInNode({ scene: harbour, replay: readFileSync(file) });
  again.step(tick);
  expect([replayed.hash(), replayed.single(ScoreInNode).points]).toEqual([hash, 1000 + tick - 78]);
});

test('inspecting and typing change nothing, and neither the game nor its page gets a click that selects', async () => {
  const page = await open({ autoFocus: true });
  const state = () => page.evaluate(() => [world.hash(), game.recording(), [...world.registry.byName.keys()]]);
  // The mouse begins over the game, so the game gets an input when it leaves.
  await page.use('Step');
  await page.evaluate(() => {
    received.length = 0;
    for (const type of ['keydown', 'click']) document.addEventListener(type, () => received.push(type));
  });
  const before = await state();
  for (const label of ['Show bounds', 'Show colliders', 'Select in the game']) await page.use(label);
  const picked = [];
  for (const [x, y] of [
    [50, 80],
    [50, 80],
    [110, 115],
  ]) {
    await page.mouse.click(x, y);
    picked.push(...(await page.texts('.subject')));
  }
  expect(picked).toEqual(['<img src=x> #3', 'sea #1', 'Text #4']);
  await page.type(labelled('Search entities'), 'a ');
  expect(await state()).toEqual(before);
  await page.use('Step');
  expect(await page.evaluate(() => received)).toEqual([]);
  await page.keys('Escape');
  await page.mouse.click(50, 50);
  await page.use('Step');
  expect(await page.evaluate(() => received)).toContainEqual({ type: 'button', name: 'Pointer', down: true });
});

test('bounds, bodies and solid tiles are outlined where a camera shows them, on either renderer', async () => {
  const page = await open(null);
  const tiles = tag(
    'tileset',
    { firstgid: 1, name: 'land', tilewidth: 16, tileheight: 16 },
    tag('image', { source: pngDataUrl(16, 16) }),
  );
  const map = tmx(
    {},
    tiles,
    layer(
      'ground',
      [
        [0, 0],
        [1, 1],
      ],
      {},
      properties({ solid: true }),
    ),
  );
  await page.evaluate(async (text) => {
    const setup = (world, assets) => {
      world.spawn(K.Transform({ x: 20, y: 10 }), K.Camera({ zoom: 2 }));
      world.spawn(
        K.Transform({ x: 40, y: -10 }),
        K.Sprite({ texture: assets.red }),
        K.Body({ width: 10, height: 6, offsetX: 2 }),
      );
      world.spawn(K.Transform({ x: -10, y: -10, visible: false }), K.Body({ radius: 5, sensor: true }));
      K.spawnMap(world, assets.map);
    };
    const src = URL.createObjectURL(new Blob([text]));
    await inspect({ scene: K.defineScene({ assets: { red: 'red.png', map: { src, type: 'tileMap' } }, setup }) });
  }, map);
  // A point of the world is at (2 (x - 20) + 100, 2 (y - 10) + 100).
  await page.use('Show colliders');
  expect(await page.evaluate(() => [0x5ff2a8, 0xff8ad8, 0x4fd8ff].map(extentOf))).toEqual([
    [134, 54, 154, 66],
    [30, 50, 50, 70],
    [60, 112, 124, 144],
  ]);
  await page.evaluate(() => game.setRenderer('webgl'));
  await page.use('Show colliders');
  await page.use('Show bounds');
  expect(await page.evaluate(() => extentOf(0xffd166))).toEqual([60, 40, 160, 144]);
  await page.use('Select in the game');
  await page.mouse.click(125, 45);
  expect(await page.texts('.subject')).toEqual([expect.stringContaining('#2')]);
});

test('systems are timed only while their tab is open, beside the path and the draw calls', async () => {
  const page = await open({ canvasPath: 'drawImage' });
  await page.evaluate(() => {
    // A clock that goes on by 1 ms at each reading.
    let now = 0;
    performance.now = () => ++now;
    window.readingsInAStep = () => -now + (game.step() && now);
  });
  expect(await page.evaluate(() => readingsInAStep())).toBe(0);
  await page.focus(inside('[role=tab]'));
  await page.keys('ArrowRight');
  await page.use('Step');
  expect(await page.texts('td')).toEqual(['rememberTransforms', '1.000', '50%', 'sail', '1.000', '50%']);
  const [titles, figures] = [await page.texts('dt'), await page.texts('dd')];
  const shown = Object.fromEntries(titles.map((title, index) => [title, figures[index]]));
  // There are three shapes, and a glyph for each of the label's four letters.
  expect(shown).toMatchObject({ Entities: '4', Renderer: 'canvas2d', Path: 'drawImage', 'Draw calls': '7' });
  await page.use('Collapse the inspector');
  expect(await page.evaluate(() => readingsInAStep())).toBe(0);
});

test('50,000 entities take no more elements than fit in view', async () => {
  const page = await open(null);
  await page.evaluate(async () => {
    const setup = (world) => {
      for (let index = 1; index <= 50_000; index++) world.spawn(K.Name({ name: `bee ${index}` }));
    };
    await inspect({ scene: K.defineScene({ setup }) });
  });
  await page.enter('Search entities', 'bee');
  await page.keys('End');
  expect([await page.texts('.count'), (await page.texts('.name')).at(-1)]).toEqual([['50,000 found'], 'bee 50000']);
  await page.evaluate(async () => {
    find('.tree').scrollTop = 24 * 30_000;
    await until(() => textsOf('.name')[0] === 'bee 30001');
  });
  expect((await page.texts('*')).length).toBeLessThan(200);
});

test.each([
  ['a desktop', { width: 1000, height: 600 }, 'contain', 1000],
  ['a phone', { width: 360, height: 640 }, 'resize', 360],
  ['a window with no space beside the game', { width: 1000, height: 900 }, 'none', 800],
])('on %s it leaves the game uncovered, and passes axe', async (_, viewport, fit, width) => {
  const page = await open({ fit, width, height: 400 }, viewport);
  await page.addStyleTag({ content: 'html > *:not(body, head) { display: none } * { font-size: 40px; color: red }' });
  const measure = () =>
    page.evaluate(async () => {
      await nextFrame();
      await nextFrame();
      const [own, dock] = [game.canvas, find('.dock')].map((element) => element.getBoundingClientRect());
      const isClear = own.right <= dock.left || own.bottom <= dock.top;
      return { isClear, area: dock.width * dock.height, spills: find('.dock').scrollWidth > dock.width };
    });
  const opened = await measure();
  expect(opened).toMatchObject({ isClear: true, spills: false });
  await page.enter('Search entities', 'ship');
  await page.addScriptTag({ path: fromRoot('node_modules/axe-core/axe.min.js') });
  const { violations } = await page.evaluate(() => axe.run('kinora-inspector'));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await page.use('Collapse the inspector');
  const folded = await measure();
  expect([folded.isClear, folded.area < opened.area / 5]).toEqual([true, true]);
});

test('two games share one panel, which goes with the last of them and leaves the page as it was', async () => {
  const page = await open(null);
  const before = await page.content();
  await page.evaluate(async () => {
    window.games = [await inspect({ label: 'Dawn' }), await inspect({ label: '<b>Dusk</b>' })];
  });
  expect(await page.texts('.title option')).toEqual(['1. Dawn', '2. <b>Dusk</b>']);
  await page.focus(labelled('Game to inspect'));
  await page.keys('ArrowDown');
  await page.click(inside('.panel:not([hidden]) .step'));
  expect(await page.evaluate(() => games.map(({ world }) => world.tick))).toEqual([0, 1]);
  await page.evaluate(() => games[1].destroy());
  await page.use('Step');
  expect(await page.evaluate(() => games[0].world.tick)).toBe(1);
  await page.evaluate(() => games[0].destroy());
  expect(await page.content()).toBe(before);
  expect(await page.evaluate(() => failureOf(() => inspect({ inspect: 'yes' })))).toContain('must be true or false');
});

test('typed text is applied when a click selects another entity, in the tree or in the game', async () => {
  const page = await open();
  // A game emits its inputs only from its first step on.
  await page.use('Step');
  const typeSpeed = async (text) => {
    await page.click(inside('#row2 .name'));
    await page.$eval(labelled('Ship.speed'), (box) => [box.focus(), box.select()]);
    await page.keyboard.type(text);
  };
  const outcome = () => page.evaluate(() => [world.get(2, Ship).speed, ...textsOf('.subject'), ...textsOf('.status')]);
  await typeSpeed('7');
  await page.click(inside('#row1 .name'));
  expect(await outcome()).toEqual([7, 'sea #1', '']);
  await typeSpeed('fast');
  await page.click(inside('#row1 .name'));
  expect(await outcome()).toEqual([7, 'sea #1', expect.stringMatching(/Ship.speed was not applied.*"fast"/)]);
  await page.use('Select in the game');
  await typeSpeed('9');
  await page.mouse.click(180, 20);
  expect(await outcome()).toEqual([9, 'sea #1', expect.stringContaining('Click the game')]);
  await typeSpeed('11');
  await page.evaluate(async () => {
    world.remove(2, Ship);
    await until(() => textsOf('.status')[0].includes('not applied'));
  });
  expect(await page.texts('.status')).toEqual(['The edit of Ship.speed was not applied: this Ship has been removed']);
  expect(await page.evaluate(() => received.filter(({ type }) => type === 'set').map(({ values }) => values))).toEqual([
    { speed: 7 },
    { speed: 9 },
  ]);
});

test.each(['the page', 'a listener'])('the error of a system is shown, and still goes to %s', async (receiver) => {
  const page = await open(null);
  const reported = await page.evaluate(async (hasListener) => {
    function sink(own) {
      if (own.tick === 3) throw new Error('a <b>leak</b>');
    }
    await inspect({ scene: K.defineScene({ setup() {}, systems: [sink] }) });
    const reports = [];
    window.reportError = ({ message }) => reports.push(['the page', message]);
    if (hasListener) game.on('error', ({ message }) => reports.push(['a listener', message]));
    game.start();
    await until(() => textsOf('.status.error').length > 0);
    return reports;
  }, receiver === 'a listener');
  const message = 'system "sink" threw at tick 3: a <b>leak</b>';
  expect(reported).toEqual([[receiver, message]]);
  await page.use('Show bounds');
  expect(await page.texts('.status.error')).toEqual([`The game stopped: ${message}`]);
  await page.focus(labelled('Rewind'));
  await page.keys('ArrowLeft');
  expect(await page.texts('.status')).toEqual(['']);
});

test('tweens, timers and listeners are shown under plain names', async () => {
  const page = await open();
  await page.evaluate(() => {
    K.tween(world, 2, K.Transform).to({ x: 0 }, 1);
    K.after(world, 1, () => {});
    K.on(world, 2, 'click', () => {});
  });
  for (const [words, name] of [
    ['timer', 'Timer'],
    ['listener', 'Listener'],
    ['tween', 'Tween'],
  ]) {
    await page.enter('Search entities', words);
    expect(await page.texts('.name')).toEqual([name]);
  }
  expect((await page.texts('summary')).sort()).toEqual(['Playhead', 'Tween']);
});

test('a float field takes NaN and infinity, which a recording replays, and other fields do not', async () => {
  const page = await open();
  await page.use('Step');
  await page.enter('Search entities', 'ship');
  await page.enter('Name.name', 'NaN');
  await page.enter('Ship.lives', 'Infinity');
  expect((await page.texts('.field-error')).join('')).toContain('must be a number');
  await page.keys('Escape');
  for (const [typed, speed] of [
    ['-inf', -Infinity],
    ['Infinity', Infinity],
    ['NaN', Number.NaN],
  ]) {
    await page.enter('Ship.speed', typed);
    await page.use('Step');
    const [hash, replay] = await page.evaluate(() => [world.hash(), JSON.stringify(game.recording())]);
    const { game: again, world: replayed } = await startInNode({ scene: harbour, replay });
    again.step(JSON.parse(replay).ticks);
    expect([replayed.hash(), replayed.get(2, ShipInNode).speed]).toEqual([hash, speed]);
  }
  expect(await page.evaluate(() => world.get(2, K.Name).name)).toBe('NaN');
});
