import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';

test('a builder makes frames of the same sizes, and animations from labels', () =>
  void agreeInNode(({ MovieClip, Rectangle, Shape, SpriteSheetBuilder, Tween }, { note, attempt }) => {
    const shape = (...bounds) => {
      const made = new Shape();
      made.setBounds(...bounds);
      return made;
    };
    for (const settings of [
      {},
      { scale: 1.5, padding: 0 },
      { padding: 3, maxWidth: 128, maxHeight: 128 },
      { maxWidth: 20 },
      { maxHeight: 20 },
    ]) {
      const builder = Object.assign(new SpriteSheetBuilder(12), settings);
      note(builder, String(builder));
      builder.on('complete', () => note('complete', builder.progress, !!builder.spriteSheet));
      const nominal = shape(0, 0, 5, 5).set({ nominalBounds: new Rectangle(0, 0, 7, 7) });
      note(builder.addFrame(shape(-5.5, -3, 20, 10.2)), builder.addFrame(new Shape()), builder.addFrame(nominal));
      note(
        builder.addFrame(
          nominal,
          new Rectangle(1, 2, 30, 40),
          1.3,
          (...args) => note(args[0] === nominal, args[1]),
          'data',
        ),
      );
      builder.addAnimation('pair', [0, 1], 'last', 2);
      const clip = new MovieClip(null, 0, true, { walk: 2, idle: 0, last: 4 });
      clip.timeline.addTween(
        Tween.get(shape(0, 0, 4, 4))
          .to({ x: 10 }, 3)
          .call(() => note('action'))
          .wait(2),
      );
      clip.frameBounds = [0, 1, 2].map((frame) => new Rectangle(frame, 0, 5 + frame, 5));
      builder.addMovieClip(
        clip,
        new Rectangle(0, 0, 9, 9),
        2,
        (_, data, frame) => note(data, frame, clip.currentFrame),
        'more',
        (label, _, from, to) => label !== 'walk' && `${label}${from}-${to}`,
      );
      builder.addMovieClip(clip.set({ nominalBounds: new Rectangle(-1, -1, 3, 3) }));
      attempt(() => {
        const sheet = builder.build();
        const frames = Array.from({ length: sheet.getNumFrames() }, (_, frame) => sheet.getFrameBounds(frame));
        return [frames, sheet.framerate, sheet.animations.map((name) => sheet.getAnimation(name)), clip.actionsEnabled];
      });
      attempt(() => builder.clone());
    }
  }));

test('a build in the background refuses changes, and can be stopped', () =>
  void agreeInNode(({ Rectangle, Shape, SpriteSheetBuilder }, { advance, attempt, note }) => {
    const builder = new SpriteSheetBuilder();
    for (const type of ['progress', 'complete'])
      builder.on(type, (event) => note(type, event.progress, builder.progress));
    builder.addFrame(new Shape(), new Rectangle(0, 0, 4, 4));
    builder.buildAsync(0.5);
    for (const name of ['addFrame', 'addAnimation', 'addMovieClip', 'build', 'buildAsync'])
      attempt(() => builder[name]());
    for (const wait of [24, 1]) {
      advance(wait);
      note(builder.progress, !!builder.spriteSheet);
    }
    builder.buildAsync();
    builder.stopAsync();
    advance(100);
    note(builder.progress, builder.spriteSheet, builder.build().getNumFrames());
  }));

test('a long build in the background rests between slices', () => {
  const progress = runInNode('ours', ({ Rectangle, Shape, SpriteSheetBuilder }, { advance, note }) => {
    let now = 0;
    Date.now = () => now;
    const builder = new SpriteSheetBuilder();
    for (let frame = 0; frame < 5; frame++)
      builder.addFrame(new Shape(), new Rectangle(0, 0, 4, 4), 1, () => {
        now += 10;
      });
    builder.on('progress', (event) => note(event.progress));
    builder.buildAsync(0.3);
    advance(500);
  });
  expect(progress).toEqual([0.4, 0.8, 1]);
});

test('built frames lie inside their images, and never on each other', () => {
  const frames = runInNode('ours', ({ Rectangle, Shape, SpriteSheetBuilder }, { note, seeded }) => {
    const { whole } = seeded(6);
    const builder = Object.assign(new SpriteSheetBuilder(), { maxWidth: 100, maxHeight: 70 });
    for (let frame = 0; frame < 60; frame++)
      builder.addFrame(new Shape(), new Rectangle(0, 0, whole(0, 60), whole(0, 40)));
    const { _frames, _images } = builder.build();
    for (const { image, rect } of _frames)
      note({ ...rect, page: _images.indexOf(image), right: image.width, bottom: image.height });
  });
  const meet = (one, other) =>
    one.page === other.page &&
    one.x < other.x + other.width &&
    other.x < one.x + one.width &&
    one.y < other.y + other.height &&
    other.y < one.y + one.height;
  const fits = ({ x, y, width, height, right, bottom }) =>
    x + width <= right && y + height <= bottom && right <= 100 && bottom <= 70;
  expect(
    frames.filter((frame) => fits(frame) && frames.every((other) => other === frame || !meet(frame, other))),
  ).toHaveLength(60);
});
