// BMFont's binary form, version 3: blocks of a type, a length and little-endian numbers.
import { viewOf } from '../bytes.js';
import { Fields } from '../fields.js';
import { encodingOfCharset } from '../text/code-pages.js';
import { decodeAs, decodeText } from '../text/decode-text.js';
import { noRecords, type Records } from './records.js';

const VERSION = 3;
const BLOCK_HEADER = 5;
/** The format numbers its bits from the top, and some tools from the bottom. */
const [UNICODE_BITS, PACKED_BITS] = [0b0100_0010, 0b1000_0001];

/** The bytes of each number, negative for one that has a sign. */
type Layout = Readonly<Record<string, 1 | 2 | -2 | -4>>;

const INFO: Layout = { size: -2, bits: 1, charset: 1 };
const FACE_AT = 14;
const COMMON: Layout = { lineHeight: 2, base: -2, scaleW: 2, scaleH: 2, pages: 2, bits: 1, alphaChnl: 1, redChnl: 1 };
const CHAR: Layout = {
  id: -4,
  x: 2,
  y: 2,
  width: 2,
  height: 2,
  xoffset: -2,
  yoffset: -2,
  xadvance: -2,
  page: 1,
  chnl: 1,
};
const KERNING: Layout = { first: -4, second: -4, amount: -2 };

const lengthOf = (layout: Layout): number => Object.values(layout).reduce((sum, size) => sum + Math.abs(size), 0);

function unpack(view: DataView, start: number, layout: Layout): Record<string, number> {
  const values: Record<string, number> = {};
  let at = start;
  for (const name in layout) {
    const size = layout[name];
    if (size > 0) values[name] = size === 1 ? view.getUint8(at) : view.getUint16(at, true);
    else values[name] = size === -2 ? view.getInt16(at, true) : view.getInt32(at, true);
    at += Math.abs(size);
  }
  return values;
}

/** Names that each end in a zero. */
function splitNames(bytes: Uint8Array): Uint8Array[] {
  const names: Uint8Array[] = [];
  for (let at = 0, end = 0; at < bytes.length; at = end + 1) {
    end = bytes.indexOf(0, at);
    if (end < 0) end = bytes.length;
    if (end > at) names.push(bytes.subarray(at, end));
  }
  return names;
}

/** `encoding` is that of the names in it, where the game says. */
export function recordsOfBinary(bytes: Uint8Array, encoding?: string): Records {
  if (bytes[3] !== VERSION)
    throw new RangeError(`it is a binary BMFont of version ${bytes[3]}, but only ${VERSION} is read. Export it again`);
  const view = viewOf(bytes);
  const records = noRecords();
  let charset: string | undefined;
  for (let at = 4; at < bytes.length; ) {
    const [type, start, place] = [bytes[at], at + BLOCK_HEADER, `byte ${at}`];
    const length = start <= bytes.length ? view.getUint32(at + 1, true) : Infinity;
    if (start + length > bytes.length)
      throw new SyntaxError(`${place}: the block runs past the end. Was it cut short?`);
    if (type < 1 || type > 5) throw new SyntaxError(`${place}: BMFont has no block of type ${type}`);
    const layout = [INFO, COMMON, {}, CHAR, KERNING][type - 1];
    const each = lengthOf(layout);
    if (type > 3 ? length % each !== 0 : length < each)
      throw new SyntaxError(`${place}: a block of type ${type} cannot be ${length} bytes long`);
    at = start + length;
    if (type === 1) {
      const { size, bits, charset: number } = unpack(view, start, layout);
      const unicode = (bits & UNICODE_BITS) !== 0;
      charset = unicode ? undefined : encodingOfCharset(`${number}`);
      const [face = new Uint8Array()] = splitNames(bytes.subarray(start + FACE_AT, at));
      records.info.push(new Fields(place, { size, unicode, charset: number, face: decodeAs(face, 'utf-8') }));
    } else if (type === 2) {
      const values = unpack(view, start, layout);
      records.common.push(new Fields(place, { ...values, packed: (values.bits & PACKED_BITS) !== 0 }));
    } else if (type === 3) {
      for (const name of splitNames(bytes.subarray(start, at)))
        records.page.push(new Fields(place, { file: decodeText(name, { encoding, charset }) }));
    } else {
      const list = type === 4 ? records.char : records.kerning;
      for (let own = start; own < at; own += each) list.push(new Fields(`byte ${own}`, unpack(view, own, layout)));
    }
  }
  return records;
}
