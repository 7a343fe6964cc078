// One browser serves the scenes of graphics, text, sprites and filters, since starting it takes longer than they do.
import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { useBothLibraries } from '../support/in-browser.js';

const { agree, run } = useBothLibraries();

/** A PNG file of solid colours that change from corner to corner. */
function makeFile(width, height) {
  const context = createCanvas(width, height).getContext('2d');
  const gradient = context.createLinearGradient(0, 0, width, height);
  for (const [index, color] of ['red', 'lime', 'blue'].entries()) gradient.addColorStop(index / 2, color);
  Object.assign(context, { fillStyle: gradient }).fillRect(0, 0, width, height);
  return context.canvas.toBuffer('image/png');
}

test('random shapes are filled, stroked, dashed, masked and changed through their commands', () =>
  agree(({ Matrix2D, Shape, Stage }, { art, canvas, note, seeded, shoot }) => {
    const { whole, pick, chance } = seeded(7);
    const stage = new Stage(canvas(480, 320));
    const numbers = (count) => Array.from({ length: count }, () => whole(1, 400) / 10);
    const stops = [
      ['red', '#0f08', 'blue'],
      [0, 0.3, 1],
    ];
    const paint = (graphics, kind) =>
      pick([
        () => graphics[kind](pick(['teal', '#f808', null])),
        () => graphics[`l${kind}`](...stops, ...numbers(4)),
        () => graphics[`r${kind}`](...stops, ...numbers(6)),
        () => graphics[`b${kind}`](art(8, 8), pick([null, 'repeat-x']), pick([null, new Matrix2D(2, 1, 0, 1, 3, 0)])),
      ])();
    const counts = { mt: 2, lt: 2, qt: 4, bt: 6, at: 5, a: 5, r: 4, rr: 5, rc: 8, dc: 3, de: 4, cp: 0 };
    const kept = [];
    for (let index = 0; index < 48; index++) {
      const shape = stage.addChild(
        new Shape().setTransform(10 + (index % 8) * 58, 10 + (index >> 3) * 50, pick([1, 0.6]), 0.8),
      );
      const { graphics } = shape;
      for (let path = 0; path < 2; path++) {
        paint(paint(graphics, 'f'), 's');
        if (chance(0.6)) graphics.ss(whole(1, 5), whole(0, 2), whole(0, 2), 3, chance(0.3));
        if (chance(0.3)) graphics.sd([4, 2], 1);
        for (const name of [0, 1, 2].map(() => pick(Object.keys(counts))))
          kept.push(graphics[name](...numbers(counts[name])).command);
        if (chance(0.2)) graphics.dp(20, 20, 20, 5, 0.6, -90).rc(0, 0, 30, 30, -5, 4, -8, 0).p('AAAAAIjIAAQAKDIDIAKg');
      }
      if (chance(0.2)) {
        shape.mask = new Shape().set({ x: shape.x, y: shape.y });
        shape.mask.graphics.f('red').dc(15, 15, 14);
      }
      note(shape.hitTest(15, 15));
    }
    stage.update();
    shoot(stage.canvas);
    for (const command of kept) if (command) command.x += 5;
    for (const { graphics } of stage.children) if (graphics._fill) graphics._fill.style = 'gold';
    stage.update();
    shoot(stage.canvas);
  }));

test('an injected function draws on the context, in its turn', async () => {
  const { notes } = await run('ours', ({ Graphics }, { canvas, note }) => {
    const context = canvas().getContext('2d');
    const graphics = new Graphics().f('red').r(0, 0, 9, 9).f('blue');
    graphics.inject(function (size) {
      this.rect(0, 0, size, size);
    }, 4);
    graphics.draw(context);
    note(context.getImageData(3, 0, 2, 1).data);
  });
  expect(notes).toEqual([[0, 0, 255, 255, 255, 0, 0, 255]]);
});

