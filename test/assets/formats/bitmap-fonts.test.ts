import { BitmapText, defineBitmapFont } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';
import { fontBinary, fontJson, fontText, fontXml, loadFirst, setText } from '../../support/samples.js';

const [letter] = fontJson.chars;
const converted = {
  font: {
    ...fontJson,
    pages: { page: fontJson.pages.map((file, id) => ({ id, file })) },
    chars: { char: fontJson.chars },
    kernings: { kerning: fontJson.kernings[0] },
  },
};

test.each([
  ['f.fnt', fontText()],
  ['f.FNT', fontXml()],
  ['f.fnt', fontJson],
  ['f.fnt', fontBinary()],
  ['f.xml', fontXml()],
  ['f.json', fontJson],
  ['f.json', converted],
  ['f', fontBinary()],
  ['f', fontText()],
  ['f.fnt', fontText().replaceAll('chnl=15', 'chnl=15\tletter="""  x=99').replace('size', 'charset= size')],
])('every syntax gives the same font: %s (%#)', async (name, contents) => {
  const font = await loadFirst({ [name]: contents });
  expect(font).toMatchObject({ key: name, lineHeight: 14, base: 11 });
  expect(setText(font, 'A😀 A')).toEqual([28, [-1, 2, 8, 9, 'a.png'], [6, 0, 12, 12, 'b.png'], [20, 2, 8, 9, 'a.png']]);
});

test('a density in the name scales every metric', async () => {
  const font = await loadFirst({ 'f@2x.fnt': fontText() });
  expect([font.lineHeight, ...setText(font, 'A😀')]).toEqual([7, 9, [-0.5, 1, 4, 4.5, 'a.png'], [3, 0, 6, 6, 'b.png']]);
});

test.each([
  ['text', (font) => fontText({ ...font, info: { ...font.info, charset: 'RUSSIAN' } })],
  ['binary', (font) => fontBinary({ ...font, info: { ...font.info, charset: 204 } })],
])('a %s font that is not Unicode numbers its glyphs by its character set', async (_, write) => {
  const chars = [-1, 0xc6].map((id) => ({ ...letter, id }));
  const font = await loadFirst({
    'f.fnt': write({ ...fontJson, info: { face: 'a', size: 9, unicode: 0 }, chars, kernings: [] }),
  });
  expect([setText(font, 'Ж')[0], setText(font, 'Æ')[0]]).toEqual([7, 0]);
});

test('offsets that are measured from the baseline are moved down to it', async () => {
  const font = await loadFirst({ 'f.json': { ...fontJson, chars: [{ ...letter, yoffset: -9 }] } });
  expect(setText(font, 'A')[1][1]).toBe(11 - 9);
});

test.each([
  [fontText().replace('width=8', 'width=eight'), 'line 5: "width" is "eight", but it must be a number'],
  [fontText().replace('page=1', 'page=2'), 'line 6: "page" is 2, but it must be the id of one of'],
  [fontText().replace('x=10', 'x=30'), 'line 6: the glyph "😀" ends at (42, 12), outside its 32x32 px image'],
  [fontText().replace('b.png', 'c.png'), 'it needs "c.png", but there is no such file'],
  [fontXml().replace(' xadvance="7"', ''), 'line 9: "xadvance" is missing'],
  [{ ...fontJson, chars: [{ ...letter, id: 1e7 }] }, 'chars[0]: "id" is 10000000'],
  [fontBinary().subarray(0, -3), /byte \d+: the block runs past the end/],
  [Buffer.from('BMF\x02'), 'of version 2, but only 3 is supported'],
  ['\n', 'the file is empty'],
  ['Dear diary', 'it is not a complete BMFont: it has no "common" record'],
])('a broken font is rejected with the location of the error (%#)', async (contents, message) => {
  await expect(loadFirst({ 'f.fnt': contents })).rejects.toThrow(message);
});

test('a font is hashed by its key, wherever it was loaded from', async () => {
  const hashWith = async (make) => {
    const { world, image } = await start();
    world.spawn(BitmapText({ font: await make(image) }));
    return world.hash();
  };
  const loaded = (name) => hashWith(() => loadFirst({ [name]: fontText() }));
  const defined = (name) => hashWith((A) => defineBitmapFont({ name, glyphs: { A } }));
  const hashes = [
    await loaded('f.fnt'),
    await loaded('f.fnt'),
    await defined('f.fnt'),
    await loaded('g.fnt'),
    await defined(),
  ];
  expect(hashes.map((hash) => hashes.indexOf(hash))).toEqual([0, 0, 0, 3, 4]);
});
