import { expect, test } from 'vitest';
import { clickButton, fractionOf, replayInNode, textsOf, useGallery } from '../support/gallery.js';

const open = useGallery('jukebox');

const press = (game, key, steps = 1) => game.press(key).then(() => game.step(steps));

/** The names of what is playing: sprites, or the music. */
async function soundsOf(game) {
  const voices = await Promise.all((await game.query('Audio')).map((voice) => game.get(voice, 'Audio')));
  return voices.map(({ sound }) => /(\w+)(\.wav)?$/.exec(sound.key)[1]);
}

async function busOf(game, name) {
  const buses = await Promise.all((await game.query('SoundBus')).map((bus) => game.get(bus, 'SoundBus')));
  return buses.find((bus) => bus.name === name);
}

/** Converts a point from an entity's local coordinates to the screen. It assumes that the entity is not rotated. */
function pointOn(game, entity, x = 0, y = 0) {
  const find = ({ world }, link, point) => {
    for (; link; link = world.parent(link)) {
      const own = world.get(link, world.registry.byName.get('Transform'));
      point = [own.x + own.scaleX * point[0], own.y + own.scaleY * point[1]];
    }
    return point;
  };
  return game.evaluate(find, entity, [x, y]);
}

async function drag(game, from, to) {
  await game.point(...from);
  await game.hold('Pointer');
  await game.step();
  await game.point(...to);
  await game.step();
  await game.release('Pointer');
  await game.step(15);
}

const readingOf = async (game) => (await textsOf(game)).find((text) => /^Level|resting/.test(text));

test('the pads, the music, the sliders and the bee all answer, and Node comes to the same world', async () => {
  const game = await open();
  await press(game, 'Digit2');
  await clickButton(game, 'Zap');
  expect(await soundsOf(game)).toEqual(['snare', 'zap']);
  await clickButton(game, 'Play');
  await game.step(8 * 60 + 29);
  expect([await soundsOf(game), await textsOf(game)]).toEqual([
    ['music'],
    expect.arrayContaining(['0.5 of 8 s, looped']),
  ]);
  await press(game, 'KeyP', 60);
  expect(await textsOf(game)).toEqual(expect.arrayContaining(['0.5 of 8 s, looped', 'Resume']));

  const [, track] = await game.query('Slider');
  await drag(game, await pointOn(game, track, 160, 3), await pointOn(game, track, 42, 40));
  await clickButton(game, 'Mute music');
  await clickButton(game, 'Master up');
  expect(await busOf(game, 'music')).toMatchObject({ volume: expect.closeTo(0.25), muted: true, paused: true });

  const [bee, head] = [await game.find('bee'), await game.find('head')];
  await drag(game, await pointOn(game, bee), await pointOn(game, head));
  expect(await readingOf(game)).toBe('Level 90% · centre');
  await drag(game, await pointOn(game, bee), [0, 0]);
  expect(await readingOf(game)).toBe('Level 0% · 100% left');
  await press(game, 'KeyB', 15);
  await press(game, 'KeyM');
  expect(await soundsOf(game)).toEqual([]);
  expect(await replayInNode(game, 'jukebox')).toBe((await game.state()).hash);
});

test('each rule cuts off the chime that it says', async () => {
  const game = await open();
  // The voices start at even intervals, at 0.5, 1 and 0.6 times the speed. So the second is furthest along, and the
  // third is last.
  for (const [rule, left] of [
    ['none', [0.5, 0.6, 1]],
    ['any', [0.6, 0.75, 1]],
    ['early', [0.5, 0.75, 1]],
    ['late', [0.5, 0.6, 0.75]],
  ]) {
    await clickButton(game, `Rule ${rule}`);
    for (let count = 0; count < 4; count++) await press(game, 'KeyC', 20);
    const lanes = await Promise.all((await game.query('Lane')).map((lane) => game.get(lane, 'Lane')));
    const voices = await Promise.all(lanes.map(({ voice }) => game.get(voice, 'Audio')));
    expect(voices.map(({ rate }) => Number(rate.toFixed(2))).sort(), rule).toEqual(left);
    await game.step(240);
  }
});

test('on a phone it all fits and responds to touch, and the music plays on when the phone is rotated', async () => {
  const game = await open({ viewport: { width: 390, height: 760, hasTouch: true } });
  const strays = async () => {
    await game.evaluate((own) => own.render());
    return game.page.$$eval('button', (all) => {
      const boxes = all.map((button) => button.getBoundingClientRect());
      const isStray = ({ left, top, right, bottom, height }) =>
        left < 0 || top < 0 || right > innerWidth || bottom > innerHeight || height < 24;
      return [boxes.length, boxes.filter(isStray).length];
    });
  };
  for (const button of [(await game.query('Pad'))[0], await game.find('Play')]) {
    await game.tap(...(await pointOn(game, button, 20, 20)));
    await game.step(2);
  }
  expect([await soundsOf(game), await strays()]).toEqual([
    ['kick', 'music'],
    [25, 0],
  ]);
  await game.page.setViewport({ width: 760, height: 390, hasTouch: true });
  await game.page.waitForFunction(() => window.game.step(1) && window.game.world.viewport.width === 760);
  await game.step(30);
  expect([await soundsOf(game), await strays()]).toEqual([['music'], [25, 0]]);
  expect(await fractionOf(await game.screenshot(), 0x251c34)).toBeGreaterThan(0.2);
});

test('a bar shows the loading, and Tab and Enter work a pad', async () => {
  let shown;
  const prepare = async (page) => {
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (request.url().endsWith('music.wav')) {
        const bar = await page.waitForSelector('[role=progressbar]:not([aria-valuenow="0"])');
        shown = await bar.evaluate(({ ariaValueNow }) => Number(ariaValueNow));
      }
      await request.continue();
    });
  };
  const game = await open({ prepare });
  expect([shown > 0 && shown < 100, await game.page.$('[role=progressbar]')]).toEqual([true, null]);
  await press(game, 'Tab');
  await press(game, 'Enter', 2);
  expect(await soundsOf(game)).toEqual(['kick']);
});
