import type { Rectangle } from '../../../engine/geometry/box.js';
import { aboveZero, aWholeNumber, oneOf } from '../../../engine/rules.js';
import { anOffset, readRegion } from '../atlas/sheet.js';
import { Fields } from '../fields.js';
import type { Content } from '../recognize.js';
import { encodingOfCharset } from '../text/code-pages.js';
import { decodeAs } from '../text/decode-text.js';
import { recordsOfBinary } from './binary-records.js';
import { type Records, recordsOfJson, recordsOfText, recordsOfXml } from './records.js';

export interface FontGlyph {
  /** Undefined for the glyph that BMFont calls invalid. */
  readonly character: string | undefined;
  /** The glyph's location in the file, for error messages. */
  readonly location: string;
  readonly region: Rectangle;
  readonly page: number;
  /** In a packed font, the channel that holds the glyph: 0 for red to 3 for alpha. */
  readonly channel: number | undefined;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly advance: number;
}

/** A BMFont as plain data, measured in page pixels. */
export interface FontSheet {
  readonly face: string;
  readonly size: number | undefined;
  readonly lineHeight: number;
  readonly base: number;
  readonly pages: readonly string[];
  readonly glyphs: readonly FontGlyph[];
  readonly kernings: readonly { readonly pair: string | undefined; readonly amount: number }[];
  /** Whether a channel encodes the outline in the lower half of its values and the glyph in the upper half. */
  readonly hasOutline: boolean;
  /** `range` is the distance, in pixels, between the values 0 and 255. */
  readonly distanceField?: { readonly type: string; readonly range: number };
}

const INVALID_IDS = [-1, 0xffffffff];
/** Maps `chnl` to a channel index. Its bits, from the lowest, are blue, green, red and alpha. */
const CHANNELS: Readonly<Record<number, number | undefined>> = { 1: 2, 2: 1, 4: 0, 8: 3 };
const GLYPH_AND_OUTLINE = 2;
const aCode = /* @__PURE__ */ aWholeNumber(0, 0x10ffff);
const aFieldType = /* @__PURE__ */ oneOf('sdf', 'psdf', 'msdf', 'mtsdf');

type ReadCharacter = (fields: Fields, name: string) => string | undefined;

/** In a non-Unicode font, glyph ids are codes in the font's character set. */
function createCharacterReader(info: Fields, glyphs: readonly Fields[]): ReadCharacter {
  const charset = info.get('charset');
  const isLegacy = typeof charset !== 'object' && !info.flag('unicode', true);
  // Some tools mark every font as non-Unicode, so also check that the ids fit in one byte.
  const isSingleByte =
    isLegacy && glyphs.every((glyph) => glyph.number('id') < 256 || glyph.number('id') === 0xffffffff);
  const encoding = isSingleByte ? encodingOfCharset(`${charset}`) : undefined;
  const upperHalf = Array.from(
    { length: 128 },
    (_, index) => encoding && decodeAs(Uint8Array.of(128 + index), encoding),
  );
  return (fields, name) => {
    if (INVALID_IDS.includes(fields.number(name))) return undefined;
    const code = fields.number(name, aCode);
    return (code >= 128 && upperHalf[code - 128]) || String.fromCodePoint(code);
  };
}

function readGlyph(
  fields: Fields,
  pageById: ReadonlyMap<number, number>,
  isPacked: boolean,
  readCharacter: ReadCharacter,
): FontGlyph {
  const region = readRegion(fields);
  const page = pageById.get(fields.number('page', undefined, 0)) ?? (region.width * region.height > 0 ? undefined : 0);
  return {
    character: readCharacter(fields, 'id'),
    location: fields.location,
    region,
    page: page ?? fields.throwInvalid('page', "the id of one of the font's pages"),
    channel: isPacked ? CHANNELS[fields.number('chnl', undefined, 15)] : undefined,
    offsetX: fields.number('xoffset', anOffset),
    offsetY: fields.number('yoffset', anOffset),
    advance: fields.number('xadvance', anOffset),
  };
}

/** Some tools measure offsets from the baseline, which would draw every glyph above its line. This corrects them. */
function fromTopOfLine(glyphs: FontGlyph[], base: number): FontGlyph[] {
  const visible = glyphs.filter(({ region }) => region.height > 0);
  const above = visible.filter(({ offsetY, region }) => offsetY + region.height / 2 < 0);
  if (base <= 0 || above.length * 2 <= visible.length) return glyphs;
  // Most glyphs sit on the baseline, and those tools count the padding below it twice.
  const bottoms = Float64Array.from(visible, ({ offsetY, region }) => offsetY + region.height).sort();
  const shift = base - Math.max(bottoms[bottoms.length >> 1], 0) / 2;
  return glyphs.map((glyph) => ({ ...glyph, offsetY: glyph.offsetY + shift }));
}

function readDistanceField([distanceField]: readonly Fields[]): FontSheet['distanceField'] {
  const type = distanceField?.text('fieldType').toLowerCase() ?? 'none';
  if (type === 'none') return undefined;
  if (!aFieldType.accepts(type)) distanceField.throwInvalid('fieldType', aFieldType.expects);
  return { type, range: distanceField.number('distanceRange', aboveZero) };
}

function readRecords(records: Records): FontSheet {
  const missing = (['common', 'page', 'char'] as const).find((tag) => records[tag].length === 0);
  if (missing) throw new SyntaxError(`it is not a complete BMFont: it has no "${missing}" record`);
  const [[info = new Fields('', {})], [common]] = [records.info, records.common];
  const pageById = new Map(records.page.map((page, index) => [page.number('id', aWholeNumber(0), index), index]));
  const readCharacter = createCharacterReader(info, records.char);
  const lineHeight = common.number('lineHeight', aboveZero);
  const base = common.number('base', anOffset, lineHeight);
  const isPacked = common.flag('packed');
  const glyphs = records.char.map((fields) => readGlyph(fields, pageById, isPacked, readCharacter));
  return {
    face: info.text('face', ''),
    size: info.optionalNumber('size'),
    lineHeight,
    base,
    pages: records.page.map((page) => page.fileName('file')),
    glyphs: fromTopOfLine(glyphs, base),
    kernings: records.kerning.map((fields) => {
      const [first, second] = [readCharacter(fields, 'first'), readCharacter(fields, 'second')];
      return { pair: first && second && first + second, amount: fields.number('amount', anOffset) };
    }),
    hasOutline: common.optionalNumber(isPacked ? 'alphaChnl' : 'redChnl') === GLYPH_AND_OUTLINE,
    distanceField: readDistanceField(records.distanceField),
  };
}

/** `encoding` applies to the names in a binary file. Error messages are appended to "cannot load ...: ". */
export function readFont({ syntax, value }: Content, encoding?: string): FontSheet {
  if (syntax === 'binary') return readRecords(recordsOfBinary(value, encoding));
  if (syntax === 'text') return readRecords(recordsOfText(value));
  return readRecords(syntax === 'xml' ? recordsOfXml(value) : recordsOfJson(value));
}
