import { describe, expect, test } from 'vitest';
import { PHRASES } from '../../games/word-game/phrases.js';
import { fromRoot } from '../support/files.js';
import { clickButton, fractionOf, replayInNode, sceneOf, textsOf, useGallery } from '../support/gallery.js';

const open = useGallery('word-game');

async function lettersOf(game) {
  const { phrase } = await game.single('Puzzle');
  const all = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return {
    phrase,
    right: all.filter((letter) => phrase.includes(letter)),
    wrong: all.filter((letter) => !phrase.includes(letter)),
  };
}

/** Steps and then draws, because drawing updates the page's elements. */
const show = (game, steps) => game.step(steps).then(() => game.evaluate((own) => own.render()));
const isHelpShown = (game) => game.page.$eval('#instructions', (panel) => panel.checkVisibility());

async function begin(options) {
  const game = await open(options);
  await show(game, 30);
  expect([await sceneOf(game), await isHelpShown(game)]).toEqual(['help', true]);
  await clickButton(game, 'Play');
  await show(game, 0);
  expect([await sceneOf(game), await isHelpShown(game)]).toEqual(['puzzle', false]);
  return game;
}

describe.each(['canvas2d', 'webgl'])('on %s', (renderer) => {
  test('clicking the right letters wins, and Node agrees', async () => {
    const game = await begin({ renderer });
    const { right, wrong } = await lettersOf(game);
    for (const letter of [wrong[0], ...right]) await clickButton(game, letter);
    await game.step(80);
    expect([await sceneOf(game), await textsOf(game)]).toEqual([
      'won',
      expect.arrayContaining(['With 4 balloons to spare']),
    ]);
    expect(await fractionOf(await game.screenshot(), 0x14794a)).toBeGreaterThan(0.001);
    expect(await game.state()).toMatchObject({
      hash: await replayInNode(game, 'word-game'),
      stats: { renderer },
    });
  });

  test('five wrong letters lose and show the phrase, and the next one starts from the beginning', async () => {
    const game = await begin({ renderer });
    const { phrase, wrong } = await lettersOf(game);
    const balloons = [];
    for (const letter of wrong.slice(0, 6)) {
      await clickButton(game, letter);
      balloons.push((await game.query('Balloon')).length);
    }
    await game.step(80);
    expect([balloons, await sceneOf(game)]).toEqual([[4, 3, 2, 1, 0, 0], 'lost']);
    expect(await textsOf(game)).toContain(`The phrase was “${phrase.toLowerCase()}”`);
    expect(await fractionOf(await game.screenshot(), 0xbd3524)).toBeGreaterThan(0.001);
    await clickButton(game, 'Next phrase');
    expect(await game.single('Puzzle')).toMatchObject({
      lives: 5,
      guessed: '',
      phrase: expect.not.stringMatching(phrase),
    });
  });
});

test('it can be won with no pointer, and axe-core finds nothing on any screen', async () => {
  const game = await open();
  await game.page.addScriptTag({ path: fromRoot('node_modules/axe-core/axe.min.js') });
  const audit = async (scene) => {
    await show(game, 80);
    const { violations, passes } = await game.page.evaluate(() => axe.run());
    expect([await sceneOf(game), violations.map(({ id, nodes }) => [id, nodes[0].html])]).toEqual([scene, []]);
    expect(passes.map(({ id }) => id)).toContain('button-name');
  };
  const said = () => game.page.$eval('[aria-live]', (region) => region.lastElementChild.textContent);
  await audit('help');
  await game.press('Enter');
  await audit('puzzle');

  // The first letter by Tab and Enter, and the rest typed. A letter that is typed twice costs nothing.
  const { right, wrong } = await lettersOf(game);
  for (let index = 0; index <= right[0].charCodeAt(0) - 65; index++) await game.press('Tab');
  await game.press('Enter');
  await show(game, 30);
  expect(await said()).toMatch(new RegExp(`^Yes\\..*${right[0]}`));
  for (const expected of [`No ${wrong[0]}. 4 left.`, `You have tried ${wrong[0]} already.`]) {
    await game.page.keyboard.type(wrong[0].toLowerCase());
    await game.step();
    expect(await said()).toBe(expected);
  }
  await game.page.keyboard.type('?');
  await audit('help');
  await game.press('Escape');
  await audit('puzzle');
  await game.page.keyboard.type(right.slice(1).join(''));
  await audit('won');
  await game.press('Tab');
  await game.press('Space');
  await audit('puzzle');
  await game.page.keyboard.type((await lettersOf(game)).wrong.join(''));
  await audit('lost');
});

test('every phrase fits the board', () => {
  expect(PHRASES.filter(([, rows]) => !/^[A-Z ]{1,12}\/[A-Z ]{1,12}$/.test(rows))).toEqual([]);
});
