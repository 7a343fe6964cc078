// Builds a TrueType font whose glyphs are boxes, and whose substitutions change no width, as in a coding font:
//
//   "=>", "home" and "1/2" are ligatures        ":" is raised between two digits        the space is a box too
//   "AV" is kerned    "f" overlaps what follows    "c" is a colour glyph, and always red

const CHARACTERS = [...' /0123456789:=>AVcefhmo'];
const LIGATURES = ['1/2', '=>', 'home'];
const NAMES = ['missing', ...CHARACTERS, ...LIGATURES, 'raised'];
const ADVANCE = 600;
const idOf = (name) => NAMES.indexOf(name);
const advanceOf = (name) => ADVANCE * (LIGATURES.includes(name) ? name.length : 1);

const words = (...values) => values.flat().flatMap((value) => [(value >> 8) & 255, value & 255]);
const longs = (...values) => values.flatMap((value) => words(value >>> 16, value));
const ascii = (text) => [...text].map((character) => character.charCodeAt(0));
const zeros = (count) => new Array(count).fill(0);

/** Lays out a table. A number is a word, a string is a tag, and an array is a subtable, stored as an offset. */
function table(...fields) {
  let offset = fields.reduce((size, field) => size + (typeof field === 'string' ? 4 : 2), 0);
  const header = fields.flatMap((field) => {
    if (!Array.isArray(field)) return typeof field === 'string' ? ascii(field) : words(field);
    offset += field.length;
    return words(offset - field.length);
  });
  return [...header, ...fields.filter(Array.isArray).flat()];
}

/** Left, bottom, right and top, in thousandths of the font size. */
function boxOf(name) {
  if (name === 'raised' || LIGATURES.includes(name)) return [100, 500, advanceOf(name) - 100, 750];
  if (name === 'f') return [100, 0, 1000, 300];
  return [100, 0, 500, name === ':' ? 250 : 250 + 20 * idOf(name)];
}

function outlineOf(name) {
  const [left, bottom, right, top] = boxOf(name);
  const [xs, ys] = [words(left, 0, right - left, 0), words(bottom, top - bottom, 0, bottom - top)];
  return [...words(1, left, bottom, right, top, 3, 0), 1, 1, 1, 1, ...xs, ...ys, 0, 0];
}

function substitutions() {
  const coverage = (names) => table(1, names.length, ...[...names].map(idOf));
  const lookup = (type, subtable) => table(type, 0, 1, subtable);
  const ligatureSet = (name) => table(1, table(idOf(name), name.length, ...[...name.slice(1)].map(idOf)));
  const ligatures = table(1, coverage(LIGATURES.map(([first]) => first)), 3, ...LIGATURES.map(ligatureSet));
  const digits = coverage('0123456789');
  const betweenDigits = table(3, 1, digits, 1, coverage(':'), 1, digits, 1, 0, 2);
  const raise = table(2, coverage(':'), 1, idOf('raised'));
  const script = table(table(0, 0xffff, 2, 0, 1), 0);
  return table(
    1,
    0,
    table(2, 'DFLT', script, 'latn', script),
    table(2, 'calt', table(0, 1, 1), 'liga', table(0, 1, 0)),
    table(3, lookup(4, ligatures), lookup(6, betweenDigits), lookup(1, raise)),
  );
}

function characterMap() {
  const codes = [...ascii(CHARACTERS), 0xffff];
  const deltas = codes.map((code, index) => (code === 0xffff ? 1 : index + 1 - code));
  const count = codes.length;
  const header = words(4, 16 + 8 * count, 0, 2 * count, 32, 4, 2 * count - 32);
  return [...words(0, 1, 3, 1, 0, 12), ...header, ...words(codes, 0, codes, deltas, zeros(count))];
}

export function boxFont() {
  const outlines = NAMES.map(outlineOf);
  const starts = [...outlines, []].map((_, index) => outlines.slice(0, index).flat().length / 2);
  const tables = {
    COLR: [...words(0, 1), ...longs(14, 20), ...words(1, idOf('c'), 0, 1, idOf('o'), 0)],
    CPAL: [...words(0, 1, 1, 1), ...longs(14), ...words(0), 0, 0, 255, 255],
    GSUB: substitutions(),
    'OS/2': words(1, ADVANCE, 400, 5, zeros(27), 0x40, 0x20, 0x7a, 800, -200, 0, 800, 200, 0, 1, 0, 0),
    cmap: characterMap(),
    glyf: outlines.flat(),
    head: [...longs(0x10000, 0x10000, 0, 0x5f0f3cf5), ...words(3, 1000, zeros(8), 0, 0, 2400, 800, 0, 8, 2, 0, 0)],
    hhea: words(1, 0, 800, -200, 0, 2400, 0, -400, 2400, 1, zeros(7), NAMES.length),
    hmtx: NAMES.flatMap((name) => words(advanceOf(name), 100)),
    kern: words(0, 1, 0, 20, 1, 1, 6, 0, 0, idOf('A'), idOf('V'), -200),
    loca: words(starts),
    maxp: words(1, 0, NAMES.length, 4, 1, 0, 0, 2, zeros(8)),
    name: words(0, 1, 18, 3, 1, 0x409, 1, 10, 0, ascii('Boxes')),
    post: words(3, zeros(15)),
  };
  const count = Object.keys(tables).length;
  const directory = [...longs(0x10000), ...words(count, 128, 3, 16 * count - 128)];
  const body = [];
  for (const [tag, bytes] of Object.entries(tables)) {
    directory.push(...ascii(tag), ...longs(0, 12 + 16 * count + body.length, bytes.length));
    body.push(...bytes, ...zeros(-bytes.length & 3));
  }
  return Uint8Array.from([...directory, ...body]);
}
