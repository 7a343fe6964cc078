import { Inflate } from 'fflate';
import { viewOf } from '../../bytes.js';

/** Input of this size inflates to about a megabyte at most, which bounds how far the output can overshoot. */
const INPUT_CHUNK_SIZE = 1024;

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let offset = 0; offset < bytes.length; offset++) {
    low = (low + bytes[offset]) % 65521;
    high = (high + low) % 65521;
  }
  return (high << 16) | low;
}

function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, byte) => {
    let entry = byte;
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let sum = -1;
  for (let offset = 0; offset < bytes.length; offset++) sum = table[(sum ^ bytes[offset]) & 255] ^ (sum >>> 8);
  return ~sum;
}

/** Where the deflated data begins, after a gzip header's optional parts. */
function afterGzipHeader(bytes: Uint8Array): number {
  const flags = bytes[3];
  let offset = flags & 4 ? 12 + bytes[10] + (bytes[11] << 8) : 10;
  for (const stringFlag of [8, 16]) if (flags & stringFlag) offset = bytes.indexOf(0, offset) + 1 || bytes.length;
  return flags & 2 ? offset + 2 : offset;
}

/**
 * Decompresses zlib or gzip, detected from the first bytes as Tiled does. `onChunk` may throw to stop it, and
 * `getOutput` must return all the chunks so far. The checksum is verified here because fflate does not verify it, and
 * damaged data would otherwise load as different tiles.
 */
export function inflate(bytes: Uint8Array, onChunk: (chunk: Uint8Array) => void, getOutput: () => Uint8Array): void {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isGzip && ((bytes[0] & 15) !== 8 || ((bytes[0] << 8) | bytes[1]) % 31 !== 0)) throw new Error('wrong header');
  const [start, end] = isGzip ? [afterGzipHeader(bytes), bytes.length - 8] : [2, bytes.length - 4];
  if (!(start < end)) throw new Error('truncated');
  const inflater = new Inflate(onChunk);
  for (let offset = start; offset < end; offset += INPUT_CHUNK_SIZE)
    inflater.push(bytes.subarray(offset, Math.min(offset + INPUT_CHUNK_SIZE, end)), offset + INPUT_CHUNK_SIZE >= end);
  if (viewOf(bytes).getInt32(end, isGzip) !== (isGzip ? crc32 : adler32)(getOutput()))
    throw new Error('wrong checksum');
}
