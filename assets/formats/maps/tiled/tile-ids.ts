// The ids of a layer or a chunk, in each of the ways that Tiled writes them.
import { describe, messageOf } from '../../../../engine/describe.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { viewOf } from '../../bytes.js';
import { type Fields, throwInvalid, unquoted } from '../../fields.js';

export const anId = aWholeNumber(0, 0xffffffff);

class WrongLength extends RangeError {}

/** What is being read: where it is, and how large it says that it is. */
interface Area {
  readonly place: string;
  readonly columns: number;
  readonly rows: number;
}

function wrongLength({ place, columns, rows }: Area, found: string): Error {
  return new WrongLength(`${place}: its data has ${found}, but ${columns}x${rows} cells need ${columns * rows} tiles`);
}

function fromList(list: Iterable<unknown>, area: Area): Uint32Array {
  const ids = new Uint32Array(area.columns * area.rows);
  let count = 0;
  for (const given of list) {
    const id = unquoted(given);
    if (!anId.accepts(id)) throwInvalid(`${area.place}: tile ${count + 1} of its data`, id, anId.expects);
    ids[count++] = id as number;
  }
  if (count !== ids.length) throw wrongLength(area, `${count} tiles`);
  return ids;
}

function* splitCsv(text: string): Generator<unknown> {
  for (let at = 0; at < text.length; at++) {
    const start = at;
    let id = 0;
    for (let code = text.charCodeAt(at); code > 32 && code !== 44; code = text.charCodeAt(++at))
      id = code >= 48 && code <= 57 ? id * 10 + code - 48 : Number.NaN;
    if (at > start) yield Number.isNaN(id) ? text.slice(start, at) : id;
  }
}

function fromBase64(text: string, { place }: Area): Uint8Array {
  let letters: string;
  try {
    letters = atob(text);
  } catch (cause) {
    throw new SyntaxError(`${place}: its data is not valid base64`, { cause });
  }
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

/** It stops as soon as there is more than the area has room for. */
async function unpack(packed: Uint8Array, compression: string, area: Area): Promise<Uint8Array> {
  const bytes = new Uint8Array(4 * area.columns * area.rows);
  let length = 0;
  const take = (piece: Uint8Array): void => {
    if (length + piece.length > bytes.length) throw wrongLength(area, `more than ${bytes.length / 4} tiles`);
    bytes.set(piece, length);
    length += piece.length;
  };
  const whole = (): Uint8Array => bytes.subarray(0, length);
  const unpacker = await (compression === 'zstd' ? import('./unzstd.js') : import('./inflate.js'));
  try {
    if ('unzstd' in unpacker) unpacker.unzstd(packed, take, bytes.length);
    else unpacker.inflate(packed, take, whole);
  } catch (cause) {
    if (cause instanceof WrongLength) throw cause;
    // Anything but a plain error is the unpacker tripping over the damage, and says nothing of use.
    const detail = (cause as Error).name === 'Error' ? ` (${messageOf(cause)})` : '';
    throw new SyntaxError(`${area.place}: its ${compression} data is damaged${detail}`, { cause });
  }
  return whole();
}

/** Row by row, with their flags. The layer says how `data` is written. */
export async function readIds(layer: Fields, data: unknown, area: Area): Promise<Uint32Array> {
  if (Array.isArray(data)) return fromList(data, area);
  if (typeof data !== 'string') throwInvalid(`${area.place}: "data"`, data, "the layer's tiles");
  const [encoding, compression] = [layer.text('encoding', 'csv'), layer.text('compression', '')];
  if (encoding === 'csv') return fromList(splitCsv(data), area);
  if (encoding !== 'base64') layer.throwInvalid('encoding', '"csv" or "base64"');
  if (!['', 'zlib', 'gzip', 'zstd'].includes(compression))
    throw new SyntaxError(
      `${layer.place}: its compression is ${describe(compression)}, but only zlib, gzip and zstd are known`,
    );
  const packed = fromBase64(data, area);
  const bytes = compression && packed.length > 0 ? await unpack(packed, compression, area) : packed;
  if (bytes.length !== 4 * area.columns * area.rows)
    throw wrongLength(area, bytes.length % 4 ? `${bytes.length} bytes, at 4 a tile` : `${bytes.length / 4} tiles`);
  const view = viewOf(bytes);
  return new Uint32Array(bytes.length / 4).map((_, index) => view.getUint32(4 * index, true));
}
