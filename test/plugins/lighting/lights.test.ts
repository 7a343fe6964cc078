import fc from 'fast-check';
import * as K from 'kinora';
import { addLighting, definePlugin, withPlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { DrawList } from '../../../engine/drawing/draw-list.js';
import { runs } from '../../support/properties.js';
import { evenLight, image, mapOf, rangeIn, spawnLitCamera, withLitGame } from './lit-game.js';

/** Half way to its rim, a light with no falloff has (1 - 1/4)² of its brightness. */
const HALF_WAY = 255 * 0.5625;
const SURFACE = { width: 200, height: 200, scaleX: 2, scaleY: 2, background: 0, pixelArt: false, pixelSnap: false };

function expectLevels(found, expected, tolerance = 2) {
  expect(found.map((level, at) => (Math.abs(level - expected[at]) <= tolerance ? expected[at] : level))).toEqual(
    expected,
  );
}

function listOf(world, progress = 1) {
  const list = new DrawList(SURFACE);
  world.drawing.stage.draw(list, progress);
  return list;
}

test('each camera of a split screen lights its own view, with its zoom, rotation, layers and ambient light', () =>
  withLitGame({}, async ({ world, look }) => {
    spawnLitCamera(world, { texelSize: 1 }, { viewWidth: 0.5, zoom: 2, sees: 1 });
    const turned = spawnLitCamera(world, { texelSize: 1, ambient: 0x101010 }, { viewX: 0.5, viewWidth: 0.5 });
    world.set(turned, K.Transform, { rotation: Math.PI / 2 });
    world.spawn(K.Transform({ x: 50.25, y: 60.25 }), K.Light({ radius: 10, falloff: 0 }));
    world.spawn(K.Transform(), evenLight({ intensity: 0.125 }), K.CameraLayers({ bits: 2 }));
    const red = await look();
    expectLevels([red(25, 70), red(35, 70), red(25, 45)], [255, HALF_WAY, 0]);
    // The second camera shows the world's y axis pointing right.
    expectLevels([red(85, 49), red(75, 65)], [255, 16 + 32]);
  }));

test('any number of lights add up, and alpha and visibility dim them', () =>
  withLitGame({}, async ({ world, look }) => {
    spawnLitCamera(world);
    const lamps = world.spawn(K.Transform());
    for (let count = 0; count < 40; count++)
      world.setParent(world.spawn(K.Transform(), evenLight({ intensity: 1 / 64 })), lamps);
    const levels = [];
    for (const change of [{}, { alpha: 0.5 }, { visible: false }]) {
      world.set(lamps, K.Transform, change);
      levels.push((await look())(50, 50));
    }
    expectLevels(levels, [(255 * 40) / 64, (255 * 20) / 64, 0]);
  }));

test('a lit container takes only the lights among its descendants, also through nested groups', () =>
  withLitGame({}, async ({ world, assets, look }) => {
    const room = world.spawn(K.Transform({ x: 50, y: 50, scaleX: 4, scaleY: 4 }), K.Sprite({ texture: assets.white }));
    world.add(room, K.Lighting({ ambient: 'black' }));
    const inner = world.spawn(K.Transform({ x: -5 }), K.Cache());
    world.setParent(inner, room);
    world.setParent(world.spawn(K.Transform({ x: 0.125, y: 0.125 }), K.Light({ radius: 10, falloff: 0 })), inner);
    world.spawn(K.Transform(), evenLight());
    const red = await look();
    expectLevels([red(30, 50), red(50, 50), red(80, 50), red(5, 50)], [255, HALF_WAY, 0, 0], 4);
  }));

test('a light is interpolated between steps, and an unchanged frame gives an equal draw list', () =>
  withLitGame({ map: mapOf('#.... .....') }, async ({ game, world, assets }) => {
    spawnLitCamera(world, {}, { viewWidth: 0.5 });
    spawnLitCamera(world, {}, { viewX: 0.5, viewWidth: 0.5 });
    K.spawnMap(world, assets.map);
    world.spawn(K.Transform(), K.Sprite({ texture: assets.white }), K.Unlit());
    const light = world.spawn(K.Transform({ x: 40, y: 50 }), K.Light(), K.Velocity({ x: 8 * world.stepRate }));
    await game.step(2);
    const quarter = listOf(world, 0.25);
    expect([listOf(world, 0.25).equals(quarter), listOf(world, 0.5).equals(quarter)]).toEqual([true, false]);
    world.set(light, K.Transform, { x: 50 });
    expect(listOf(world).equals(quarter)).toBe(true);
  }));

test('unlit descendants, shapes and groups keep their colours, behind and through lit graphics', () =>
  withLitGame({}, async ({ world, assets, look }) => {
    spawnLitCamera(world, { ambient: 0x404040 });
    const square = (x, y, ...more) => world.spawn(K.Transform({ x, y }), K.Sprite({ texture: assets.white }), ...more);
    const sky = world.spawn(K.Transform(), K.Unlit());
    world.setParent(square(10, 10), sky);
    world.setParent(square(30, 10, K.Cache()), sky);
    world.setParent(world.spawn(K.Transform(), K.Shape({ path: K.path().rect(40, 0, 20, 20).fill('white') })), sky);
    world.set(square(10, 20), K.Transform, { alpha: 0.5 });
    square(50, 20, K.SolidFill({ color: 'white', amount: 1 }));
    const eyes = square(90, 90, K.SolidFill({ color: 0x800000, amount: 1 }), K.Unlit());
    const red = await look();
    const found = [red(10, 5), red(30, 5), red(50, 5), red(10, 15), red(50, 15), red(90, 90), red(70, 50)];
    expectLevels(found, [255, 255, 255, (255 + 64) / 2, 64, 128, 64]);
    world.remove(eyes, K.Unlit);
    expectLevels([(await look())(90, 90)], [32]);
  }));

test('normal maps follow atlas frames that are turned or trimmed, and flipped tiles', () => {
  // The left half of the first sheet faces right by 0.6. All of the second does.
  const halves = image(40, 40, (fill) => [fill('#8080ff', 0, 0, 40, 40), fill('#cc80e6', 0, 0, 20, 40)]);
  const slope = image(80, 20, (fill) => fill('#cc80e6', 0, 0, 80, 20));
  const sheet = image(40, 40, (fill) => fill('white', 0, 0, 40, 40));
  const map = mapOf('..', { data: [1, 0x80000001] });
  return withLitGame({ halves, slope, sheet, map }, async ({ world, assets, look }) => {
    spawnLitCamera(world);
    world.spawn(K.Transform({ x: 1e4 }), evenLight({ radius: 1e6, intensity: 0.5, height: 0 }));
    world.add(K.spawnMap(world, assets.map), K.NormalMap({ texture: assets.slope }));
    const sprite = (x, texture, normals) =>
      world.spawn(K.Transform({ x, y: 50 }), K.Sprite({ texture }), K.NormalMap({ texture: normals }));
    const area = { x: 0, y: 0, width: 20, height: 20 };
    sprite(10, assets.sheet.frame({ ...area, turned: true }), assets.halves);
    sprite(30, assets.sheet.frame({ ...area, x: 20 }), assets.halves);
    // Frames of their own size: one with the slope on its left, and one that is stored turned, with it at the bottom.
    const trimmed = assets.sheet.frame({ ...area, width: 16, turned: true, trim: { ...area, x: 4 } });
    sprite(50, trimmed, assets.halves.frame({ ...area, x: 10 }));
    sprite(70, assets.white, assets.halves.frame({ ...area, x: 10, turned: true }));
    sprite(90, assets.white, assets.slope);
    const red = await look();
    const [towards, away, flat] = [1.4, 0.2, 1].map((factor) => 127.5 * factor);
    expectLevels([red(10, 10), red(30, 10), red(10, 50), red(30, 50)], [towards, away, towards, flat]);
    expectLevels([red(42, 50), red(47, 50), red(53, 50)], [flat, towards, flat]);
    expectLevels([red(70, 45), red(70, 55), red(90, 50)], [flat, towards, flat]);
  });
});

test('a mesh can be unlit, hides what is unlit behind it, and keeps its shape under a normal map', () =>
  withLitGame({ slope: image(20, 20, (fill) => fill('#cc80e6', 0, 0, 20, 20)) }, async ({ world, assets, look }) => {
    spawnLitCamera(world);
    world.spawn(K.Transform({ x: 1e4 }), evenLight({ radius: 1e6, intensity: 0.5, height: 0 }));
    const geometry = K.meshGeometry({ positions: [0, 0, 40, 0, 0, 40] });
    const triangle = (x, y, part) =>
      world.spawn(K.Transform({ x, y }), K.Mesh({ geometry, texture: assets.white }), part);
    const bumpy = K.NormalMap({ texture: assets.slope });
    triangle(0, 0, K.Unlit());
    world.spawn(K.Transform({ x: 35, y: 35 }), K.Sprite({ texture: assets.white }), bumpy);
    triangle(10, 10, bumpy);
    const red = await look();
    expectLevels([red(5, 5), red(15, 15), red(27, 27), red(40, 40)], [255, 127.5, 127.5, 127.5 * 1.4]);
  }));

test('a camera that draws into a texture is lit, and a light that is only in a texture lights nothing else', () =>
  withLitGame({}, async ({ world, look }) => {
    const texture = K.createRenderTexture(world, { width: 20, height: 20 });
    spawnLitCamera(world);
    world.add(spawnLitCamera(world, { ambient: 0x400000 }), K.RenderToTexture({ texture }));
    world.spawn(K.Transform({ x: 10, y: 10 }), K.Sprite({ texture }), K.ScreenFixed());
    world.spawn(K.Transform(), evenLight({ intensity: 0.25 }));
    const hidden = world.spawn(K.Transform(), evenLight());
    await look();
    world.add(hidden, K.RenderToTexture({ texture: K.createRenderTexture(world, { width: 4, height: 4 }) }));
    const red = await look();
    expectLevels([red(10, 10), red(50, 50)], [128, 64]);
  }));

test('no number in a column makes lighting hang or throw, or spoils later frames', () =>
  withLitGame({ map: mapOf('#._.. ..#..') }, async ({ world, assets, look }) => {
    const camera = spawnLitCamera(world);
    const map = K.spawnMap(world, assets.map);
    const light = world.spawn(K.Transform({ x: 30, y: 50 }), K.Light({ cone: 3 }));
    const occluder = world.spawn(K.Transform({ x: 50, y: 50 }), K.Occluder(), K.Sprite({ texture: assets.white }));
    world.add(occluder, K.NormalMap({ texture: assets.white }));
    const placement = ['x', 'y', 'rotation', 'scaleX', 'scaleY', 'alpha'];
    const slots = [
      [camera, K.Lighting, ['depth', 'texelSize']],
      [camera, K.Camera, ['zoom']],
      [light, K.Light, ['intensity', 'radius', 'falloff', 'cone', 'softness', 'height']],
      [occluder, K.Occluder, ['width', 'height', 'radius', 'offsetX']],
      ...[map, light, occluder].map((entity) => [entity, K.Transform, placement]),
    ].flatMap(([entity, component, names]) => names.map((name) => [world.columns(component)[name], entity]));
    const before = await look();
    const saved = slots.map(([column, entity]) => column[entity]);
    const wild = fc.oneof(fc.float(), fc.constantFrom(Number.NaN, Infinity, -Infinity, 3e38, 1e8, 1e-40, 0, -1));
    const changes = fc.array(fc.tuple(fc.nat(slots.length - 1), wild), { minLength: 1, maxLength: 4 });
    const drawsAndRecovers = fc.asyncProperty(changes, async (list) => {
      for (const [slot, value] of list) slots[slot][0][slots[slot][1]] = value;
      await look();
      for (const [slot, [column, entity]] of slots.entries()) column[entity] = saved[slot];
      expect(Buffer.compare((await look()).data, before.data)).toBe(0);
    });
    await fc.assert(drawsAndRecovers, runs(100));
  }));

test('a third party can light a view with components of its own', () =>
  withLitGame({}, async ({ world, look }) => {
    const [Night, Lamp] = ['acme.Night', 'acme.Lamp'].map((name) => K.defineComponent(name));
    const lamp = {
      color: 0xffffff,
      intensity: 0.5,
      radius: 1e5,
      falloff: 0,
      cone: 7,
      softness: 0,
      height: 0,
      shadows: true,
    };
    const plugin = definePlugin({
      name: 'acme.night',
      install: (context) =>
        addLighting(context, {
          component: Night,
          sources: [Lamp],
          describe(_, writer) {
            for (const entity of world.query(Lamp)) if (writer.select(entity)) writer.addLight(lamp);
            writer.addEdge(Float64Array.of(50, 500, 50, -500));
          },
        }),
    });
    world.spawn(K.Transform({ x: 50, y: 50 }), K.Camera({ background: 'white' }), withPlugin(Night, plugin)());
    world.spawn(K.Transform({ y: 50 }), Lamp());
    const red = await look();
    expect([rangeIn(red, 0, 30, 40, 70), rangeIn(red, 60, 0, 100, 100)].flat()).toEqual([128, 128, 0, 0]);
    expect(() => world.spawn(K.Light())).toThrow(/another plugin lights this world/);
  }));

test('bad values are refused, with the values that work', () => {
  expect(() => K.Lighting({ texelSize: 3 })).toThrow(/1, 2 or 4/);
  expect(() => K.Occluder({ points: [0, 0, 1, 1] })).toThrow(/at least three points/);
  expect(() => K.Light({ radius: -1 })).toThrow(/radius/);
});
