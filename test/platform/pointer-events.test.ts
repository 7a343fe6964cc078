import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

/** The red square is entity 1. `received()` steps the game, and lists the events that the square has received. */
async function openWith(types, viewport) {
  const page = await site.open({ viewport });
  await page.evaluate(async (names) => {
    await start({ setup: redSquare });
    window.events = [];
    for (const name of names.split(' ')) K.on(world, 1, name, (_, event) => events.push(event));
  }, types);
  const received = (field = 'type') =>
    page.evaluate((name) => game.advance(3 / 60) && events.splice(0).map((event) => event[name]), field);
  const session = await page.createCDPSession();
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y, id = 0]) => ({ x, y, id })) });
  return { page, received, touch };
}

test('with every read-back made to throw, a click finds one sprite of 150 by its pixels', async () => {
  const page = await site.open();
  await page.evaluate(async () => {
    const ring = new OffscreenCanvas(10, 10).getContext('2d');
    ring.strokeRect(0.5, 0.5, 9, 9);
    await start({ width: 150, assets: { ring: URL.createObjectURL(await ring.canvas.convertToBlob()) } });
    Object.assign(window, { hits: [], reads: 0 });
    for (let index = 0; index < 150; index++) {
      const sprite = world.spawn(
        K.Transform({ x: (index % 15) * 10 + 5, y: Math.floor(index / 15) * 10 + 5 }),
        K.Sprite({ texture: art.ring }),
      );
      K.on(world, sprite, 'click', () => hits.push(index));
    }
    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      prototype.getImageData = () => {
        throw new Error(`read ${++window.reads}`);
      };
    }
  });
  await page.mouse.click(75, 45);
  await page.mouse.click(70.5, 45);
  expect(await page.evaluate(() => game.step(2) && [hits, reads])).toEqual([[67], 0]);
});

test('on a high-DPI screen, through a zoomed and scrolled camera, a press has the right world position', async () => {
  const page = await site.open({ viewport: { deviceScaleFactor: 2 } });
  await page.evaluate(async () => {
    await start();
    world.spawn(K.Transform({ x: 125, y: 25 }), K.Camera({ zoom: 2 }));
    K.on(world, 0, 'pointerdown', (_, { worldX, worldY }) => Object.assign(window, { at: [worldX, worldY] }));
  });
  await page.mouse.click(40, 20);
  expect(await page.evaluate(() => game.step() && at)).toEqual([120, 10]);
});

test('on a high-DPI screen, under a zoomed and scrolled parent, a press has the right world position', async () => {
  const page = await site.open({ viewport: { deviceScaleFactor: 2 } });
  await page.evaluate(async () => {
    await start();
    const view = world.spawn(
      K.Transform({ scaleX: 2, scaleY: 2, pivotX: 100 }),
      K.Shape({ path: K.path().rect(0, 0, 500, 500).fill(0) }),
    );
    K.on(world, view, 'pointerdown', (_, { localX, localY }) => Object.assign(window, { at: [localX, localY] }));
  });
  await page.mouse.click(40, 20);
  expect(await page.evaluate(() => game.step() && [at, game.fromClient(40, 20)])).toEqual([
    [120, 10],
    { x: 40, y: 20 },
  ]);
});

test('a real tap is one down, one up and one click, and leaves no hover behind', async () => {
  const { page, received } = await openWith('pointerover pointerdown pointerup click pointerout', { hasTouch: true });
  await page.touchscreen.tap(50, 50);
  expect(await received()).toEqual(['pointerover', 'pointerdown', 'pointerup', 'click', 'pointerout']);
});

test('a real double click, and leaving the canvas, fire events', async () => {
  const { page, received } = await openWith('click dblclick pointerleave');
  await page.mouse.click(50, 50, { count: 2 });
  await page.mouse.move(300, 50);
  expect(await received()).toEqual(['click', 'click', 'dblclick', 'pointerleave']);
});

test('a touch that the system cancels ends its drag with no click, and the next tap works', async () => {
  const { page, received, touch } = await openWith('dragend click', { hasTouch: true });
  await touch('touchStart', [45, 45]);
  await touch('touchMove', [80, 80]);
  await touch('touchCancel');
  expect(await received('cancelled')).toEqual([true]);
  await page.touchscreen.tap(50, 50);
  expect(await received()).toEqual(['click']);
});

test('simultaneous real touches are distinguished', async () => {
  const { received, touch } = await openWith('pointerdown pointerup', { hasTouch: true });
  await touch('touchStart', [45, 45, 7]);
  await touch('touchStart', [45, 45, 7], [55, 55, 9]);
  await touch('touchEnd', [45, 45, 7]);
  await touch('touchEnd');
  expect(await received('pointer')).toEqual([0, 1, 0, 1]);
});

test('the wheel scrolls the page, except over something that listens for it', async () => {
  const { page, received } = await openWith('wheel');
  await page.evaluate(() => {
    window.prevented = [];
    addEventListener('wheel', (event) => prevented.push(event.defaultPrevented));
  });
  for (const [index, place] of [5, 50].entries()) {
    await page.mouse.move(place, place);
    await received();
    await page.mouse.wheel({ deltaY: 30 });
    await page.waitForFunction((count) => prevented.length > count, {}, index);
  }
  expect([await received('deltaY'), await page.evaluate(() => prevented)]).toEqual([[30], [false, true]]);
});

test('the cursor follows what the mouse is over', async () => {
  const { page, received } = await openWith('click');
  const cursor = () => received().then(() => page.evaluate(() => getComputedStyle(game.canvas).cursor));
  await page.evaluate(() => world.add(1, K.Draggable()));
  const seen = [];
  for (const act of [
    () => page.mouse.move(50, 50),
    () => page.mouse.down(),
    () => page.mouse.up().then(() => page.evaluate(() => world.add(1, K.Pickable({ cursor: 'crosshair' })))),
    () => page.mouse.move(5, 5),
  ]) {
    seen.push(await act().then(cursor));
  }
  expect(seen).toEqual(['grab', 'grabbing', 'crosshair', 'auto']);
});
