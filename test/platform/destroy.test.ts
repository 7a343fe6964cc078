import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

async function countListeners(session) {
  const counts = [];
  for (const expression of ['window', 'document', 'document.fonts', 'document.querySelector("#own")']) {
    const { objectId } = (await session.send('Runtime.evaluate', { expression })).result;
    counts.push((await session.send('DOMDebugger.getEventListeners', { objectId })).listeners.length);
  }
  return counts;
}

test.each([
  ['canvas2d', false],
  ['webgl', false],
  ['canvas2d', true],
  ['webgl', true],
])('on %s (own canvas: %s), destroy leaves no element, listener, frame or memory behind', async (renderer, own) => {
  const page = await site.open();
  const session = await page.createCDPSession();
  await page.evaluate(() => {
    document.body.innerHTML = '<canvas id="own" width="50" height="50"></canvas>';
  });
  const [markup, listeners] = [await page.content(), await countListeners(session)];
  const framesAsked = await page.evaluate(
    async (choice, supplied) => {
      const place = supplied ? { canvas: document.querySelector('#own') } : { fit: 'contain' };
      await start({ renderer: choice, setup: redSquare, autoStart: true, ...place });
      world.spawn(K.Transform(), K.Text({ text: 'Bye' }));
      await until(() => world.tick > 2);
      window.remains = [game, world, world.columns(K.Transform).x.buffer, art.red.source.image].map(
        (part) => new WeakRef(part),
      );
      game.destroy();
      window.game = window.world = window.art = undefined;
      const asked = spyOn(window, 'requestAnimationFrame');
      await nextFrame();
      await nextFrame();
      return asked.length - 2;
    },
    renderer,
    own,
  );
  await session.send('HeapProfiler.collectGarbage');
  expect([framesAsked, await page.content(), await countListeners(session)]).toEqual([0, markup, listeners]);
  expect(await page.evaluate(() => remains.map((part) => Boolean(part.deref())))).toEqual([false, false, false, false]);
});

test('thirty WebGL games are created and destroyed, and an older game keeps its context', async () => {
  const page = await site.open();
  const lost = await page.evaluate(async () => {
    const oldest = await start({ renderer: 'webgl' });
    const gone = [];
    for (let count = 0; count < 30; count++) {
      gone.push((await start({ renderer: 'webgl' })).canvas);
      game.destroy();
    }
    return oldest.canvas.getContext('webgl2').isContextLost();
  });
  expect(lost).toBe(false);
});

test('a score that takes 10,000 values keeps few images alive on the GPU', async () => {
  const page = await site.open();
  const living = await page.evaluate(async () => {
    const [made, freed] = ['createTexture', 'deleteTexture'].map((name) =>
      spyOn(WebGL2RenderingContext.prototype, name),
    );
    await start({ renderer: 'webgl', width: 8, height: 8 });
    const label = world.spawn(K.Transform(), K.Text());
    for (let score = 0; score < 10000; score++) {
      // A combining mark keeps the score out of the glyph atlas.
      world.set(label, K.Text, { text: `${score}e\u0301` });
      game.render();
    }
    return [made.length > 10000, made.length - freed.length];
  });
  // The cache's 256 rasters, plus those that it has evicted since the renderer's last sweep.
  expect(living[0]).toBe(true);
  expect(living[1]).toBeLessThan(256 + 128);
});
