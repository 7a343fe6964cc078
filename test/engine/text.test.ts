import { BitmapText, defineBitmapFont, measureText, Text, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

// For a 10 px font, a headless game estimates letters as 6 px wide, ideographs and emoji as 10 px wide, and lines as 12
// px high.
async function layOut(values) {
  const layouts = [];
  const renderer = { name: 'reader', draw: (frame) => frame.visit({ text: (layout) => layouts.push(layout) }) };
  await start({
    renderer,
    setup: (world) => world.spawn(Transform({ x: 400, y: 300 }), Text({ font: '10px serif', ...values })),
  });
  return layouts[0];
}

const FAMILY = '👨‍👩‍👧‍👦';

test.each([
  ['at spaces, which take no width at the end of a line', 'one two  three', 42, ['one two', 'three']],
  ['ideographs anywhere', '一二三四五六七八九十', 40, ['一二三四', '五六七八', '九十']],
  [
    'Japanese with no stop or small kana first, and no bracket last',
    'あいう。え「おちょっと',
    30,
    ['あい', 'う。え', '「お', 'ちょっ', 'と'],
  ],
  ['joined emoji whole', FAMILY.repeat(3), 12, [FAMILY, FAMILY, FAMILY]],
  ['flags and accents whole', '🇯🇵🇫🇷e\u0301e\u0301', 1, ['🇯🇵', '🇫🇷', 'e\u0301', 'e\u0301']],
  ['Thai between words', 'ภาษาไทย', 30, ['ภาษา', 'ไทย']],
  ['after a hyphen, but not after a minus sign', 'well-known a -12', 30, ['well-', 'known', 'a -12']],
  ['not at a no-break space', 'a 10\u00a0kg', 36, ['a', '10\u00a0kg']],
  ['a long word by cutting it', 'a abcdefgh', 18, ['a', 'abc', 'def', 'gh']],
  ['at any kind of line break', 'a\r\nb\rc\nd', 0, ['a', 'b', 'c', 'd']],
])('text wraps %s', async (_, text, wrapWidth, lines) => {
  expect((await layOut({ text, wrapWidth })).pieces.map((piece) => piece.text)).toEqual(lines);
});

test('letter spacing keeps an emoji whole, and adds nothing after the last letter', async () => {
  const { pieces, size } = await layOut({ text: `a${FAMILY}b`, letterSpacing: 2 });
  expect([pieces.map(({ text, x }) => [text, x]), size.width]).toEqual([
    [
      ['a', 0],
      [FAMILY, 8],
      ['b', 20],
    ],
    26,
  ]);
});

test.each([
  [{}, { x: 0, y: 0, width: 24, height: 36, lines: 3 }],
  [
    { align: 'center', baseline: 'middle' },
    { x: -12, y: -18 },
  ],
  [
    { align: 'right', baseline: 'bottom' },
    { x: -24, y: -36 },
  ],
  [{ baseline: 'alphabetic' }, { y: -9.5 }],
  [{ lineHeight: 20 }, { height: 60 }],
  [{ maxWidth: 18 }, { width: 18 }],
])('with %o, three lines take %o', async (values, size) => {
  expect((await layOut({ text: 'abcd\n\nab', ...values })).size).toMatchObject(size);
});

test('runs share a baseline and wrap as one text', async () => {
  const { pieces, size } = await layOut({
    runs: ['a b', { text: 'ig c', font: '20px serif', color: 'red' }],
    wrapWidth: 42,
    color: 'blue',
  });
  expect(pieces.map(({ text, x, y, color }) => [text, x, y, color])).toEqual([
    ['a b', 0, 19, 0x0000ff],
    ['ig', 18, 19, 0xff0000],
    ['c', 0, 43, 0xff0000],
  ]);
  expect(size).toMatchObject({ width: 42, height: 48 });
});

test('a bad run is named in the error', () => {
  expect(() => Text({ runs: ['a', { text: 'b', colour: 'red' }] })).toThrow(
    'Text.runs[1]: there is no option "colour"',
  );
  expect(() => Text({ runs: [{ text: 'b', color: '#1' }] })).toThrow('It has 1 digits');
});

test('a size that a step reads is recorded once as input, and a replay uses it instead of measuring', async () => {
  const setup = (world) =>
    world.set(world.spawn(Transform(), Text({ text: 'first' })), Transform, { x: measureText(world, 1).width });
  const grow = (world) => {
    world.set(1, Text, { text: world.tick < 2 ? 'first' : 'second', color: world.tick });
    world.set(1, Transform, { y: measureText(world, 1).width });
  };
  const played = await start({ setup, systems: [grow] });
  const inputs = [];
  played.game.on('input', (stamped) => inputs.push(stamped));
  played.game.step(5);
  expect(inputs.map(({ tick, input }) => [tick, input.type, input.width])).toEqual([
    [-1, 'text', 48],
    [2, 'text', 57.6],
  ]);

  const elsewhere = inputs.map(({ tick, input }) => ({ tick, input: { ...input, width: 100 + tick } }));
  const { game, world } = await start({ setup, systems: [grow], inputs: elsewhere });
  game.step(5);
  expect(world.get(1, Transform)).toMatchObject({ x: 99, y: 102 });
});

test('a bitmap font kerns, wraps and measures with no input', async () => {
  const { game, world, image } = await start();
  const font = defineBitmapFont({
    glyphs: { A: image, V: { texture: image, advance: 30 }, ' ': { advance: 5 } },
    kerning: { AV: -4 },
  });
  const label = world.spawn(BitmapText({ font, text: 'AV VA?', letterSpacing: 1 }));
  expect(measureText(world, label)).toEqual({ x: 0, y: 0, width: 32 - 4 + 30 + 5 + 30 + 32 + 4, height: 32, lines: 1 });
  world.set(label, BitmapText, { wrapWidth: 70, align: 'right' });
  expect(measureText(world, label)).toEqual({ x: -63, y: 0, width: 63, height: 64, lines: 2 });
  game.on('input', () => expect.unreachable());
  game.step();
  expect(() => defineBitmapFont({ glyphs: { AB: image } })).toThrow('the glyph "AB" must be named by one character');
});
