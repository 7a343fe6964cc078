import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();
const PATHS = [{ canvasPath: 'compositor' }, { canvasPath: 'drawImage' }, { renderer: 'webgl' }];

test('on the compositor, moving content under every released effect touches no other canvas', async () => {
  const page = await site.open();
  const calls = await page.evaluate(async () => {
    await start({ canvasPath: 'compositor' });
    const effects = [K.Blur(), K.Shadow(), K.ColorAdjust({ hue: 1 }), K.Cache(), K.Blend({ mode: 'overlay' })];
    const sprites = effects.map((effect, index) => {
      const group = world.spawn(K.Transform({ x: 20 * index, y: 50 }), effect);
      const sprite = world.spawn(K.Transform(), K.Sprite({ texture: art.red }));
      world.setParent(sprite, group);
      world.setParent(world.spawn(K.Shape({ path: K.path().circle(0, 0, 9) }), K.Mask()), group);
      return sprite;
    });
    game.render();
    const spies = ['getImageData', 'drawImage', 'putImageData'].map((name) =>
      spyOn(CanvasRenderingContext2D.prototype, name),
    );
    for (let frame = 1; frame <= 10; frame++) {
      for (const sprite of sprites) world.set(sprite, K.Transform, { rotation: frame / 10 });
      game.render();
    }
    return spies.map(({ length }) => length);
  });
  expect(calls).toEqual([0, 0, 10]);
});

test('a large group that changes in every frame stays on the compositor, however fast drawImage seems', async () => {
  const page = await site.open();
  const paths = await page.evaluate(async () => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (...given) {
      for (const end = performance.now() + 10; this.canvas.isConnected && performance.now() < end; );
      putImageData.apply(this, given);
    };
    await start({ width: 400, height: 400, renderer: 'canvas2d', setup: redSquare });
    const camera = world.spawn(K.Transform({ x: 50, y: 50 }), K.Camera(), K.Vignette());
    const pathAfterFrame = (_, frame) => {
      world.set(1, K.Transform, { rotation: frame + 1 });
      game.render();
      return game.stats.path;
    };
    const filtered = Array.from({ length: 6 }, pathAfterFrame);
    world.despawn(camera);
    return [...new Set(filtered), Array.from({ length: 6 }, pathAfterFrame).at(-1)];
  });
  expect(paths).toEqual(['compositor', 'drawImage']);
});

test.each(PATHS)('a scroll view rasterises only the rows in view, and nothing when it scrolls: %o', async (options) => {
  const page = await site.open();
  const found = await page.evaluate(async (given) => {
    await start(given);
    const [view, rows] = [world.spawn(K.Transform({ x: 10, y: 10 })), world.spawn(K.Transform())];
    world.setParent(rows, view);
    world.setParent(world.spawn(K.Shape({ path: K.path().rect(0, 0, 50, 50) }), K.Mask()), view);
    for (let row = 0; row < 500; row++) {
      const shape = K.Shape({
        path: K.path()
          .rect(0, 0, 80, 30)
          .fill(row % 2 ? 'lime' : 'red'),
      });
      world.setParent(world.spawn(K.Transform({ y: 30 * row }), shape), rows);
    }
    const canvases = spyOn(HTMLCanvasElement.prototype, 'getContext');
    const fills = spyOn(CanvasRenderingContext2D.prototype, 'fill');
    game.render();
    const drawnRows = fills.length;
    canvases.length = 0;
    world.set(rows, K.Transform, { y: -5 });
    game.render();
    return [drawnRows, canvases.length, pixelAt(20, 34), pixelAt(20, 35), pixelAt(20, 9), pixelAt(60, 20)];
  }, options);
  expect(found).toEqual([2, 0, [255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 0, 255], [0, 0, 0, 255]]);
});

