// Render textures in Node: their pictures in screenshots, their memory, and their errors.
import fc from 'fast-check';
import { decode } from 'fast-png';
import * as K from 'kinora';
import { openHeadlessGame } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { MAX_HISTORY_BYTES } from '../../engine/drawing/render-textures/picture.js';
import { pngDataUrl } from '../support/files.js';
import { start, startDrawn } from '../support/headless.js';
import { runs } from '../support/properties.js';

const { Camera, RenderToTexture, Sprite, Transform, clearTexture, createRenderTexture, drawToTexture, fadeTexture } = K;
const SIZE = { width: 40, height: 40 };
const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const assets = { white: { src: pngDataUrl(10, 10, 'white'), type: 'image' } };

const show = (world, texture, ...others) =>
  world.spawn(Transform(), Sprite({ texture, anchorX: 0, anchorY: 0 }), K.ScreenFixed(), ...others);

/** Opens a game that can take screenshots. Its screen shows `texture`, and `paint` runs in each step. */
async function open(paint, options) {
  let texture;
  const scene = K.defineScene({
    assets,
    setup(world) {
      texture = createRenderTexture(world, SIZE);
      show(world, texture);
    },
    systems: [(world) => paint?.(world, texture, world.assets(scene).white)],
  });
  const driver = await openHeadlessGame({ scene, ...SIZE, capacity: 256, ...options });
  onTestFinished(() => driver.close());
  let game;
  await driver.evaluate((given) => {
    game = given;
  });
  const pixels = async () => decode(await driver.screenshot()).data;
  async function look(...points) {
    const data = await pixels();
    return points.map(([x, y]) => [...data.subarray(4 * (y * 40 + x), 4 * (y * 40 + x) + 3)]);
  }
  return { driver, game, world: game.world, texture, white: game.world.assets(scene).white, pixels, look };
}

function paintTrail(world, texture, white) {
  fadeTexture(world, texture, 0.03);
  const [x, y] = [40 * world.random(), 40 * world.random()];
  drawToTexture(world, texture, white, { x, y, rotation: x, alpha: 0.7, tint: 0xff8040 });
}

function historyOf(world, { source }) {
  const pictures = [];
  for (let at = world.drawing.renderTextures.registry.entries.get(source)?.picture; at; at = at.previous)
    pictures.push(at);
  return pictures;
}

test('the picture depends on the steps, and not on frames, restores or replays', async () => {
  const [calm, busy] = [await open(paintTrail), await open(paintTrail)];
  calm.game.step(30);
  for (let step = 0; step < 30; step++) {
    const snapshot = busy.world.snapshot();
    if (step % 7 === 0) {
      busy.game.step(3);
      await busy.pixels();
      busy.world.restore(snapshot);
    }
    busy.game.step();
    await busy.pixels();
  }
  const expected = await calm.pixels();
  expect(new Set(expected).size).toBeGreaterThan(50);
  expect(await busy.pixels()).toEqual(expected);
  const replayed = await open(paintTrail, { replay: calm.game.recording() });
  replayed.game.step(30 - replayed.world.tick);
  expect(await replayed.pixels()).toEqual(expected);
});

test('a long history stays within its bound, with or without frames, and gives the same picture', async () => {
  const [unseen, seen] = [await open(paintTrail), await open(paintTrail)];
  unseen.game.step(20);
  const [early, earlyPixels] = [unseen.world.snapshot(), await unseen.pixels()];
  seen.game.step(20);
  for (let round = 0; round < 12; round++) {
    for (const { game } of [unseen, seen]) game.step(100);
    await seen.pixels();
    // Each picture counts as 8 KB, and a frame makes a checkpoint at half the bound.
    expect(historyOf(unseen.world, unseen.texture).length).toBeLessThanOrEqual(MAX_HISTORY_BYTES / 8192 + 1);
    expect(historyOf(seen.world, seen.texture).length).toBeLessThanOrEqual(MAX_HISTORY_BYTES / 2 / 8192 + 1);
  }
  expect(await unseen.pixels()).toEqual(await seen.pixels());
  unseen.world.restore(early);
  expect(await unseen.pixels()).toEqual(earlyPixels);
});

test('the copies of meshes that a history keeps count towards its size', async () => {
  const { world, texture } = await open();
  const geometry = K.gridGeometry({ width: 9, height: 9, columns: 99, rows: 99 });
  const brush = world.spawn(Transform({ visible: false }), K.Mesh({ geometry }));
  for (let count = 0; count < 3; count++) drawToTexture(world, texture, brush);
  // A vertex takes 20 bytes, and a cell 24.
  expect(historyOf(world, texture)[0].historyBytes).toBeGreaterThan(3 * (20 * 100 * 100 + 24 * 99 * 99));
});

