import { ease } from 'kinora';
import { describe, expect, test } from 'vitest';
import { clickButton, fractionOf, replayInNode, textsOf, useGallery } from '../support/gallery.js';

const open = useGallery('eases');

/** Each ease's value at a quarter and at three quarters of its duration, from its formula. */
const AMOUNTS = {
  linear: [0.25, 0.75],
  quadIn: [1 / 16, 9 / 16],
  cubicOut: [37 / 64, 63 / 64],
  quintInOut: [1 / 64, 63 / 64],
  sineIn: [1 - Math.cos(Math.PI / 8), 1 - Math.cos((3 * Math.PI) / 8)],
  expoIn: [2 ** -7.5, 2 ** -2.5],
  circOut: [Math.sqrt(7) / 4, Math.sqrt(15) / 4],
  backIn: [(2.7 / 4 - 1.7) / 16, (9 * (8.1 / 4 - 1.7)) / 16],
  elasticOut: [1 - 2 ** -3.5, 1 + 2 ** -7.5],
  bounceOut: [121 / 256, 249 / 256],
  'steps(5)': [1 / 5, 3 / 5],
  "steps(3, 'both')": [1 / 4, 3 / 4],
  'powIn(0.4)': [0.25 ** 0.4, 0.75 ** 0.4],
};

/** Where each dot is on the screen, by the name of its ease. */
function dotsOf(game) {
  return game.evaluate(({ world }) => {
    const [Dot, Transform] = ['Dot', 'Transform'].map((name) => world.registry.byName.get(name));
    const positions = [...world.query(Dot)].map((dot) => {
      const [own, card] = [dot, world.parent(dot)].map((entity) => world.get(entity, Transform));
      return [world.get(dot, Dot).ease, { x: card.x + own.x, y: card.y + own.y }];
    });
    return Object.fromEntries(positions);
  });
}

const press = (game, key) => game.press(key).then(() => game.step());
const playheadOf = (game) => game.single('Playhead');
const at = (seconds, playing) => ({ seconds: expect.closeTo(seconds, 4), playing });

/** Returns a function that reports each dot's progress from its start to its end. Leaves the timeline stopped at 0. */
async function calibrate(game) {
  const ends = await press(game, 'End').then(() => dotsOf(game));
  const starts = await press(game, 'Home').then(() => dotsOf(game));
  return async () =>
    Object.fromEntries(
      Object.entries(await dotsOf(game)).map(([name, { y }]) => [
        name,
        (y - starts[name].y) / (ends[name].y - starts[name].y),
      ]),
    );
}

const expected = (quarter) =>
  Object.fromEntries(Object.entries(AMOUNTS).map(([name, both]) => [name, expect.closeTo(both[quarter], 3)]));

/** Returns the point at a fraction of the track's length. */
async function onTrack(game, fraction) {
  const [track] = await game.query('Track');
  const [{ x, y }, { length }] = [await game.get(track, 'Transform'), await game.get(track, 'Track')];
  return [x + fraction * length, y];
}

describe.each(['canvas2d', 'webgl'])('on %s', (renderer) => {
  test('a drag puts the dots where their formulas say, forwards and back, and Node agrees', async () => {
    const game = await open({ renderer });
    const amounts = await calibrate(game);
    const before = await game.screenshot();
    await game.point(...(await onTrack(game, 0.75)));
    await game.hold('Pointer');
    await game.step();
    expect(await amounts()).toMatchObject(expected(1));
    await game.point((await onTrack(game, 0.25))[0], 300);
    await game.step();
    expect(await amounts()).toMatchObject(expected(0));
    await game.point(799, 300);
    await game.release('Pointer');
    await game.step(10);
    expect(await playheadOf(game)).toEqual(at(2, false));

    // The track, 614 px by 6, has filled with its lighter colour.
    const after = await game.screenshot();
    expect(((await fractionOf(after, 0x9ba5c9)) - (await fractionOf(before, 0x9ba5c9))) * 800 * 600).toBeGreaterThan(
      3400,
    );
    expect(await fractionOf(after, 0x1b2033)).toBeGreaterThan(0.5);
    await press(game, 'Space');
    await game.step(40);
    expect(await game.state()).toMatchObject({ hash: await replayInNode(game, 'eases'), stats: { renderer } });
  });
});

