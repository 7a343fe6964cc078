// Reads BMFont's binary format, version 3. Each block has a type, a length and little-endian numbers.
import { viewOf } from '../bytes.js';
import { Fields } from '../fields.js';
import { encodingOfCharset } from '../text/code-pages.js';
import { decodeAs, decodeText } from '../text/decode-text.js';
import { emptyRecords, type Records } from './records.js';

const VERSION = 3;
const BLOCK_HEADER = 5;
/** The format counts flag bits from the most significant, but some tools count from the least. Both are accepted. */
const [UNICODE_BITS, PACKED_BITS] = [0b0100_0010, 0b1000_0001];

/** The size in bytes of each field of a record. A negative size means that the field is signed. */
type Layout = Readonly<Record<string, 1 | 2 | -2 | -4>>;

const INFO: Layout = { size: -2, bits: 1, charset: 1 };
const FACE_OFFSET = 14;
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
  let offset = start;
  for (const name in layout) {
    const size = layout[name];
    if (size > 0) values[name] = size === 1 ? view.getUint8(offset) : view.getUint16(offset, true);
    else values[name] = size === -2 ? view.getInt16(offset, true) : view.getInt32(offset, true);
    offset += Math.abs(size);
  }
  return values;
}

/** Splits null-terminated strings. */
function splitNames(bytes: Uint8Array): Uint8Array[] {
  const names: Uint8Array[] = [];
  for (let offset = 0, end = 0; offset < bytes.length; offset = end + 1) {
    end = bytes.indexOf(0, offset);
    if (end < 0) end = bytes.length;
    if (end > offset) names.push(bytes.subarray(offset, end));
  }
  return names;
}

/** `encoding` is the entry's option, and applies to the page file names. */
export function recordsOfBinary(bytes: Uint8Array, encoding?: string): Records {
  if (bytes[3] !== VERSION)
    throw new RangeError(
      `it is a binary BMFont of version ${bytes[3]}, but only ${VERSION} is supported. Export it again`,
    );
  const view = viewOf(bytes);
  const records = emptyRecords();
  let charset: string | undefined;
  for (let offset = 4; offset < bytes.length; ) {
    const [type, start, location] = [bytes[offset], offset + BLOCK_HEADER, `byte ${offset}`];
    const length = start <= bytes.length ? view.getUint32(offset + 1, true) : Infinity;
    if (start + length > bytes.length)
      throw new SyntaxError(`${location}: the block runs past the end. Is the file truncated?`);
    if (type < 1 || type > 5) throw new SyntaxError(`${location}: BMFont has no block of type ${type}`);
    const layout = [INFO, COMMON, {}, CHAR, KERNING][type - 1];
    const recordSize = lengthOf(layout);
    if (type > 3 ? length % recordSize !== 0 : length < recordSize)
      throw new SyntaxError(`${location}: a block of type ${type} cannot be ${length} bytes long`);
    offset = start + length;
    if (type === 1) {
      const { size, bits, charset: number } = unpack(view, start, layout);
      const unicode = (bits & UNICODE_BITS) !== 0;
      charset = unicode ? undefined : encodingOfCharset(`${number}`);
      const [face = new Uint8Array()] = splitNames(bytes.subarray(start + FACE_OFFSET, offset));
      records.info.push(new Fields(location, { size, unicode, charset: number, face: decodeAs(face, 'utf-8') }));
    } else if (type === 2) {
      const values = unpack(view, start, layout);
      records.common.push(new Fields(location, { ...values, packed: (values.bits & PACKED_BITS) !== 0 }));
    } else if (type === 3) {
      for (const name of splitNames(bytes.subarray(start, offset)))
        records.page.push(new Fields(location, { file: decodeText(name, { encoding, charset }) }));
    } else {
      const list = type === 4 ? records.char : records.kerning;
      for (let recordStart = start; recordStart < offset; recordStart += recordSize)
        list.push(new Fields(`byte ${recordStart}`, unpack(view, recordStart, layout)));
    }
  }
  return records;
}