test('text is aligned, wrapped, squeezed and outlined, and bitmap text is spaced', () =>
  agree(({ BitmapText, SpriteSheet, Stage, Text }, { art, canvas, note, shoot }) => {
    const stage = new Stage(canvas(400, 300));
    const looks = [
      {},
      { lineWidth: 70, textAlign: 'center' },
      { maxWidth: 60, textBaseline: 'middle' },
      { outline: 2, lineHeight: 30, rotation: 10 },
      { font: 'not a font', color: null },
      { textAlign: 'right', textBaseline: 'alphabetic' },
    ];
    for (const [index, look] of looks.entries()) {
      const text = new Text('Wrap these words\nÅÇp', 'bold 16px sans-serif', 'navy').set({
        x: 20 + (index % 2) * 250,
        y: 15 + (index >> 1) * 85,
        ...look,
      });
      note(stage.addChild(text).getTransformedBounds(), text.getMetrics());
    }
    const font = new SpriteSheet({
      images: [art()],
      frames: { width: 16, height: 16, regY: 2 },
      animations: { a: 0, B: 1, 1: 2 },
    });
    const label = stage.addChild(new BitmapText('ab 1\nBA', font).set({ x: 20, y: 240, letterSpacing: 2 }));
    for (const change of [
      () => {},
      () => label.set({ text: '1 1' }),
      () => label.set({ text: 'aaa' }).cache(0, 0, 40, 10),
    ]) {
      change();
      stage.update();
      shoot(stage.canvas);
    }
  }));

test('sprites play from loaded sheets, extracted frames and built sheets', () =>
  agree(
    async (
      { Bitmap, Rectangle, Shape, Sprite, SpriteSheet, SpriteSheetBuilder, SpriteSheetUtils, Stage },
      { canvas, note, shoot },
    ) => {
      const stage = new Stage(canvas(300, 120));
      const sheet = new SpriteSheet({
        images: ['strip.png'],
        frames: { width: 16, height: 16, regX: 4, regY: 8 },
        animations: { run: [1, 6], odd: { frames: [7, 0], speed: 0.5 } },
      });
      for (const [index, name] of ['run', 'odd', 5].entries())
        stage.addChild(new Sprite(sheet, name).setTransform(20 + 40 * index, 20, 2, 1));
      stage.update();
      note(sheet.complete, sheet.getNumFrames(), SpriteSheetUtils.extractFrame(sheet, 0));
      await new Promise((resolve) => sheet.on('complete', resolve));
      const frame = SpriteSheetUtils.extractFrame(sheet, 'odd');
      await new Promise((onload) => Object.assign(frame, { onload }));
      stage.addChild(new Bitmap(frame).set({ x: 200 }));

      const builder = Object.assign(new SpriteSheetBuilder(), { scale: 1.5 });
      const box = new Shape().set({ x: 99 });
      for (const size of [8, 20, 14])
        builder.addFrame(box, new Rectangle(-5.5, -4, size, size), 2, () =>
          box.graphics.c().f('teal').r(-4, -2, 15, 6),
        );
      stage.addChild(new Sprite(builder.build(), 0).set({ x: 40, y: 60 }));
      for (let tick = 0; tick < 3; tick++) {
        stage.update();
        shoot(stage.canvas);
      }
    },
    { files: { 'strip.png': makeFile(64, 32) } },
  ));

test('flipped frames look like mirrored sprites, and merged alpha like a mask', () =>
  agree(
    (
      { AlphaMaskFilter, Bitmap, BitmapAnimation, Sprite, SpriteSheet, SpriteSheetUtils, Stage },
      { art, canvas, shoot },
    ) => {
      // CreateJS 1.0 has dropped both helpers, so it draws the same by other means.
      const hasHelpers = !!BitmapAnimation;
      const stage = new Stage(canvas());
      const sheet = new SpriteSheet({
        images: [art(40, 32)],
        frames: [
          [0, 0, 24, 20, 0, 3, 5],
          [12, 6, 20, 22, 0, 9, 1],
        ],
        animations: { a: [0, 0, 'b'], b: 1 },
      });
      if (hasHelpers) SpriteSheetUtils.addFlippedFrames(sheet, true, true, true);
      for (const [index, [suffix, scaleX, scaleY]] of [
        ['_h', -1, 1],
        ['_v', 1, -1],
        ['_hv', -1, -1],
      ].entries()) {
        const sprite = hasHelpers ? new Sprite(sheet, `a${suffix}`) : new Sprite(sheet, 'a').set({ scaleX, scaleY });
        stage.addChild(sprite.set({ x: 30 + 50 * index, y: 100 }));
      }
      const merged = stage.addChild(new Bitmap(hasHelpers ? SpriteSheetUtils.mergeAlpha(art(), art(20, 30)) : art()));
      if (!hasHelpers) merged.set({ filters: [new AlphaMaskFilter(art(20, 30))] }).cache(0, 0, 32, 32);
      for (let tick = 0; tick < 2; tick++) {
        stage.update();
        shoot(stage.canvas);
      }
    },
  ));

