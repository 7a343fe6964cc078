import { BitmapText, defineBitmapFont, measureText, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { startDrawn } from '../support/headless.js';

const FAMILY = '👨‍👩‍👧';

/**
 * Draws a text in a font that has the given characters, each 10 px wide, and a space of 7 px. Returns the character and the
 * x of each quad, and the size.
 */
async function draw(characters, values, { glyphs = {}, kerning = {} } = {}) {
  const { world, image, render } = await startDrawn();
  // The height of a glyph identifies it.
  const entries = characters.map((name, index) => [name, image.frame({ x: 0, y: 0, width: 10, height: index + 1 })]);
  const font = defineBitmapFont({
    glyphs: { ' ': { advance: 7 }, ...Object.fromEntries(entries), ...glyphs },
    kerning,
    lineHeight: 20,
  });
  const label = world.spawn(Transform({ x: 100 }), BitmapText({ font, ...values }));
  const quads = render();
  const shown = quads.map(({ d }) => characters[d - 1]);
  return { shown, xs: quads.map(({ x }) => x - 100), ...measureText(world, label) };
}

test.each(['\t', '\u00a0', '\u2007', '\u2009', '\u202f', '\u3000'])('%j is as wide as a space', async (space) => {
  expect((await draw(['1'], { text: `1${space}1` })).xs).toEqual([0, 17]);
});

test("a font's own no-break space is used, unless it has no width", async () => {
  const withAdvance = (advance) => draw(['1'], { text: '1\u00a01' }, { glyphs: { '\u00a0': { advance } } });
  expect([(await withAdvance(3)).width, (await withAdvance(0)).width]).toEqual([23, 27]);
});

test('a line breaks at a tab, and not at a no-break space', async () => {
  expect((await draw(['1'], { text: '1\t1\u00a01', wrapWidth: 30 })).xs).toEqual([0, 0, 17]);
});

test.each([
  ['a joined emoji', [FAMILY, '👨'], `${FAMILY}👨`, [FAMILY, '👨']],
  ['flags', ['🇫🇷', '🇯🇵'], '🇯🇵🇫🇷', ['🇯🇵', '🇫🇷']],
  ['a skin tone', ['👍', '👍🏽'], '👍🏽👍', ['👍🏽', '👍']],
  ['a keycap', ['1', '1\ufe0f\u20e3'], '1\u20e31', ['1\ufe0f\u20e3', '1']],
  ['an Indic conjunct', ['क', 'क्षि'], 'क्षिक', ['क्षि', 'क']],
  ['a decomposed letter with a composed glyph', ['e', 'é'], 'e\u0301', ['é']],
  ['a composed letter with a decomposed glyph', ['e', 'e\u0301'], 'é', ['e\u0301']],
  ['a decomposed letter in the other case', ['e', 'É'], 'e\u0301', ['É']],
  ['decomposed Hangul', ['한'], '한'.normalize('NFD'), ['한']],
  ['an emoji with or without its selector', ['❤', '☀\ufe0f'], '❤\ufe0f☀', ['❤', '☀\ufe0f']],
  ['a letter from its parts', ['e', '\u0301'], 'é', ['e', '\u0301']],
  ['the known part of an emoji', ['👍'], '👍🏽', ['👍']],
  ['a minus sign and a no-break hyphen', ['-'], '\u2212\u2011', ['-', '-']],
  ['nothing for a sign that would lose its meaning', ['='], '≠', []],
  ['nothing for invisible characters', ['a'], 'a\u200b\u2060\ufeffa', ['a', 'a']],
])('a bitmap font draws %s', async (_, characters, text, shown) => {
  expect((await draw(characters, { text })).shown).toEqual(shown);
});

test('letter spacing and wrapping keep a letter with its accent', async () => {
  const text = 'e\u0301e\u0301';
  expect((await draw(['e', '\u0301'], { text, letterSpacing: 3 })).xs).toEqual([0, 10, 23, 33]);
  expect(await draw(['e', '\u0301'], { text, wrapWidth: 1 })).toMatchObject({ xs: [0, 10, 0, 10], lines: 2 });
});

test('kerning applies to the glyphs that are drawn', async () => {
  const kerning = { [`é${FAMILY}`]: -4 };
  expect((await draw(['é', FAMILY], { text: `e\u0301${FAMILY}` }, { kerning })).xs).toEqual([0, 6]);
});

test.each([
  [{ text: 'אב (12)!' }, '!(12)בא'],
  [{ text: 'אב!', direction: 'ltr' }, 'בא!'],
  [{ text: '12!', direction: 'rtl' }, '!12'],
  [{ text: '\u202dבא' }, 'בא'],
  [{ text: 'אב 12!', wrapWidth: 30 }, 'בא!12'],
])('bitmap text %j is drawn in display order', async (values, order) => {
  expect((await draw([...'אב12()!'], values)).shown.join('')).toBe(order);
});
