// Decodes the tile ids of a layer or a chunk, in every encoding that Tiled writes.
import { describe, messageOf } from '../../../../engine/describe.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { viewOf } from '../../bytes.js';
import { coerceNumber, type Fields, throwInvalid } from '../../fields.js';

export const anId = aWholeNumber(0, 0xffffffff);

class WrongLengthError extends RangeError {}

/** The layer or chunk that is being read: its location for errors, and its declared size. */
interface Area {
  readonly location: string;
  readonly columns: number;
  readonly rows: number;
}

function wrongLength({ location, columns, rows }: Area, found: string): Error {
  return new WrongLengthError(
    `${location}: its data has ${found}, but ${columns}x${rows} cells need ${columns * rows} tiles`,
  );
}

function fromList(list: Iterable<unknown>, area: Area): Uint32Array {
  const ids = new Uint32Array(area.columns * area.rows);
  let count = 0;
  for (const value of list) {
    const id = coerceNumber(value);
    if (!anId.accepts(id)) throwInvalid(`${area.location}: tile ${count + 1} of its data`, id, anId.expects);
    ids[count++] = id as number;
  }
  if (count !== ids.length) throw wrongLength(area, `${count} tiles`);
  return ids;
}

function* splitCsv(text: string): Generator<unknown> {
  for (let index = 0; index < text.length; index++) {
    const start = index;
    let id = 0;
    for (let code = text.charCodeAt(index); code > 32 && code !== 44; code = text.charCodeAt(++index))
      id = code >= 48 && code <= 57 ? id * 10 + code - 48 : Number.NaN;
    if (index > start) yield Number.isNaN(id) ? text.slice(start, index) : id;
  }
}

function fromBase64(text: string, { location }: Area): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch (cause) {
    throw new SyntaxError(`${location}: its data is not valid base64`, { cause });
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Stops as soon as the output exceeds the area's size, which guards against decompression bombs. */
async function decompress(compressed: Uint8Array, compression: string, area: Area): Promise<Uint8Array> {
  const bytes = new Uint8Array(4 * area.columns * area.rows);
  let length = 0;
  const onChunk = (chunk: Uint8Array): void => {
    if (length + chunk.length > bytes.length) throw wrongLength(area, `more than ${bytes.length / 4} tiles`);
    bytes.set(chunk, length);
    length += chunk.length;
  };
  const getOutput = (): Uint8Array => bytes.subarray(0, length);
  const decompressor = await (compression === 'zstd' ? import('./unzstd.js') : import('./inflate.js'));
  try {
    if ('unzstd' in decompressor) decompressor.unzstd(compressed, onChunk, bytes.length);
    else decompressor.inflate(compressed, onChunk, getOutput);
  } catch (cause) {
    if (cause instanceof WrongLengthError) throw cause;
    // Errors other than a plain `Error` are crashes inside the decompressor, and their messages do not help.
    const detail = (cause as Error).name === 'Error' ? ` (${messageOf(cause)})` : '';
    throw new SyntaxError(`${area.location}: its ${compression} data is damaged${detail}`, { cause });
  }
  return getOutput();
}

/** Returns the ids row by row, with their flip flags. The layer gives the encoding and compression of `data`. */
export async function readIds(layer: Fields, data: unknown, area: Area): Promise<Uint32Array> {
  if (Array.isArray(data)) return fromList(data, area);
  if (typeof data !== 'string') throwInvalid(`${area.location}: "data"`, data, "the layer's tiles");
  const [encoding, compression] = [layer.text('encoding', 'csv'), layer.text('compression', '')];
  if (encoding === 'csv') return fromList(splitCsv(data), area);
  if (encoding !== 'base64') layer.throwInvalid('encoding', '"csv" or "base64"');
  if (!['', 'zlib', 'gzip', 'zstd'].includes(compression))
    throw new SyntaxError(
      `${layer.location}: its compression is ${describe(compression)}, but only zlib, gzip and zstd are supported`,
    );
  const compressed = fromBase64(data, area);
  const bytes = compression && compressed.length > 0 ? await decompress(compressed, compression, area) : compressed;
  if (bytes.length !== 4 * area.columns * area.rows)
    throw wrongLength(area, bytes.length % 4 ? `${bytes.length} bytes, at 4 per tile` : `${bytes.length / 4} tiles`);
  const view = viewOf(bytes);
  return new Uint32Array(bytes.length / 4).map((_, index) => view.getUint32(4 * index, true));
}
