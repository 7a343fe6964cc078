import { Inflate } from 'fflate';
import { viewOf } from '../../bytes.js';

/** A piece of this size gives about a megabyte at most, so that is as far as any output overshoots. */
const PIECE = 1024;

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65521;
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
  for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum;
}

/** Where the deflated data begins, after a gzip header's optional parts. */
function afterGzipHeader(bytes: Uint8Array): number {
  const flags = bytes[3];
  let at = flags & 4 ? 12 + bytes[10] + (bytes[11] << 8) : 10;
  for (const text of [8, 16]) if (flags & text) at = bytes.indexOf(0, at) + 1 || bytes.length;
  return flags & 2 ? at + 2 : at;
}

/**
 * Unpacks zlib or gzip, which Tiled also tells apart by their first bytes. `take` may throw to stop it, and `whole` must then
 * give all that was taken. fflate checks no sums, and damage would otherwise pass for other tiles.
 */
export function inflate(bytes: Uint8Array, take: (piece: Uint8Array) => void, whole: () => Uint8Array): void {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isGzip && ((bytes[0] & 15) !== 8 || ((bytes[0] << 8) | bytes[1]) % 31 !== 0)) throw new Error('wrong header');
  const [start, end] = isGzip ? [afterGzipHeader(bytes), bytes.length - 8] : [2, bytes.length - 4];
  if (!(start < end)) throw new Error('cut short');
  const inflater = new Inflate(take);
  for (let at = start; at < end; at += PIECE)
    inflater.push(bytes.subarray(at, Math.min(at + PIECE, end)), at + PIECE >= end);
  if (viewOf(bytes).getInt32(end, isGzip) !== (isGzip ? crc32 : adler32)(whole())) throw new Error('wrong checksum');
}
