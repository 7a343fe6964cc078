import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { faceOfFileName, readFontFaces } from '../../../assets/formats/font-faces.js';
import { folderWith, png, wav } from '../../support/files.js';
import { mutantsOf } from '../../support/mutants.js';
import { serve, typed } from '../../support/server.js';

const fromDisk = (files, options) => createLoader({ base: folderWith(files), ...options });
const kindOf = (asset) => (typeof asset === 'string' ? asset : asset.constructor.name);

test.each([
  ['a.PNG', '', png(1, 1), 'Texture'],
  ['a.png', 'text/plain', png(1, 1), 'Texture'],
  ['photo', 'application/octet-stream', png(1, 1), 'Texture'],
  ['art.php', 'text/plain', '<?xml version="1.0"?><svg viewBox="0 0 4 4"/>', 'Texture'],
  ['noise', '', wav(0.1), 'Sound'],
  ['face', '', 'wOF2....', 'Font'],
  ['scores', 'application/json', '5', 'Number'],
  ['scores', '', ' [1]', 'Array'],
  ['a.json', 'text/html', '[]', 'Array'],
  ['a.txt', 'application/json', '[]', '[]'],
  ['notes', '', '[draft] hello', '[draft] hello'],
  ['level.dat', '', Buffer.from([1, 2, 0, 200]), 'Uint8Array'],
  ['a.js', 'text/javascript', 'throw 1', 'throw 1'],
  ['run', 'text/javascript', 'throw 1', 'throw 1'],
])(
  '%s, sent as "%s", has its type detected from its extension, content or MIME type (%#)',
  async (name, mimeType, body, wanted) => {
    const site = await serve({ [name]: typed(mimeType, body) });
    expect(kindOf(await createLoader({ base: site.url }).load(name))).toBe(wanted);
  },
);

test('XML is plain data, and JSONP is read without being run', async () => {
  const loader = fromDisk({ 'a.xml': '<a n="1">\n<b>x &amp; y</b></a>', 'b.js': '/**/ take({ "n": "f(1)" });' });
  expect(await loader.load('a.xml')).toMatchObject({
    name: 'a',
    attributes: { n: '1' },
    children: [{ text: 'x & y', line: 2 }],
  });
  expect(await loader.load({ src: 'b.js', type: 'jsonp', callback: 'take' })).toEqual({ n: 'f(1)' });
  await expect(loader.load({ src: 'b.js', type: 'jsonp', callback: 'give' })).rejects.toThrow(
    'it does not call "give"',
  );
});

test('one function adds a format or reshapes a result, and is called once', async () => {
  let calls = 0;
  const csv = async (file) => (await file.text()).split(',');
  const loader = fromDisk({ 'a.CSV': '\uFEFFx,y', 'b.json': '{ "n": 2 }' }, { formats: { csv } });
  const doubled = { src: 'b.json', reshape: ({ n }) => n * 2 * ++calls };
  const list = [
    'a.CSV',
    { src: 'a.CSV', type: 'text' },
    doubled,
    doubled,
    { src: 'b.json', read: ({ bytes }) => bytes.length },
  ];
  expect(await loader.loadAll(list)).toEqual([['x', 'y'], 'x,y', 4, 4, 10]);
  await expect(loader.load({ src: 'b.json', reshape: ({ m }) => m.n })).rejects.toThrow(
    'cannot load the asset "b.json"',
  );
});

test('loading a folder is an error that says so', async () => {
  await expect(fromDisk({ 'art/a.txt': '' }).load('art')).rejects.toThrow('that is a folder');
});

test.each([
  ['SourceCodePro-Bold.otf.woff2', 'Source Code Pro', '700', 'normal'],
  ['fonts/OpenSans-SemiBoldItalic.TTF?v=2', 'Open Sans', '600', 'italic'],
  ['my%20font_extra-light.woff', 'my font', '200', 'normal'],
  ['RobotoBlack.ttf', 'Roboto', '900', 'normal'],
  ['lato-300italic.woff2', 'lato', '300', 'italic'],
  ['Highlight.ttf', 'Highlight', '400', 'normal'],
  ['BlackOpsOne-Regular.ttf', 'Black Ops One', '400', 'normal'],
  ['Inter-Italic[wght].ttf', 'Inter', '1 1000', 'italic'],
])('the font file %s is %s %s %s', (name, family, weight, style) => {
  expect(faceOfFileName(name)).toEqual({ family, weight, style });
});

test("a style sheet's faces load from their first file that exists", async () => {
  const css = `/* @font-face { } */ p { color: red }
    @FONT-FACE { font-family: "My; Font"; font-weight: bold; src: url(a.eot); src: local(X), url( 'gone.woff2' ) format("woff2"), url(../a.woff) }
    @media screen { @font-face{font-family:Plain Name;font-style:italic;unicode-range:U+0-FF,U+131;src:url(data:font/woff2;base64,d09GMg==)} }`;
  const font = await fromDisk({ 'css/fonts.css': css, 'a.woff': 'wOFF' }).load({ src: 'css/fonts.css', type: 'font' });
  expect(font.faces).toEqual([
    { family: 'My; Font', weight: '700', style: 'normal' },
    { family: 'Plain Name', weight: '400', style: 'italic', unicodeRange: 'U+0-FF, U+131' },
  ]);
  expect(font.at(20)).toBe('normal 700 20px "My; Font"');
});

test.each([
  ['\n@font-face { src: url(a.woff) }', 'line 2: this @font-face has no font-family'],
  ['\n\n@font-face { font-family: A', 'line 3: this @font-face is not closed'],
])('a broken style sheet is an error with its line (%#)', (css, message) => {
  expect(() => readFontFaces(css)).toThrow(message);
});

test('a damaged style sheet gives faces or an error with a line, and a damaged image a size or a plain error', async () => {
  const css =
    '@font-face { font-family: "A B"; src: url("a.woff") format("woff"), url(b.ttf); font-weight: 100 900 } /* c */';
  for (const mutant of mutantsOf(css.repeat(2), 2000)) {
    try {
      expect(readFontFaces(mutant.toString()).every(({ face }) => face.family !== '')).toBe(true);
    } catch (error) {
      expect(error.message).toMatch(/^line \d+: this @font-face/);
    }
  }
  const loader = fromDisk({});
  const images = [png(3, 2), '<svg width="3" height="2"/>'].flatMap((image) => [...mutantsOf(image, 300)]);
  const loads = images.map((image) => loader.load(`data:image/png;base64,${image.toString('base64')}`));
  const reasons = (await Promise.allSettled(loads)).flatMap(({ reason }) => reason?.cause.message ?? []);
  expect(reasons.length).toBeGreaterThan(20);
  expect(
    reasons.filter((reason) => !/not an image|no size|each side must be|is empty|UTF-8|utf-8/.test(reason)),
  ).toEqual([]);
});

test('a sprite map leaves most of the bar for its sound, whose alternatives may be of unknown kinds', async () => {
  const loader = fromDisk({
    'map.json': JSON.stringify({ src: ['a.wav'], sprite: { hit: [0, 100] } }),
    'a.wav': wav(5),
  });
  const shares = [];
  loader.on('progress', ({ share }) => shares.push(share));
  await loader.load({ src: 'map.json', type: 'sound' });
  expect([shares[0] < 0.6, (await loader.load('a.wav|a.ac3')).duration]).toEqual([true, 5]);
});
