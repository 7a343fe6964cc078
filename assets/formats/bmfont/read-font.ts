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
  /** Where the file has it, for errors. */
  readonly place: string;
  readonly region: Rectangle;
  readonly page: number;
  /** In a packed font, which of red, green, blue and alpha holds it, from 0. */
  readonly channel: number | undefined;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly advance: number;
}

/** A BMFont as plain data, in the pixels of its pages. */
export interface FontSheet {
  readonly face: string;
  readonly size: number | undefined;
  readonly lineHeight: number;
  readonly base: number;
  readonly pages: readonly string[];
  readonly glyphs: readonly FontGlyph[];
  readonly kernings: readonly { readonly pair: string | undefined; readonly amount: number }[];
  /** Whether a channel holds the outline in its lower half and the letter in its upper half. */
  readonly hasOutline: boolean;
  /** `range` is the distance, in pixels, from a level of 0 to one of 255. */
  readonly field?: { readonly type: string; readonly range: number };
}

const INVALID_IDS = [-1, 0xffffffff];
/** By `chnl`, whose bits are blue, green, red and alpha from the bottom. */
const CHANNELS: Readonly<Record<number, number | undefined>> = { 1: 2, 2: 1, 4: 0, 8: 3 };
const GLYPH_AND_OUTLINE = 2;
const aCode = /* @__PURE__ */ aWholeNumber(0, 0x10ffff);
const aFieldType = /* @__PURE__ */ oneOf('sdf', 'psdf', 'msdf', 'mtsdf');

type ReadCharacter = (fields: Fields, name: string) => string | undefined;

/** A font that is not Unicode numbers its glyphs as its character set does. */
function createCharacterReader(info: Fields, glyphs: readonly Fields[]): ReadCharacter {
  const charset = info.get('charset');
  const isLegacy = typeof charset !== 'object' && !info.flag('unicode', true);
  // Some tools say that a font is not Unicode, whatever it is. The numbers show it.
  const isBytes = isLegacy && glyphs.every((glyph) => glyph.number('id') < 256 || glyph.number('id') === 0xffffffff);
  const encoding = isBytes ? encodingOfCharset(`${charset}`) : undefined;
  const upperHalf = Array.from({ length: 128 }, (_, at) => encoding && decodeAs(Uint8Array.of(128 + at), encoding));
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
    place: fields.place,
    region,
    page: page ?? fields.throwInvalid('page', "the id of one of the font's pages"),
    channel: isPacked ? CHANNELS[fields.number('chnl', undefined, 15)] : undefined,
    offsetX: fields.number('xoffset', anOffset),
    offsetY: fields.number('yoffset', anOffset),
    advance: fields.number('xadvance', anOffset),
  };
}

/** Some tools count offsets from the baseline, which would put every letter above its line. */
function fromTopOfLine(glyphs: FontGlyph[], base: number): FontGlyph[] {
  const inked = glyphs.filter(({ region }) => region.height > 0);
  const above = inked.filter(({ offsetY, region }) => offsetY + region.height / 2 < 0);
  if (base <= 0 || above.length * 2 <= inked.length) return glyphs;
  // Most letters stand on the baseline, and those tools count their padding twice below it.
  const bottoms = Float64Array.from(inked, ({ offsetY, region }) => offsetY + region.height).sort();
  const shift = base - Math.max(bottoms[bottoms.length >> 1], 0) / 2;
  return glyphs.map((glyph) => ({ ...glyph, offsetY: glyph.offsetY + shift }));
}

function readField([field]: readonly Fields[]): FontSheet['field'] {
  const type = field?.text('fieldType').toLowerCase() ?? 'none';
  if (type === 'none') return undefined;
  if (!aFieldType.accepts(type)) field.throwInvalid('fieldType', aFieldType.expects);
  return { type, range: field.number('distanceRange', aboveZero) };
}

function readRecords(records: Records): FontSheet {
  const lacking = (['common', 'page', 'char'] as const).find((tag) => records[tag].length === 0);
  if (lacking) throw new SyntaxError(`it is not a whole BMFont: it has no "${lacking}" record`);
  const [[info = new Fields('', {})], [common]] = [records.info, records.common];
  const pageById = new Map(records.page.map((page, at) => [page.number('id', aWholeNumber(0), at), at]));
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
    field: readField(records.distanceField),
  };
}

/** `encoding` is for the names in a binary file. Errors finish "cannot load ...: ". */
export function readFont({ syntax, value }: Content, encoding?: string): FontSheet {
  if (syntax === 'binary') return readRecords(recordsOfBinary(value, encoding));
  if (syntax === 'text') return readRecords(recordsOfText(value));
  return readRecords(syntax === 'xml' ? recordsOfXml(value) : recordsOfJson(value));
}