test('all 31 eases and five made ones have a name and a dot, which rises', async () => {
  const game = await open();
  const starts = await dotsOf(game);
  const ends = await press(game, 'End').then(() => dotsOf(game));
  const names = Object.keys(starts);
  expect([Object.keys(ease).length, names.length]).toEqual([31, 36]);
  expect(names).toEqual(expect.arrayContaining(Object.keys(ease)));
  expect(await textsOf(game)).toEqual(expect.arrayContaining(names));
  expect(names.filter((name) => starts[name].y - ends[name].y < 20)).toEqual([]);
});

test('it plays by itself, rests at the end and goes round, with the clock and the knob in step', async () => {
  const game = await open();
  await game.step(30);
  const [track] = await game.query('Track');
  expect(await textsOf(game)).toContain('0.50 s');
  expect((await game.get('knob', 'Transform')).x).toBeCloseTo((await game.get(track, 'Track')).length / 4);
  const firstLap = await dotsOf(game);
  await game.step(110);
  expect(await playheadOf(game)).toEqual(at(2, true));
  await game.step(46);
  expect([await playheadOf(game), await dotsOf(game)]).toEqual([at(0.5, true), firstLap]);
});

test('the button and Space pause and play, once a press, and the arrows move the playhead', async () => {
  const game = await open();
  await game.step(60);
  await clickButton(game, 'Pause');
  await game.step(20);
  expect(await playheadOf(game)).toEqual(at(1, false));
  await press(game, 'ArrowRight');
  expect(await playheadOf(game)).toEqual(at(1.01, false));
  await game.hold('ArrowLeft');
  await game.step(51);
  await game.release('ArrowLeft');
  expect(await playheadOf(game)).toEqual(at(0.5, false));
  await clickButton(game, 'Play');
  await game.step(29);
  expect(await playheadOf(game)).toEqual(at(1, true));

  await game.page.focus('[data-kinora] button');
  await press(game, 'Space');
  await game.step(5);
  expect(await playheadOf(game)).toEqual(at(1, false));
  await press(game, 'End');
  await press(game, 'Space');
  await game.step(5);
  expect(await playheadOf(game)).toEqual(at(0.1, true));
});

test('a phone gets three columns that fit, and keeps its playhead when it is rotated', async () => {
  const game = await open({ viewport: { width: 390, height: 760, hasTouch: true } });
  const columnsWithin = async (width, height) => {
    const dots = Object.values(await dotsOf(game));
    expect(dots.filter(({ x, y }) => x < 0 || x > width || y < 0 || y > height - 64)).toEqual([]);
    return new Set(dots.map(({ x }) => x)).size;
  };
  await game.tap(...(await onTrack(game, 0.25)));
  await game.step(2);
  expect([await columnsWithin(390, 760), await playheadOf(game)]).toEqual([3, at(0.5, false)]);
  await game.page.setViewport({ width: 760, height: 390, hasTouch: true });
  await game.page.waitForFunction(() => window.game.step(1) && window.game.world.viewport.width === 760);
  await game.step(2);
  expect([await columnsWithin(760, 390), await playheadOf(game)]).toEqual([9, at(0.5, false)]);
});

test('for someone who wants less motion it waits to be played', async () => {
  const prepare = (page) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  const game = await open({ prepare });
  await game.step(30);
  expect(await playheadOf(game)).toEqual(at(0, false));
  await press(game, 'Space');
  await game.step(29);
  expect(await playheadOf(game)).toEqual(at(0.5, true));
});
