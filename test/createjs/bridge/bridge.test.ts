import { createAtlasBuilder, defineScene, Sprite } from 'kinora';
import { bakeDisplayObject, Container, MovieClip, placeDisplayObject, Rectangle, Shape } from 'kinora/createjs';
import { createHeadlessGame } from 'kinora/node';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const site = useBrowser({
  source: `export { default as createjs } from './createjs/index.ts'; export * as bridge from './createjs/index.ts';`,
});

/** As Animate writes one: a red square that moves 10 px in each of 4 frames, and inside it a clip that blinks blue. */
function defineSymbol(cjs) {
  const square = (color, size) => new cjs.Shape(new cjs.Graphics().f(color).dr(0, 0, size, size));
  function Walker() {
    this.initialize(undefined, 0, true, { start: 0, late: 2 });
    const [body, lamp, light] = [new cjs.Container(), new cjs.MovieClip(undefined, 0, true), square('blue', 4)];
    lamp.timeline.addTween(cjs.Tween.get(light).to({ _off: true }, 1).wait(1));
    body.addChild(square('red', 10), lamp);
    this.timeline.addTween(
      cjs.Tween.get(body.set({ x: -20 }))
        .to({ x: 10 }, 3)
        .wait(1),
    );
  }
  Walker.prototype = Object.assign(new cjs.MovieClip(), { nominalBounds: new cjs.Rectangle(-20, 0, 40, 10) });
  return Walker;
}

/** Runs in the page. Along the symbol's top row: where the square begins, and whether it is lit. */
function look(game) {
  game.render();
  const copy = Object.assign(document.createElement('canvas'), { width: 100, height: 50 }).getContext('2d');
  copy.drawImage(game.canvas, 0, 0);
  const { data } = copy.getImageData(0, 21, 100, 1);
  const at = data.findIndex((level, index) => index % 4 !== 3 && level > 200);
  return [(at >> 2) - 50, at % 4 === 2];
}

const FRAMES = [
  [-20, true],
  [-10, false],
  [0, true],
  [10, false],
];

async function play(how, renderer) {
  const page = await site.open();
  await page.evaluate(`Object.assign(window, { Walker: (${defineSymbol})(createjs), look: ${look} }); 0`);
  return page.evaluate(
    async (baked, kind) => {
      const setup = (world) => {
        const entity = world.spawn(K.Transform({ x: 50, y: 20 }));
        if (!baked) return bridge.placeDisplayObject(world, entity, new Walker(), { rate: 10, density: 2 });
        const builder = K.createAtlasBuilder({ density: 2 });
        bridge.bakeDisplayObject(builder, new Walker(), { name: 'walk', rate: 10 });
        world.add(entity, K.Animation({ atlas: builder.build(), name: 'walk' }));
      };
      const options = { width: 100, height: 50, background: 'black', autoStart: false, renderer: kind };
      const game = await K.createGame({ scene: K.defineScene({ setup }), ...options });
      game.step(1);
      return [0, 0, 6, 6, 6, 12].map((steps) => {
        game.step(steps);
        return look(game);
      });
    },
    how === 'baked',
    renderer,
  );
}

test.each([
  ['placed', 'canvas2d'],
  ['placed', 'webgl'],
  ['baked', 'canvas2d'],
])('a symbol that is %s plays by the game’s time, about its own origin, on %s', async (how, renderer) =>
  expect(await play(how, renderer)).toEqual([0, 0, 1, 2, 3, 1].map((frame) => FRAMES[frame])),
);

test('in Node a symbol has its size and its labels, and no pixels', async () => {
  const Walker = defineSymbol(await import('kinora/createjs'));
  const { world } = await createHeadlessGame({ scene: defineScene({}) });
  const entity = world.spawn();
  placeDisplayObject(world, entity, new Walker());
  expect(world.get(entity, Sprite).texture).toMatchObject({ width: 40, height: 10, pivotX: 0.5 });
  const builder = createAtlasBuilder();
  expect(bakeDisplayObject(builder, new Walker(), { prefix: 'hero-', scale: 2 })).toEqual([0, 1, 2, 3]);
  const atlas = builder.build();
  expect(atlas.frames[3]).toMatchObject({ width: 80, height: 20 });
  expect([...atlas.animations.keys()]).toEqual(['hero-start', 'hero-late']);
});

test('what has no bounds, or is no display object, is an error that says what to do', async () => {
  const { world } = await createHeadlessGame({ scene: defineScene({}) });
  const place = (object, options) => () => placeDisplayObject(world, world.spawn(), object, options);
  expect(place(new Shape())).toThrow('has no bounds. Give an "area"');
  expect(place({})).toThrow('a display object');
  expect(place(new Container(), { area: new Rectangle() })).toThrow('0x0 px');
  expect(() => bakeDisplayObject({}, new MovieClip())).toThrow('an atlas builder');
});
