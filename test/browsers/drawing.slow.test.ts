// Drawing where browser engines differ.
import { expect, test } from 'vitest';
import { describeEngines } from '../support/engines/engines.js';

const ISOLATING = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
const PATHS = [
  { renderer: 'canvas2d', canvasPath: 'compositor' },
  { renderer: 'canvas2d', canvasPath: 'drawImage' },
  { renderer: 'webgl' },
];

/** Runs in the page. Erases four squares, draws on two of them again, and returns a pixel of each and of the background. */
async function erase(options) {
  await start({
    ...options,
    setup(world, { red, green }) {
      const square = (x, texture, mode, alpha = 1) =>
        world.spawn(K.Transform({ x, y: 50, alpha }), K.Sprite({ texture }), K.Blend({ mode }));
      square(10, red, 'erase');
      square(10, green, 'multiply');
      square(30, red, 'erase');
      square(30, green, 'normal', 0.2);
      square(50, red, 'erase', 0.4);
      square(70, red, 'erase');
    },
  });
  game.render();
  return [10, 30, 50, 70, 90].map((x) => pixelAt(x, 50));
}

function expectPixels(actual, expected) {
  const worst = Math.max(...actual.flat().map((level, index) => Math.abs(level - expected.flat()[index])));
  expect(worst, JSON.stringify(actual)).toBeLessThanOrEqual(1);
}

/** Runs in the page. Draws heavy frames before and after the fast kernel has loaded, and counts the worker's messages. */
async function drawCrowd(expectsWorker) {
  let [messages, kernels] = [0, 0];
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', () => messages++);
    }
  };
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = (...given) => instantiate(...given).finally(() => kernels++);
  await start({
    width: 801,
    height: 603,
    seed: 1,
    renderer: 'canvas2d',
    canvasPath: 'compositor',
    setup(world, { red, green }) {
      for (let index = 0; index < 3000; index++) {
        const place = { x: world.random(0, 801), y: world.random(0, 603), rotation: index, alpha: 0.5 };
        world.spawn(K.Transform(place), K.Sprite({ texture: index % 2 ? red : green }));
      }
    },
  });
  const drawRotatedBy = async (angle) => {
    for (const entity of world.query(K.Sprite)) world.set(entity, K.Transform, { rotation: entity + angle });
    game.step(2);
    game.render();
    return String(new Uint32Array(await crypto.subtle.digest('SHA-1', pixelsOf(game.canvas).data)));
  };
  const first = await drawRotatedBy(0);
  await until(() => (expectsWorker ? messages > 0 : kernels > 1));
  await nextFrame();
  const notified = spyOn(Atomics, 'notify');
  const [other, again] = [await drawRotatedBy(1), await drawRotatedBy(0)];
  return { isolated: crossOriginIsolated, sharedFrames: notified.length, isSame: [other === first, again === first] };
}

describeEngines(
  (engine) => {
    test.each(PATHS)('erasing an opaque stage leaves opaque black, on $renderer $canvasPath', async (path) => {
      const page = await engine.open();
      expectPixels(await page.evaluate(erase, { ...path, background: 'blue' }), [
        [0, 0, 0, 255],
        [0, 0.2 * 255, 0, 255],
        [0, 0, 0.6 * 255, 255],
        [0, 0, 0, 255],
        [0, 0, 255, 255],
      ]);
    });

    test.each(PATHS)('erasing a translucent stage leaves a hole, on $renderer $canvasPath', async (path) => {
      const page = await engine.open();
      const pixels = await page.evaluate(erase, { ...path, background: '#0000ffcc' });
      expectPixels(
        pixels.map((pixel) => pixel[3]),
        [1, 0.2, 0.8 * 0.6, 0, 0.8].map((alpha) => alpha * 255),
      );
    });

    test('an isolated page shares a heavy frame with a worker, and gets the same pixels', async () => {
      const page = await engine.open({ headers: ISOLATING });
      expect(await page.evaluate(drawCrowd, true)).toEqual({ isolated: true, sharedFrames: 2, isSame: [false, true] });
    });
  },
  { env: { JSC_useSharedArrayBuffer: '1' } },
);

describeEngines(
  (engine) => {
    test('an isolated page with no shared memory draws a heavy frame on one thread', async () => {
      const page = await engine.open({ headers: ISOLATING });
      expect(await page.evaluate(drawCrowd, false)).toEqual({ isolated: true, sharedFrames: 0, isSame: [false, true] });
    });
  },
  { only: ['WebKit'], env: { JSC_useSharedArrayBuffer: '0' } },
);
