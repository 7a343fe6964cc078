import { expect, test } from 'vitest';
import { agreeInNode, runInNode } from '../support/in-node.js';

test('sheets are cut from grids and lists, and animations are expanded', () =>
  void agreeInNode(({ SpriteSheet, Rectangle }, { note, attempt }) => {
    const images = [
      [50, 40],
      [24, 24],
    ].map(([width, height]) => Object.assign(document.createElement('canvas'), { width, height }));
    const animations = {
      one: 1,
      oneInList: [1],
      range: [0, 2],
      chained: [0, 2, 'one', 0.5],
      loop: [0, 1, true],
      once: [0, 1, false],
      backwards: [2, 0],
      short: [1, 1],
      nothing: [0, 1, null, 0],
      self: [1, 1, 'self'],
      listed: { frames: [1, 0], next: false, speed: 2 },
      single: { frames: 1 },
      plain: { frames: [0, 1], speed: 0 },
    };
    for (const frames of [
      { width: 20, height: 15, regX: 1, spacing: 2, margin: 1 },
      { width: 12, height: 12, regY: 3, count: 14 },
      { width: 20, height: 20, count: 70 },
      { width: 0, height: 3 },
      {},
      [
        [1, 2, 3, 4],
        [1, 2, 3, 4, 1, 5, 6],
      ],
      undefined,
    ]) {
      const sheet = new SpriteSheet({ images, frames, animations, framerate: 9 });
      note(sheet, sheet.animations, sheet.getAnimations(), sheet.getNumFrames(), String(sheet));
      for (let index = -1; index < 16; index++) {
        const frame = sheet.getFrame(index);
        note(frame && { ...frame, image: images.indexOf(frame.image) }, sheet.getFrameBounds(index, new Rectangle()));
      }
      for (const name of [...sheet.animations, 'missing'])
        note(
          sheet.getNumFrames(name),
          name === 'oneInList' ? sheet.getAnimation(name).frames : sheet.getAnimation(name),
        );
      attempt(() => sheet.clone());
    }
  }));

test('a sheet waits for its images, and reports those that fail', () =>
  void agreeInNode(({ SpriteSheet }, { note }) => {
    for (const ends of [
      ['onload', 'onload'],
      ['onload', 'onerror'],
      ['onerror', 'onload'],
    ]) {
      const sheet = new SpriteSheet({
        images: [{ width: 40, height: 20 }, 'b.png'],
        frames: { width: 20, height: 20, count: 5 },
      });
      for (const type of ['complete', 'error']) sheet.on(type, (event) => note(type, event.src, sheet.complete));
      for (const [index, end] of ends.entries()) {
        note(sheet.complete, sheet.getNumFrames(), sheet.getFrameBounds(0));
        sheet._images[index][end]();
      }
      note(sheet.complete, sheet.getNumFrames(), sheet.getFrameBounds(0));
    }
  }));

test('random programs move a sprite as in the original, with the same events', () =>
  void agreeInNode(({ Sprite, SpriteSheet }, { note, seeded }) => {
    const { whole, pick, chance } = seeded(1);
    const image = Object.assign(document.createElement('canvas'), { width: 100, height: 20 });
    const animations = {
      a: [0, 2, 'b'],
      b: [3, 4, false, 0.5],
      c: [5, 7],
      d: 8,
      e: [0, 1, 'missing'],
      f: { frames: [9, 9, 2], speed: 1.7 },
      g: { frames: 4, next: 'a' },
    };
    const place = () => pick([...Object.keys(animations), 'missing', 0, 4, 9, 2.5, 25, null, undefined]);
    const context = { drawImage: (_, ...numbers) => note(numbers.join()) };
    for (let program = 0; program < 150; program++) {
      const sheet = new SpriteSheet({
        images: [image],
        frames: { width: 10, height: 20, regX: 2 },
        animations,
        framerate: pick([0, 0, 24]),
      });
      let sprite = new Sprite(sheet, place());
      const state = () =>
        [sprite.currentFrame, sprite.currentAnimation, sprite.currentAnimationFrame, sprite.paused].join();
      const steer = () => sprite[pick(['gotoAndPlay', 'gotoAndPlay', 'gotoAndStop', 'play', 'stop'])](place());
      let [depth, meddling] = [0, pick([0, 0.5])];
      sprite.on('change', () => note('change', state()));
      sprite.on('animationend', ({ name, next }) => {
        note('end', name, next, state());
        if (depth++ < 2 && chance(meddling)) steer();
        depth--;
      });
      for (let step = 0; step < 30; step++) {
        if (chance(0.15)) steer();
        if (chance(0.05)) sprite.framerate = pick([0, 10, 75]);
        if (chance(0.05)) sprite.currentAnimationFrame = whole(0, 4);
        if (chance(0.1)) sprite.advance(pick([undefined, 0, 120]));
        if (chance(0.01)) sprite = sprite.clone();
        sprite._tick(pick([{}, { delta: whole(0, 150) }]));
        if (chance(0.3)) note(sprite.draw(context), sprite.getBounds());
        note(state());
      }
    }
  }));

test('a sprite serves as the prototype of an exported symbol', () =>
  void agreeInNode(({ Sprite, SpriteSheet }, { note }) => {
    const sheet = new SpriteSheet({
      images: [document.createElement('canvas')],
      frames: [
        [0, 0, 5, 6],
        [5, 0, 7, 8, 0, 1, 2],
      ],
    });
    function Early() {
      this.initialize();
      this.spriteSheet = sheet;
      this.gotoAndStop(1);
    }
    function Late() {
      this.initialize(sheet);
      this.gotoAndStop(1);
    }
    for (const Kind of [Early, Late]) {
      Kind.prototype = new Sprite();
      const symbol = new Kind();
      note(
        symbol.getBounds(),
        symbol.isVisible(),
        symbol instanceof Sprite,
        String(symbol),
        Kind.prototype.currentFrame,
      );
    }
  }));

test('a BitmapAnimation shows each frame for as many ticks as its frequency', () => {
  const frames = runInNode('ours', ({ BitmapAnimation, SpriteSheet }, { note }) => {
    const animations = { walk: { frames: [4, 2], frequency: 2 } };
    const sprite = new BitmapAnimation(
      new SpriteSheet({ images: [document.createElement('canvas')], frames: { width: 9, height: 9 }, animations }),
    );
    sprite.gotoAndPlay('walk');
    for (let tick = 0; tick < 5; tick++) {
      sprite._tick({});
      note(sprite.currentFrame);
    }
  });
  expect(frames).toEqual([4, 4, 2, 2, 4]);
});
