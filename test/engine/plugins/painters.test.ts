import { Blend, boundsOf, Camera, defineComponent, entityAt, f32, Sprite, Transform } from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { startDrawn } from '../../support/headless.js';

/** Starts a game with a component that `painter` draws. The painter's `paint` is also given the 32 px image. */
async function startPainting(painter, options) {
  const plugin = definePlugin({
    name: 'acme.mark',
    install: (context) =>
      context.addPainter(Mark, { ...painter, paint: (entity, quads) => painter.paint?.(quads, started.image, entity) }),
  });
  const Mark = defineComponent('acme.Mark', { size: f32(10) }, { plugin });
  const started = await startDrawn(options);
  const matrices = () =>
    started.render().map(({ a, b, c, d, x, y }) => [a, b, c, d, x, y].map((part) => Math.round(part * 100) / 100 + 0));
  return { ...started, Mark, matrices };
}

test.each([
  ['a whole image', (image) => image],
  [
    'a rotated, trimmed frame with a pivot',
    (image) =>
      image.frame({
        x: 1,
        y: 2,
        width: 6,
        height: 9,
        turned: true,
        trim: { x: 3, y: 4, width: 20, height: 16 },
        pivotX: 0.2,
      }),
  ],
])('sprite draws %s as a child Sprite would', async (_, frameOf) => {
  const place = { x: 30, y: -12, rotation: 0.7, scaleX: 2, scaleY: -0.5 };
  const { world, image, Mark, matrices } = await startPainting({
    paint: (quads, image) => Object.assign(quads, place).sprite(frameOf(image)),
  });
  const parent = world.spawn(Transform({ x: 300, y: 200, rotation: -0.3, scaleX: 1.5 }), Mark());
  world.setParent(world.spawn(Transform(place), Sprite({ texture: frameOf(image) })), parent);
  const [painted, sprite] = matrices();
  for (const [index, part] of sprite.entries()) expect(painted[index]).toBeCloseTo(part, 1);
});

test('quad stretches the whole size of a texture over its matrix, so a trimmed frame covers only its part', async () => {
  const { world, Mark, matrices } = await startPainting({
    paint(quads, image) {
      quads.x = 5;
      const trim = { x: 2, y: 1, width: 10, height: 10 };
      const frames = [false, true].map((turned) => image.frame({ x: 0, y: 0, width: 4, height: 5, trim, turned }));
      for (const texture of [image, ...frames]) quads.quad(texture, Float64Array.of(100, 0, 0, 50, 1, 2));
    },
  });
  world.spawn(Transform({ x: 200, y: 100 }), Mark());
  expect(matrices()).toEqual([
    [100, 0, 0, 50, 206, 102],
    [40, 0, 0, 25, 226, 107],
    [0, -25, 40, 0, 226, 132],
  ]);
});

test("tint, alpha and blend combine with the entity's, and are reset for the next entity", async () => {
  const { world, Mark, render } = await startPainting({
    paint(quads, image, entity) {
      if (entity === 1) Object.assign(quads, { tint: 0x123456, alpha: 0.4, blend: 'multiply' });
      quads.sprite(image);
    },
  });
  world.spawn(Transform({ alpha: 0.5 }), Mark());
  world.spawn(Transform(), Mark());
  world.spawn(Transform(), Mark(), Blend({ mode: 'add' }));
  world.spawn(Transform({ visible: false }), Mark());
  expect(render().map(({ tint, alpha, blend }) => [tint, alpha, blend])).toEqual([
    [0x123456, 0.2, 'multiply'],
    [0xffffff, 1, 'normal'],
    [0xffffff, 1, 'add'],
  ]);
});

test.each([
  [undefined, [0xff0000, 0x0000ff]],
  [3.5, [0x0000ff, 0xff0000]],
])('with the order %s, a painter is sorted against the Sprite of the same entity', async (order, tints) => {
  const { world, image, Mark, render } = await startPainting({
    order,
    paint: (quads, image) => Object.assign(quads, { tint: 0x0000ff }).sprite(image),
  });
  world.spawn(Mark(), Sprite({ texture: image, tint: 0xff0000 }));
  expect(render().map(({ tint }) => tint)).toEqual(tints);
});

test("readView gives the camera's view in the entity's own pixels, with a pixel to spare", async () => {
  const view = {};
  const { world, Mark, render } = await startPainting(
    { paint: (quads) => quads.readView(view) },
    { width: 200, height: 100 },
  );
  world.spawn(Transform({ x: 1000 }), Camera());
  world.spawn(Transform({ x: 900, scaleX: 2 }), Mark());
  render();
  expect(view).toEqual({ left: -0.5, top: -51, right: 100.5, bottom: 51 });
});

test('progress says how far a frame is between two steps', async () => {
  const seen = [];
  const { game, world, Mark } = await startPainting({ paint: (quads) => seen.push(quads.progress) }, { stepRate: 10 });
  world.spawn(Mark());
  game.advance(0.125);
  expect(seen).toEqual([0.25]);
});

test('bounds and hitTest serve boundsOf and picking, in a world that has no other graphics', async () => {
  const { world, Mark } = await startPainting({
    bounds: () => ({ x: -10, y: -10, width: 20, height: 20 }),
    hitTest: (_, x, y) => x * x + y * y <= 100,
  });
  const mark = world.spawn(Mark());
  expect([entityAt(world, 6, 6), entityAt(world, 9, 9)]).toEqual([mark, 0]);
  world.add(mark, Transform({ x: 50, scaleX: 2 }));
  expect(boundsOf(world, mark, 0)).toEqual({ x: 30, y: -10, width: 40, height: 20 });
});

test.each([
  [(quads) => quads.sprite(null), /the texture of a quad is null/],
  [(quads, image) => Object.assign(quads, { blend: 'glow' }).sprite(image), /quads.blend is "glow"/],
])('a bad quad is named: %#', async (paint, message) => {
  const { world, Mark, render } = await startPainting({ paint });
  world.spawn(Mark());
  expect(render).toThrow(message);
});