test('a snapshot does not see what is drawn after it, even between the same two steps', async () => {
  const { world, texture, white, look } = await open();
  drawToTexture(world, texture, white, { x: 5, y: 5, tint: 'red' });
  const snapshot = world.snapshot();
  drawToTexture(world, texture, white, { x: 15, y: 5, tint: 'lime' });
  expect(await look([5, 5], [15, 5])).toEqual([RED, GREEN]);
  clearTexture(world, texture, 'blue');
  expect(await look([5, 5], [15, 5])).toEqual([BLUE, BLUE]);
  world.restore(snapshot);
  expect(await look([5, 5], [15, 5])).toEqual([RED, BLACK]);
});

test('even the slowest fade ends in full transparency', async () => {
  const { game, world, texture, look } = await open((given, target) => fadeTexture(given, target, 0.0001));
  clearTexture(world, texture, 'red');
  game.step(254);
  expect(await look([5, 5])).toEqual([[1, 0, 0]]);
  game.step();
  expect(await look([5, 5])).toEqual([BLACK]);
});

test('a texture that is drawn into another appears as it was then, even after it is freed', async () => {
  const { world, texture, look } = await open();
  const owner = world.spawn();
  const brush = createRenderTexture(world, { width: 10, height: 10, owner });
  for (const [index, color] of ['red', 'lime', 'blue'].entries()) {
    clearTexture(world, brush, color);
    drawToTexture(world, texture, brush, { x: 5 + 10 * index, y: 5 });
  }
  world.despawn(owner);
  expect(await look([5, 5], [15, 5], [25, 5])).toEqual([RED, GREEN, BLUE]);
  expect(brush.source.backing).toBeUndefined();
});

test('a mesh is kept as it was, also through a texture that it renders to, and a cached mesh sees its texture change', async () => {
  const { world, texture, look } = await open();
  const [live, paint] = [0, 1].map(() => createRenderTexture(world, { ...SIZE, width: 20 }));
  const geometry = K.gridGeometry({ width: 10, height: 10, anchorX: 0, anchorY: 0 });
  const mesh = world.spawn(K.Mesh({ geometry, texture: paint }), RenderToTexture({ texture: live }));
  const { positions } = world.get(mesh, K.Mesh).geometry;
  world.spawn(Transform({ x: 30 }), K.Mesh({ geometry, texture: paint }), K.Cache());
  for (const color of ['red', 'lime']) {
    clearTexture(world, paint, color);
    drawToTexture(world, texture, live, { x: 10, y: 20 });
    positions.set(positions.map((value) => value + 10));
  }
  expect(await look([5, 5], [15, 15], [15, 5], [35, 5])).toEqual([RED, GREEN, BLACK, GREEN]);
  clearTexture(world, paint, 'blue');
  expect(await look([15, 15], [35, 5])).toEqual([GREEN, BLUE]);
});

test('an entity is drawn at its world position with its alpha, and a camera fills the texture', async () => {
  const { world, texture, white, look } = await open();
  const parent = world.spawn(Transform({ x: 1000, y: 20 }));
  const child = world.spawn(Transform({ x: 5, alpha: 0.4 }), Sprite({ texture: white }));
  world.setParent(child, parent);
  drawToTexture(world, texture, child, { x: -1000, alpha: 0.5 });
  expect(await look([0, 15], [10, 15])).toEqual([[51, 51, 51], BLACK]);
  drawToTexture(
    world,
    texture,
    world.spawn(Transform({ x: 1005, y: 20, visible: false }), Camera({ zoom: 2, background: 'blue' })),
  );
  expect(await look([10, 10], [9, 10])).toEqual([[102, 102, 255], BLUE]);
});

test("a camera's lighting is kept as it was at each call", async () => {
  const { world, texture, white, look } = await open();
  const live = createRenderTexture(world, { width: 10, height: 10 });
  const place = Transform({ x: 500, y: 500 });
  world.spawn(place, Sprite({ texture: white }));
  const camera = world.spawn(place, Camera(), K.Lighting({ ambient: 'red' }), RenderToTexture({ texture: live }));
  drawToTexture(world, texture, live, { x: 5, y: 5 });
  world.set(camera, K.Lighting, { ambient: 'lime' });
  drawToTexture(world, texture, live, { x: 15, y: 5 });
  world.set(camera, K.Lighting, { ambient: 'blue' });
  world.set(show(world, live), Transform, { x: 20 });
  expect(await look([5, 5], [15, 5], [25, 5])).toEqual([RED, GREEN, BLUE]);
});

