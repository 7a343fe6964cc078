import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { expectChangesToCostNoCalls, expectLabelsToLookWhole } from './expectations.js';
import { openStage, PAGE_SOURCE } from './page-stage.js';

const site = useBrowser({ source: PAGE_SOURCE });

test.each([
  ['compositor', {}],
  ['drawImage', { pixelSnap: true, pixelArt: true }],
  ['webgl', { pixelRatio: 2 }],
])('on %s with %o, labels look like whole strings, and changing them costs no canvas call', async (path, options) => {
  const stage = await openStage(await site.open(), path, options);
  await expectLabelsToLookWhole(stage);
  await expectChangesToCostNoCalls(stage);
});

test('a font that loads later replaces the cached glyphs, and its ligatures are found', async () => {
  const page = await site.open();
  const results = await page.evaluate(async () => {
    await startStage('compositor');
    const labels = ['123', 'home'].map((text) => [text, '', { text, font: '20px Boxes, serif' }]);
    const before = await stage.compareLabels(labels);
    await addBoxFont();
    return [...before, ...(await stage.compareLabels(labels))];
  });
  expect(results.map(({ method }) => method)).toEqual(['glyphs', 'glyphs', 'glyphs', 'whole']);
  expect(results.filter(({ worst }) => worst > 3)).toEqual([]);
});

test('cached glyphs are drawn after a change of renderer, after a lost context, in a group and in a capture', async () => {
  const page = await site.open();
  const pixels = await page.evaluate(async () => {
    await addBoxFont();
    await startStage('compositor');
    // The second box spans 28 to 44 px.
    const text = K.Text({ text: '88', font: '40px Boxes', color: 'orange', baseline: 'alphabetic' });
    const label = world.spawn(K.Transform({ y: 40 }), text);
    const look = () => game.render() ?? pixelAt(36, 35);
    const found = [look()];
    await game.setRenderer('webgl');
    found.push(look());
    const loser = game.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    loser.loseContext();
    await once(game.canvas, 'webglcontextlost').then(nextFrame);
    loser.restoreContext();
    await once(game.canvas, 'webglcontextrestored');
    found.push(look(), pixelAt(72, 70, game.capture({ scale: 2 })));
    world.add(label, K.Cache());
    return [...found, look()];
  });
  expect(pixels).toEqual(new Array(5).fill([255, 165, 0, 255]));
});

test('a custom renderer gets a layout that is plain data, or else one untinted image', async () => {
  const page = await site.open();
  const { layout, quads } = await page.evaluate(async () => {
    await addBoxFont();
    const seen = {};
    const draw = (frame) => {
      seen.quads = [];
      frame.visit({ quad() {}, text: (text) => Object.assign(seen, { layout: structuredClone(text) }) });
      frame.visit({ quad: ({ tint }) => seen.quads.push(tint) });
    };
    await start({ renderer: { name: 'own', draw } });
    world.spawn(K.Transform(), K.Text({ text: '123', font: '20px Boxes', color: 'red' }));
    game.render();
    return seen;
  });
  expect(quads).toEqual([0xffffff]);
  expect(layout).toEqual({
    kind: 'text',
    pieces: [
      { text: '123', font: '20px Boxes', color: 0xff0000, outlineColor: 0, outlineWidth: 0, x: 0, y: 16, squeeze: 1 },
    ],
    size: { x: 0, y: 0, width: 36, height: 20, lines: 1 },
    bounds: expect.objectContaining({ x: 2, width: 32 }),
  });
});

test('on drawImage, more colours than there are tinted pages are all drawn, and a tween makes no new canvas', async () => {
  const page = await site.open();
  const { reds, created } = await page.evaluate(async () => {
    await addBoxFont();
    await startStage('drawImage', { width: 600 });
    const text = { text: '8', font: '20px Boxes', baseline: 'alphabetic' };
    const labels = Array.from({ length: 50 }, (_, index) =>
      world.spawn(K.Transform({ x: 12 * index, y: 20 }), K.Text({ ...text, color: (200 + index) << 16 })),
    );
    game.render();
    const found = labels.map((_, index) => pixelAt(12 * index + 6, 17)[0]);
    for (const label of labels.slice(1)) world.despawn(label);
    for (let frame = 0; frame < 2; frame++) game.render();
    game.step(2);
    const opened = spyOn(HTMLCanvasElement.prototype, 'getContext');
    for (let blue = 1; blue <= 60; blue++) {
      world.set(labels[0], K.Text, { color: 0xc80000 + blue });
      game.render();
    }
    return { reds: [...found, pixelAt(6, 17)[2]], created: opened.length };
  });
  expect(reds).toEqual([...Array.from({ length: 50 }, (_, index) => 200 + index), 60]);
  // Until the copies of the first frame have been idle for two frames, a new colour needs a padded copy.
  expect(created).toBeLessThanOrEqual(1);
});
