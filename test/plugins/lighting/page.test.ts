// Lighting in a page. Its pictures on each path are in visual/scenes/.
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const site = useBrowser();

test('lighting survives a lost context, changes of renderer and a capture, at a pixel ratio of 2', async () => {
  const page = await site.open({ viewport: { deviceScaleFactor: 2 } });
  const found = await page.evaluate(async () => {
    await start({ renderer: 'webgl' });
    const camera = K.Camera({ background: 'white', zoom: 2 });
    world.spawn(K.Transform({ x: 25, y: 25 }), camera, K.Lighting({ ambient: 0x101010, depth: 0 }));
    world.spawn(K.Transform({ x: 10.125, y: 25.125 }), K.Light({ radius: 40, falloff: 0, intensity: 0.5 }));
    world.spawn(K.Transform({ x: 30, y: 25 }), K.Occluder({ width: 10, height: 10 }));
    world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture: art.red }), K.Unlit());
    const seen = [];
    // These are the light's centre, half way to its rim, the shadow, and the unlit sprite.
    const points = [
      [40, 100],
      [40, 20],
      [160, 100],
      [190, 190],
    ];
    const look = (canvas = game.canvas) => seen.push(points.map(([x, y]) => pixelAt(x, y, canvas)[0]));
    game.render();
    look();
    const { canvas } = game;
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const event = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
    await Promise.all([event('webglcontextlost'), extension.loseContext()]);
    game.render();
    await Promise.all([event('webglcontextrestored'), extension.restoreContext()]);
    game.render();
    look();
    look(game.capture({ scale: 2 }));
    await game.setRenderer('canvas2d');
    game.render();
    look();
    const draw = (frame) => frame.visit({ quad: ({ texture: { source } }) => (window.image = source.image) });
    await game.setRenderer({ name: 'custom', draw });
    game.render();
    look(image);
    return { seen, warnings };
  });
  const expected = [16 + 127.5, 16 + 127.5 * 0.5625, 16, 255];
  expect([found.seen.length, found.warnings]).toEqual([5, []]);
  for (const levels of found.seen)
    expect(Math.max(...levels.map((level, at) => Math.abs(level - expected[at]))), `${levels}`).toBeLessThanOrEqual(1);
});