test('whatever numbers the columns hold, drawing into one texture leaves another as it was', async () => {
  const { world, texture, white, look } = await open();
  const [live, kept] = [0, 1].map(() => createRenderTexture(world, { width: 20, height: 20 }));
  const subject = world.spawn(Transform(), Sprite({ texture: white }), K.Blur());
  const camera = world.spawn(Camera({ background: 'red' }), RenderToTexture({ texture: live }));
  world.spawn(Camera({ viewWidth: 0 }));
  for (const shown of [live, kept]) show(world, shown);
  clearTexture(world, texture, 'blue');
  const fields = [
    ...['x', 'y', 'rotation', 'scaleX', 'alpha'].flatMap((name) =>
      [subject, camera].map((entity) => [entity, Transform, name]),
    ),
    ...['zoom', 'viewX', 'viewHeight', 'fade'].map((name) => [camera, Camera, name]),
  ];
  const aNumber = fc.oneof(fc.constantFrom(Number.NaN, Infinity, -Infinity, 1e30, -1, 0, 0.5, 9), fc.float());
  const snapshot = world.snapshot();
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.constantFrom(...fields), aNumber), { maxLength: 3 }),
    async (writes) => {
      world.restore(snapshot);
      for (const [[entity, component, name], value] of writes) world.columns(component)[name][entity] = value;
      for (const drawn of [camera, subject]) drawToTexture(world, kept, drawn);
      expect(await look([20, 0], [0, 20], [39, 39])).toEqual([BLUE, BLUE, BLUE]);
    },
  );
  await fc.assert(property, runs(60));
});

test("a camera's view and bounds have the size of its texture, and it leaves the screen's cameras alone", async () => {
  const { game, world } = await start({ width: 800, height: 600 });
  const texture = createRenderTexture(world, { width: 100, height: 50, density: 2 });
  const camera = world.spawn(Camera({ left: 0, top: 0 }), RenderToTexture({ texture }));
  game.step();
  expect(K.viewOf(world, camera)).toEqual({ x: 0, y: 0, width: 100, height: 50 });
  expect(K.viewOf(world)).toEqual({ x: 0, y: 0, width: 800, height: 600 });
});

test('an entity leaves the screen and the hit tests while it renders to a texture', async () => {
  const { world, image, render } = await startDrawn();
  const entity = world.spawn(Transform(), Sprite({ texture: image }), K.Pickable());
  const state = () => [render().length, K.entityAt(world, 1, 1)];
  const before = state();
  world.add(entity, RenderToTexture({ texture: createRenderTexture(world, SIZE) }));
  expect(state()).toEqual([0, 0]);
  world.remove(entity, RenderToTexture);
  expect([before, state()]).toEqual([
    [1, entity],
    [1, entity],
  ]);
});

test('a frame is skipped unless the content of a texture in view has changed', async () => {
  const { game, world, image, frames } = await startDrawn();
  const [near, far, kept] = [0, 1, 2].map(() => createRenderTexture(world, SIZE));
  const [seen, unseen] = [near, far].map((texture) =>
    world.spawn(Transform(), Sprite({ texture: image }), RenderToTexture({ texture })),
  );
  for (const texture of [near, kept]) show(world, texture);
  world.set(show(world, far), Transform, { x: -500 });
  game.render();
  const framesAfter = (change) => {
    const before = frames.length;
    change();
    game.refresh();
    game.refresh();
    return frames.length - before;
  };
  expect([
    framesAfter(() => {}),
    framesAfter(() => world.set(unseen, Transform, { x: 3 })),
    framesAfter(() => world.set(seen, Transform, { x: 3 })),
    framesAfter(() => drawToTexture(world, kept, image)),
  ]).toEqual([0, 0, 1, 1]);
});

test('the hash is the same whether or not the game is drawn, and a game with no canvas keeps no history', async () => {
  const games = [await start(), await startDrawn()];
  const lengths = games.map(({ game, world, image }) => {
    const texture = createRenderTexture(world, SIZE);
    show(world, texture);
    for (let step = 0; step < 5; step++) {
      paintTrail(world, texture, image);
      game.step();
    }
    return historyOf(world, texture).length;
  });
  expect(games[0].world.hash()).toBe(games[1].world.hash());
  expect(lengths).toEqual([0, 1]);
});

