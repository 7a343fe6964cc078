import { describe, expect, test } from 'vitest';
import { clickButton, fractionOf, replayInNode, textsOf, useGallery } from '../support/gallery.js';

const open = useGallery('butterflies');
const NAMES = ['monarch', 'morpho', 'rose'];
/** Halfway between a kind's `color` and `deep`, which its flower does not have. */
const WING_COLORS = [0xf06e21, 0x308ef4, 0xe45aac];
/**
 * The butterflies leave in 1.5 s, each lands in 3 s, the chime is 0.5 s later, and the title is back 1 s after that.
 */
const DANCE_STEPS = 720;

/** Runs steps, and returns for each step the sounds that began in it and the state of every butterfly. */
function watch(game, steps) {
  return game.evaluate((own, count) => {
    const { world } = own;
    const read = (entity, name) => world.get(entity, world.registry.byName.get(name));
    const all = (name) => (world.registry.byName.has(name) ? [...world.query(world.registry.byName.get(name))] : []);
    return Array.from({ length: count }, () => {
      const before = all('Audio');
      own.step(1);
      const begun = all('Audio').filter((voice) => !before.includes(voice));
      return {
        sounds: begun.map((voice) => read(voice, 'Audio').sound.key.match(/(\w+)\.wav/)[1]),
        butterflies: all('Butterfly').map((entity) => {
          const [{ x, y, rotation }, { name, frame }] = [read(entity, 'Transform'), read(entity, 'Animation')];
          return { x, y, rotation, name, frame };
        }),
      };
    });
  }, steps);
}

const soundsOf = (steps) =>
  steps.flatMap(({ sounds }, step) => sounds.map((name) => [name, Math.round(step / 6) / 10]));
const SCORE = [
  ['monarch', 1.5],
  ['morpho', 4.5],
  ['rose', 7.5],
  ['chime', 11],
];

/** Whether each butterfly's colour is on the screen. */
async function areInView(game) {
  const screenshot = await game.screenshot();
  return Promise.all(WING_COLORS.map(async (color) => (await fractionOf(screenshot, color)) * 800 * 600 > 20));
}

describe.each(['canvas2d', 'webgl'])('on %s', (renderer) => {
  test('the baked butterflies are drawn, leave and come back in turn, and Node agrees', async () => {
    const game = await open({ renderer });
    expect(await areInView(game)).toEqual([true, true, true]);
    await clickButton(game, 'Start the dance');
    await game.step(90);
    expect(await areInView(game)).toEqual([false, false, false]);
    await game.step(180);
    expect(await areInView(game)).toEqual([true, false, false]);
    await game.step(410);
    expect(await areInView(game)).toEqual([true, true, true]);
    expect(await game.state()).toMatchObject({ hash: await replayInNode(game, 'butterflies'), stats: { renderer } });
  });
});

test('a progress bar rises while the atlas is baked, and goes before the dance is offered', async () => {
  const noteProgress = () => {
    window.shares = [];
    new MutationObserver((changes) => {
      for (const { target } of changes)
        if (target.localName === 'progress' && target.checkVisibility())
          shares.push([target.value, Boolean(window.game)]);
    }).observe(document, { subtree: true, attributeFilter: ['value'] });
  };
  const game = await open({ prepare: (page) => page.evaluateOnNewDocument(noteProgress) });
  const noted = await game.evaluate(() => window.shares);
  const shares = noted.map(([share]) => share);
  expect(new Set(shares).size).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  expect([shares[0] < 0.5, shares.at(-1), noted.some(([, isReady]) => isReady)]).toEqual([true, 1, false]);
  expect([(await game.page.$$('progress')).length, (await game.page.$$('canvas')).length]).toEqual([0, 1]);
});

test('the dance waits for a key, brings each down head first to its own sound, chimes, and can be had again', async () => {
  const game = await open();
  const waiting = await watch(game, 60);
  const homes = waiting.at(-1).butterflies;
  expect([soundsOf(waiting), homes.map(({ name }) => name)]).toEqual([[], NAMES.map((name) => `${name}-rest`)]);

  await game.press('Space');
  const steps = await watch(game, DANCE_STEPS);
  expect(soundsOf(steps)).toEqual(SCORE);
  for (const [kind, name] of NAMES.entries()) {
    const own = steps.map(({ butterflies }) => butterflies[kind]);
    const start = 90 + 180 * kind;
    // The stage's origin is at the bottom of a screen that is 600 px high.
    expect(Math.max(...own.slice(89, start + 1).map(({ y }) => y))).toBeLessThan(-660);
    expect(own[start + 90].y).toBeGreaterThan(-500);
    for (const { x, y, rotation } of [own[start + 180], own.at(-1)])
      expect([x, y, Math.sin(rotation)]).toEqual(
        [homes[kind].x, homes[kind].y, Math.sin(homes[kind].rotation)].map((value) => expect.closeTo(value, 1)),
      );
    for (const step of [start + 30, start + 70, start + 110]) {
      const travel = Math.atan2(own[step + 1].y - own[step - 1].y, own[step + 1].x - own[step - 1].x);
      expect(Math.cos(own[step].rotation - Math.PI / 2 - travel)).toBeGreaterThan(0.99);
    }
    expect([...new Set(own.map((each) => each.name))]).toEqual(
      ['fly', 'land', 'rest'].map((label) => `${name}-${label}`),
    );
    // A beat of 0.3 s, baked at 30 frames a second.
    expect(new Set(own.slice(start, start + 170).map(({ frame }) => frame)).size).toBe(9);
  }
  expect(await textsOf(game)).toContain('Dance again');

  await clickButton(game, 'Dance again');
  const opening = await watch(game, 200);
  await game.click(100, 100);
  await game.press('Enter');
  expect(soundsOf([...opening, ...(await watch(game, DANCE_STEPS))])).toEqual(SCORE);
  expect(await game.query('Pollen')).toEqual([]);
});

test('on a phone a tap starts it, they come from above the taller sky, and Node agrees', async () => {
  const size = { width: 390, height: 780 };
  const game = await open({ viewport: { ...size, hasTouch: true, deviceScaleFactor: 2 } });
  await game.tap(60, 100);
  const steps = await watch(game, 300);
  const { scaleY, y: ground } = await game.get((await game.query('Stage'))[0], 'Transform');
  expect(ground + scaleY * steps[90].butterflies[0].y).toBeLessThan(-50);
  expect([soundsOf(steps), (await game.get('title', 'Transform')).alpha]).toEqual([SCORE.slice(0, 2), 0]);
  expect((await game.state()).hash).toBe(await replayInNode(game, 'butterflies'));
});
