import { measureText, Text, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

// As in the examples of Unicode Standard Annex 9, capital letters stand for right-to-left letters.
const toHebrew = (text) => text.replace(/[A-Z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x5d0 - 65));
const fromHebrew = (text) => text.replace(/[א-ת]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x5d0 + 65));
const withoutControls = (text) => text.replace(/\p{Bidi_Control}/gu, '');

/** A headless game estimates each character of this font as 6 px wide, and each line as 12 px high. */
async function layOut(values) {
  const layouts = [];
  const renderer = { name: 'reader', draw: (frame) => frame.visit({ text: (layout) => layouts.push(layout) }) };
  await start({
    renderer,
    setup: (world) => world.spawn(Transform({ x: 400, y: 300 }), Text({ font: '10px serif', ...values })),
  });
  return layouts[0];
}

/** The characters of each line from left to right, before brackets are mirrored. Letter spacing makes each one a piece. */
async function displayOrder(text, values = {}) {
  const { pieces } = await layOut({ text: toHebrew(text), letterSpacing: 1, ...values });
  const lines = new Map();
  for (const piece of [...pieces].sort((first, second) => first.y - second.y || first.x - second.x))
    lines.set(piece.y, (lines.get(piece.y) ?? '') + fromHebrew(withoutControls(piece.text)));
  return [...lines.values()].join('|');
}

test.each([
  ['ABC!', {}, '!CBA'],
  ['ABC!', { direction: 'ltr' }, 'CBA!'],
  ['abc!', { direction: 'rtl' }, '!abc'],
  ['go AB CD now', {}, 'go DC BA now'],
  ['AB one two CD.', {}, '.DC one two BA'],
  ['12. AB', {}, 'BA .12'],
  ['AB 1,234.5 CD 50% $7', {}, '$7 50% DC 1,234.5 BA'],
  ['AB 1-2', {}, '1-2 BA'],
  ['ب 1-2', {}, '2-1 ب'],
  ['ب ١٢٣', {}, '١٢٣ ب'],
  ['go AB 12 CD', {}, 'go DC 12 BA'],
  ['AB one(two)', {}, 'one(two) BA'],
  ['go AB(CD) now', {}, 'go )DC(BA now'],
  ['AB 😀👍🏽 CD', {}, 'DC 👍🏽😀 BA'],
  ['A\u05b8B', {}, 'BA\u05b8'],
  ['AB!\nab!\n12!', {}, '!BA|ab!|12!'],
  ['AB\u2028ab!', {}, 'BA|!ab'],
  ['go AB\tCD', {}, 'go BA\tDC'],
  ['\u200fab!', {}, '!ab'],
  ['\u2068AB\u2069: 3 up', {}, 'BA: 3 up'],
  ['go \u202bAB!\u202c now', {}, 'go !BA now'],
  ['\u202eabc\u202c d', {}, 'cba d'],
  // The second line begins with a Latin word, and still belongs to a right-to-left paragraph.
  ['ABC DEF one GH.', { wrapWidth: 50 }, 'FED CBA|.HG one'],
  ['AB one two CD', { wrapWidth: 45 }, 'one BA|DC two'],
])('%j with %j is shown as %j', async (text, values, shown) => {
  expect(await displayOrder(text, values)).toBe(shown);
});

test('runs are placed from the right, and a run is split where its direction changes', async () => {
  const runs = [toHebrew('AB '), { text: toHebrew('one CD'), color: 0xff0000, outlineWidth: 2 }, '!'];
  const { pieces, size } = await layOut({ runs, align: 'right' });
  expect(pieces.map(({ text, x, outlineWidth }) => [fromHebrew(withoutControls(text)), x, outlineWidth])).toEqual([
    ['!', -60, 0],
    [' CD', -54, 2],
    ['one', -36, 2],
    ['AB ', -18, 0],
  ]);
  expect(size).toMatchObject({ x: -60, width: 60 });
});

test.each([
  ['between two letters that join', ['سل', 'م'], ['\u200dم', 'سل\u200d']],
  ['across a vowel mark', ['سَ', 'م'], ['\u200dم', 'سَ\u200d']],
  ['not after alef', ['سا', 'م'], ['م', 'سا']],
  ['not before hamza', ['شي', 'ء'], ['ء', 'شي']],
  ['not across a non-joiner', ['می\u200c', 'رم'], ['رم', 'می\u200c']],
])('Arabic is joined between runs: %s', async (_, runs, texts) => {
  expect((await layOut({ runs })).pieces.map(({ text }) => withoutControls(text))).toEqual(texts);
});

test('letter spacing separates Arabic words, and not their letters', async () => {
  const { pieces, size } = await layOut({ runs: ['سلام ع', 'لي'], letterSpacing: 5 });
  expect([pieces.map(({ x }) => x), size.width]).toEqual([[0, 12, 18, 29], 53]);
});

test('controls that are nested too deeply, or never closed, lose no letter', async () => {
  const text = `${'\u202b\u2066('.repeat(200)}ab${'\u2069\u202c'.repeat(300)}\u2067CD`;
  expect([...(await displayOrder(text))].sort().join('')).toBe(`${'('.repeat(200)}CDab`);
});

test('the direction is validated, hashed, and part of the key of a recorded size', async () => {
  expect(() => Text({ direction: 'up' })).toThrow('Text.direction');
  const measure = (world) => measureText(world, 1);
  const [hashes, keys] = [new Set(), new Set()];
  for (const direction of ['auto', 'ltr', 'rtl']) {
    const { game, world } = await start({
      setup: (world) => world.spawn(Text({ text: 'a', direction })),
      systems: [measure],
    });
    game.on('input', ({ input }) => keys.add(input.key));
    game.step();
    hashes.add(world.hash());
  }
  expect([hashes.size, keys.size]).toEqual([3, 3]);
});