test('the pixels are freed with the owner, the scene or the game, and a restore brings them back', async () => {
  const { driver, game, world, texture, look } = await open();
  const owner = world.spawn();
  const owned = createRenderTexture(world, { ...SIZE, owner });
  clearTexture(world, owned, 'red');
  world.setParent(show(world, owned), owner);
  await look();
  const [snapshot, { target }] = [world.snapshot(), owned.source.backing];
  world.despawn(owner);
  expect([target.texture.source.released, historyOf(world, owned)]).toEqual([true, []]);
  expect(() => clearTexture(world, owned)).toThrow(/render texture \d+ \(40x40\)" has been freed/);
  world.restore(snapshot);
  expect(await look([5, 5])).toEqual([RED]);
  world.scenes.restart();
  game.step();
  expect([texture.source.backing, owned.source.backing]).toEqual([undefined, undefined]);
  await look();
  const [restarted] = world.drawing.renderTextures.registry.entries.keys();
  expect(restarted.backing).toBeDefined();
  await driver.close();
  expect(restarted.backing).toBeUndefined();
});

test("what a pushed scene has drawn stays after that scene's images are unloaded", async () => {
  const { driver, world, texture, look } = await open();
  const overlay = K.defineScene({
    assets: { red: { src: pngDataUrl(10, 10, 'red'), type: 'image' } },
    setup: (given, { red }) => drawToTexture(given, texture, red, { x: 5, y: 5 }),
  });
  world.scenes.push(overlay);
  await driver.step(2);
  const { source } = world.assets(overlay).red;
  world.scenes.pop();
  await driver.step(2);
  source.unloaded = true;
  expect(await look([5, 5])).toEqual([RED]);
});

test('a texture that shows itself is an error that names it, and that no step throws', async () => {
  const { game, world, image } = await startDrawn();
  const [first, second] = [0, 1].map(() => createRenderTexture(world, SIZE));
  const shown = show(world, first);
  expect(() => drawToTexture(world, first, first)).toThrow('cannot be drawn into itself');
  drawToTexture(world, first, shown);
  expect(() => game.render()).toThrow(`"${first.key}" is drawn into itself.`);

  drawToTexture(world, second, first);
  drawToTexture(world, first, second);
  expect(() => game.render()).toThrow(`"${first.key}" is drawn into itself, through "${second.key}"`);
  clearTexture(world, second);
  drawToTexture(world, second, image);
  drawToTexture(world, first, second);
  game.render();

  world.spawn(Transform(), Sprite({ texture: second }), RenderToTexture({ texture: first }));
  world.spawn(Transform(), Sprite({ texture: first }), RenderToTexture({ texture: second }));
  expect(() => game.render()).toThrow(`"${first.key}" is drawn into itself, through "${second.key}"`);
});

test('a camera may draw a world that has its own monitor in it, while the monitor is out of its view', async () => {
  const { game, world } = await startDrawn();
  const texture = createRenderTexture(world, SIZE);
  world.spawn(Transform({ x: 100, y: 100 }), Sprite({ texture }));
  const camera = world.spawn(Camera(), RenderToTexture({ texture }));
  game.render();
  world.set(camera, Transform, { x: 100, y: 100 });
  expect(() => game.render()).toThrow('is drawn into itself');
});

test('bad arguments are errors that name the cause', async () => {
  const { world, image } = await start();
  const [texture, live] = [0, 1].map(() => createRenderTexture(world, SIZE));
  const camera = world.spawn(Camera(), RenderToTexture({ texture: live }));
  const other = await start();
  const failures = [
    [() => createRenderTexture(world, { width: 2049, height: 9, density: 2 }), /4098x18 px.*4096/],
    [() => createRenderTexture(world, { width: 9 }), /height/],
    [() => createRenderTexture(world, { ...SIZE, owner: 99 }), /99/],
    [() => drawToTexture(world, image, image), /createRenderTexture/],
    [() => drawToTexture(world, texture.frame({ x: 0, y: 0, ...SIZE }), image), /createRenderTexture/],
    [() => drawToTexture(world, texture, 99), /99/],
    [() => drawToTexture(world, texture, image, { x: Number.NaN }), /"x"/],
    [() => drawToTexture(world, texture, camera, { x: 1 }), /takes no options/],
    [() => drawToTexture(world, texture, world.spawn(), { tint: 'red' }), /"tint"/],
    [() => drawToTexture(world, live, image), /has a RenderToTexture/],
    [() => fadeTexture(world, texture, 2), /amount/],
    [() => clearTexture(other.world, texture), /another game/],
    [() => world.spawn(RenderToTexture({ texture: image })), /createRenderTexture/],
  ];
  for (const [action, message] of failures) expect(action).toThrow(message);
});
