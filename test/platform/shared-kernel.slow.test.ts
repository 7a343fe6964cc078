import { expect, onTestFinished, test, vi } from 'vitest';
import { serveLocally } from '../../platform/node/serving/local-server.js';
import { sendFile } from '../../platform/node/serving/send-file.js';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();
const ISOLATING = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** A page with many rotated sprites, at an odd size, so that the last column and row cover half a block. */
async function openCrowd(headers, count = 3000, prepare = () => {}) {
  const server = await serveLocally((path, request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    return sendFile(site.folder, path, request, response);
  });
  onTestFinished(server.close);
  const page = await site.open();
  await page.goto(`http://127.0.0.1:${server.port}/`);
  await page.evaluate(prepare);
  await page.evaluate(async (sprites) => {
    const { createGame, defineScene, Sprite, Transform } = K;
    const { Worker } = window;
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        for (const name of ['message', 'error']) this.addEventListener(name, () => workers.push(name));
      }
    };
    const { sub } = Atomics;
    window.bandsTaken = 0;
    Atomics.sub = (...given) => {
      const untaken = sub(...given);
      bandsTaken += untaken > 0;
      return untaken;
    };
    const scene = defineScene({
      assets: { red: 'red.png', green: 'green.png' },
      setup(world, { red, green }) {
        for (let index = 0; index < sprites; index++) {
          const place = { x: world.random(0, 801), y: world.random(0, 603), alpha: index % 3 ? 1 : 0.5 };
          world.spawn(Transform({ ...place, rotation: index }), Sprite({ texture: index % 2 ? red : green }));
        }
      },
      systems: [
        (world) => {
          for (const entity of world.query(Transform)) world.columns(Transform).rotation[entity] += 0.1;
        },
      ],
    });
    const options = { width: 801, height: 603, seed: 1, canvasPath: 'compositor', autoStart: false };
    window.game = await createGame({ scene, ...options });
  }, count);
  return page;
}

/** A digest of each of 30 frames. */
const play = (page) =>
  page.evaluate(async () => {
    const digests = [];
    for (let frame = 0; frame < 30; frame++) {
      game.step();
      game.render();
      const { data } = game.canvas.getContext('2d').getImageData(0, 0, 801, 603);
      digests.push(String(new Uint32Array(await crypto.subtle.digest('SHA-1', data))));
    }
    return digests;
  });

test('an isolated page draws a heavy frame with a worker, gets the same pixels, and ends the worker', async () => {
  const wanted = await play(await openCrowd({}));
  expect(new Set(wanted).size).toBe(30);
  const page = await openCrowd(ISOLATING);
  await page.waitForFunction(() => workers.includes('message'));
  expect(await play(page)).toEqual(wanted);
  // A frame of this size has four bands.
  expect(await page.evaluate(() => bandsTaken > 0 && bandsTaken < 4 * 30)).toBe(true);
  expect(page.workers()).toHaveLength(1);
  await page.evaluate(() => game.destroy());
  await vi.waitFor(() => expect(page.workers()).toHaveLength(0), { timeout: 20_000 });
});

test('a policy that forbids workers leaves one thread to draw', async () => {
  const wanted = await play(await openCrowd({}));
  const page = await openCrowd({ ...ISOLATING, 'content-security-policy': "worker-src 'none'" });
  await page.waitForFunction(() => workers.includes('error'));
  expect(await play(page)).toEqual(wanted);
  expect(await page.evaluate(() => bandsTaken)).toBe(0);
});

test('a browser with no relaxed SIMD has the second thread too', async () => {
  const page = await openCrowd(ISOLATING, 3000, () => {
    const { instantiate } = WebAssembly;
    const isRelaxed = (bytes) => String(bytes).includes(String([0xfd, 0x91, 0x02]));
    WebAssembly.validate = (bytes) => !isRelaxed(bytes);
    WebAssembly.instantiate = (bytes, imports) => instantiate(isRelaxed(bytes) ? new Uint8Array(1) : bytes, imports);
  });
  await page.waitForFunction(() => workers.includes('message'));
  expect(new Set(await play(page)).size).toBe(30);
  expect(await page.evaluate(() => bandsTaken)).toBeGreaterThan(0);
});

test('a light game starts no worker', async () => {
  const page = await openCrowd(ISOLATING, 100);
  await play(page);
  expect(await page.evaluate(() => [crossOriginIsolated, workers])).toEqual([true, []]);
});
