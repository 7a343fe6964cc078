import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();
const RED = [255, 0, 0, 255];

test.each([
  ['auto', [], 'canvas2d'],
  ['auto', ['2d'], 'webgl'],
  ['canvas2d', ['2d'], 'webgl'],
  ['webgl', ['webgl2'], 'canvas2d'],
])('asked for %s with the contexts %j refused, a game draws on %s', async (renderer, refused, wanted) => {
  const page = await site.open();
  const found = await page.evaluate(
    async (choice, kinds) => {
      refuseContexts(...kinds);
      const warned = spyOn(console, 'warn');
      await start({ setup: redSquare, renderer: choice });
      return [game.stats.renderer, pixelAt(50, 50), warned.length];
    },
    renderer,
    refused,
  );
  expect(found).toEqual([wanted, RED, refused.length]);
});

test('with no context at all, the error says so and the page is left clean', async () => {
  const page = await site.open();
  const [message, canvases] = await page.evaluate(async () => {
    refuseContexts('2d', 'webgl2');
    return [await failureOf(start), document.querySelectorAll('canvas, div').length];
  });
  expect([message, canvases]).toEqual([expect.stringContaining('neither a 2D nor a WebGL2 context'), 0]);
});

test('a change of renderer keeps the world, the frame, the focus and the pointer', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({ setup: redSquare });
    const [hash, seen] = [world.hash(), []];
    game.canvas.parentElement.focus();
    for (const renderer of ['webgl', 'canvas2d', 'webgl']) {
      await game.setRenderer(renderer);
      seen.push([game.stats.renderer, pixelAt(50, 50), world.hash() === hash]);
    }
    window.received = [];
    game.on('input', ({ input }) => input.type === 'pointer' && received.push(input));
    return [seen, document.querySelectorAll('canvas').length, document.activeElement.contains(game.canvas)];
  });
  expect(found).toEqual([['webgl', 'canvas2d', 'webgl'].map((renderer) => [renderer, RED, true]), 1, true]);
  await page.mouse.move(30, 40);
  expect(await page.evaluate(() => game.step() && received)).toEqual([{ type: 'pointer', x: 30, y: 40 }]);
});

test.each([
  ['its own canvas', false],
  ['a supplied canvas', true],
])('after WebGL is lost and restored twice on %s, sprites and text are as before', async (_, supplied) => {
  const page = await site.open();
  const found = await page.evaluate(async (own) => {
    const canvas = own ? document.body.appendChild(document.createElement('canvas')) : undefined;
    await start({ renderer: 'webgl', canvas, setup: redSquare });
    world.spawn(K.Transform(), K.Text({ text: 'Score' }));
    game.render();
    const picture = () => pixelsOf(game.canvas).data.join();
    const [before, states] = [picture(), []];
    const switcher = game.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    for (let time = 0; time < 2; time++) {
      switcher.loseContext();
      await once(game.canvas, 'webglcontextlost');
      await nextFrame();
      game.advance(1 / 60);
      states.push(picture() === before);
      switcher.restoreContext();
      await once(game.canvas, 'webglcontextrestored');
      states.push(picture() === before);
    }
    return [states, game.stats.renderer, world.tick];
  }, supplied);
  expect(found).toEqual([[false, true, false, true], 'webgl', 2]);
});

// A page cannot make a browser lose a 2D context, so these tests simulate the effects of a loss.
test.each(['compositor', 'drawImage'])(
  'after Canvas2D is lost and restored twice, %s draws as before',
  async (path) => {
    const page = await site.open();
    const states = await page.evaluate(async (canvasPath) => {
      await start({ canvasPath, setup: redSquare });
      world.spawn(K.Transform(), K.Text({ text: 'Score' }));
      game.render();
      const before = pixelsOf(game.canvas).data.join();
      return ['contextlost', 'contextrestored', 'contextlost', 'contextrestored'].map((name) => {
        game.canvas.getContext('2d').reset();
        game.canvas.dispatchEvent(new Event(name));
        return pixelsOf(game.canvas).data.join() === before;
      });
    }, path);
    expect(states).toEqual([false, true, false, true]);
  },
);

test.each([
  ['webgl', 'canvas2d'],
  ['canvas2d', 'webgl'],
])('when a lost %s context is never restored, the running game continues with %s', async (first, second) => {
  const page = await site.open();
  const found = await page.evaluate(async (renderer) => {
    await start({ renderer, setup: redSquare, autoStart: true });
    if (renderer === 'webgl') game.canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    else game.canvas.dispatchEvent(new Event('contextlost'));
    await until(() => warnings.length > 0);
    return [game.stats.renderer, pixelAt(50, 50), game.running, world.tick > 0, warnings];
  }, first);
  expect(found).toEqual([second, RED, true, true, [expect.stringContaining(`the ${first} context was lost`)]]);
});

test('a page whose policy forbids WebAssembly draws with drawImage, and says so', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "script-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    const warned = spyOn(console, 'warn');
    await start({ setup: redSquare });
    return [game.stats.path, pixelAt(50, 50), warned.map(({ given }) => given[0])];
  });
  expect(found).toEqual(['drawImage', RED, [expect.stringContaining('the compositor cannot run')]]);
});

test('where reading pixels gives noise, images are drawn with drawImage', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    CanvasRenderingContext2D.prototype.getImageData = (_, __, width, height) => new ImageData(width, height);
    await start({ setup: redSquare });
    return [game.stats.path, pixelAt(50, 50)];
  });
  expect(found).toEqual(['drawImage', RED]);
});

test('a custom renderer is opened, given frames and closed', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const calls = [];
    let pen;
    const renderer = {
      name: 'outlines',
      open(canvas) {
        pen = canvas.getContext('2d');
      },
      draw: (frame) =>
        frame.visit({
          quad({ texture, a, b, c, d, x, y }) {
            pen.setTransform(a, b, c, d, x, y);
            pen.drawImage(texture.source.image, 0, 0, 1, 1);
          },
        }),
      close: () => calls.push('close'),
    };
    await start({ renderer, setup: redSquare });
    calls.push(game.stats.renderer, pixelAt(41, 41), pixelAt(39, 39));
    game.destroy();
    return calls;
  });
  expect(found).toEqual(['outlines', RED, [0, 0, 0, 0], 'close']);
});