test('a custom renderer gets a masked entity and a filtered camera as images, with no clip to apply', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    let context;
    const quad = ({ texture: { source }, a, b, c, d, x, y }) => {
      context.setTransform(a, b, c, d, x, y);
      context.drawImage(source.image, 0, 0, 1, 1);
    };
    const open = (canvas) => {
      context = canvas.getContext('2d');
    };
    await start({ renderer: { name: 'plain', open, draw: (frame) => frame.visit({ quad }) } });
    const view = world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture: art.red }));
    world.setParent(world.spawn(K.Shape({ path: K.path().rect(0, 0, 50, 50) }), K.Mask()), view);
    game.render();
    const masked = [pixelAt(45, 45), pixelAt(55, 55)];
    world.spawn(K.Transform({ x: 50, y: 50 }), K.Camera(), K.ColorAdjust({ saturation: 0 }));
    game.render();
    return [...masked, pixelAt(55, 55)];
  });
  expect(found).toEqual([
    [0, 0, 0, 0],
    [255, 0, 0, 255],
    [54, 54, 54, 255],
  ]);
});

test.each(PATHS)("a camera's filter is measured in game pixels, and follows its viewport: %o", async (options) => {
  const page = await site.open();
  const found = await page.evaluate(async (given) => {
    await start({ ...given, pixelRatio: 2, setup: redSquare });
    const places = [];
    const filter = { apply: ({ width }, { x, scaleX, bounds }) => places.push([width, x + 0, scaleX, bounds.width]) };
    const camera = world.spawn(
      K.Transform({ x: 50, y: 50 }),
      K.Camera({ viewWidth: 0.5, zoom: 2 }),
      K.Filters({ list: [filter] }),
    );
    game.render();
    // The viewport and the camera move together, so the square stays where it is on the screen.
    world.set(camera, K.Camera, { viewX: 0.04 });
    world.teleport(camera, 52, 50);
    game.render();
    return [places, [9, 10, 89, 90].map((x) => pixelAt(x, 100)[0])];
  }, options);
  expect(found).toEqual([Array(2).fill([100, 0, 2, 50]), [0, 255, 255, 0]]);
});

test('a copy of a built-in filter with another apply method runs that method', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({ canvasPath: 'compositor' });
    const filter = { ...K.blurFilter(0), apply: ({ data }) => data.fill(255) };
    world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture: art.red }), K.Filters({ list: [filter] }));
    game.render();
    return pixelAt(50, 50);
  });
  expect(found).toEqual([255, 255, 255, 255]);
});

test.each(PATHS)('groups are drawn whole when their rasters exceed the cache inside a group: %o', async (options) => {
  const page = await site.open();
  const found = await page.evaluate(async (given) => {
    await start(given);
    world.spawn(K.Transform({ x: 10, y: 10 }), K.Sprite({ texture: art.green }), K.Cache());
    const outer = world.spawn(K.Transform(), K.Cache());
    // Twelve rasters of 810,000 texels each are more than the cache holds.
    for (let index = 0; index < 12; index++) {
      const transform = K.Transform({ x: 480 + 5 * index, scaleX: 45, scaleY: 45 });
      const group = world.spawn(transform, K.Sprite({ texture: art.red, tint: (index + 1) << 20 }), K.Cache());
      world.setParent(group, outer);
    }
    game.render();
    return [pixelAt(10, 10)[1], pixelAt(32, 50)[0], pixelAt(62, 50)[0], pixelAt(99, 50)[0], warnings.length];
  }, options);
  expect(found).toEqual([255, 16, 112, 192, 1]);
});

test("a capture of an area shows that part of a camera's wipe, at any scale", async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({});
    world.spawn(K.Camera({ background: 'red' }), K.Wipe({ amount: 0.5, softness: 0 }));
    return [1, 40].map((scale) => {
      const context = game.capture({ area: { x: 44, y: 10, width: 30, height: 5 }, scale }).getContext('2d');
      return [4, 7, 29].map((x) => context.getImageData(x * scale, scale, 1, 1).data[0]);
    });
  });
  expect(found).toEqual(Array(2).fill([0, 255, 255]));
});