test('each filter, and a chain of them, changes a cache as in the original', () =>
  agree(async (createjs, { art, canvas, image, note, shoot }) => {
    const { AlphaMapFilter, AlphaMaskFilter, BlurFilter, ColorFilter, ColorMatrix, ColorMatrixFilter, Shape, Stage } =
      createjs;
    const stage = new Stage(canvas(420, 240));
    const map = art(40, 40);
    const chains = [
      [new BlurFilter(8, 8)],
      [new BlurFilter(12, 3, 2)],
      [new BlurFilter(5, 9, 3)],
      [new ColorFilter(0.2, 1, 0.5, 0.8, 100, 0, -20)],
      [new ColorMatrixFilter(new ColorMatrix(10, 20, -30, 100))],
      [new AlphaMapFilter(map)],
      [new AlphaMapFilter(await image(art(40, 20)))],
      [new AlphaMaskFilter(map)],
      [new ColorFilter(0, 0, 0, 1, 0, 200), new AlphaMaskFilter(map), new BlurFilter(4, 4)],
      [new AlphaMapFilter(), new AlphaMaskFilter(), new BlurFilter()],
    ];
    for (const [index, chain] of chains.entries()) {
      const shape = stage.addChild(
        new Shape().set({
          x: 40 + (index % 5) * 80,
          y: 50 + (index > 4) * 100,
          filters: chain.map((filter) => filter.clone()),
        }),
      );
      shape.graphics.f('orange').s('#00f8').ss(4).dp(0, 0, 18, 5, 0.4);
      shape.cache(-20, -20, 40, 40, index === 1 ? 2 : 1);
      note(chain.join(), shape.cacheCanvas.width, shape.cacheCanvas.height);
    }
    stage.update();
    shoot(stage.canvas);
    map.getContext('2d').clearRect(0, 0, 40, 20);
    for (const shape of stage.children) shape.updateCache();
    stage.update();
    shoot(stage.canvas);
  }));

test('a cross-origin image can be drawn, filtered and hit-tested', async () => {
  const { notes } = await run(
    'ours',
    async (createjs, { art, canvas, foreign, image, note }) => {
      const {
        AlphaMapFilter,
        AlphaMaskFilter,
        Bitmap,
        BitmapText,
        BlurFilter,
        Shape,
        Sprite,
        SpriteSheet,
        SpriteSheetUtils,
        Stage,
      } = createjs;
      const far = await image(`${foreign}far.png`);
      const sheet = new SpriteSheet({ images: [far], frames: { width: 16, height: 16 }, animations: { a: 0 } });
      SpriteSheetUtils.addFlippedFrames(sheet, true);
      const patterned = new Shape();
      patterned.graphics.bf(far).r(0, 0, 16, 16);
      const filtered = (source, ...filters) => {
        const bitmap = new Bitmap(source).set({ filters });
        bitmap.cache(0, 0, 16, 16);
        return bitmap;
      };
      const objects = [
        new Sprite(sheet),
        new BitmapText('a', sheet),
        patterned,
        filtered(far, new BlurFilter(4, 4)),
        filtered(art(16, 16), new AlphaMapFilter(far)),
        filtered(art(16, 16), new AlphaMaskFilter(far), new BlurFilter(2, 2)),
      ];
      const stage = new Stage(canvas());
      for (const object of objects) {
        stage.addChild(object);
        stage.update();
        note(object.hitTest(10, 6), object.hitTest(60, 6));
      }
    },
    { foreign: { 'far.png': makeFile(16, 16) } },
  );
  expect(notes).toEqual(Array(6).fill([true, false]));
});
