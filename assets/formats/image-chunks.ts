// Finds and removes the metadata of PNG, JPEG and WebP files.
import {
  type ImageChunk,
  listPngHeaderChunks,
  readExifOrientation,
  readPngOrientation,
} from '../../engine/drawing/exif-orientation.js';
import { asPng, hasAscii, viewOf } from './bytes.js';

const isWebp = (bytes: Uint8Array): boolean => hasAscii(bytes, 0, 'RIFF') && hasAscii(bytes, 8, 'WEBP');

/** The offset of the flags in an extended WebP header, and the flag that announces each chunk. */
const WEBP_FLAGS_OFFSET = 20;
const WEBP_FLAGS: Readonly<Record<string, number>> = { ICCP: 0x20, EXIF: 0x08 };

/** Lists the segments before a JPEG's pixels. Each is named by its marker and the identifier that it starts with. */
function listJpegSegments(bytes: Uint8Array): ImageChunk[] {
  const segments: ImageChunk[] = [];
  for (let start = 2; start + 4 <= bytes.length && bytes[start] === 0xff && bytes[start + 1] !== 0xda; ) {
    const marker = bytes[start + 1];
    // Any number of 0xff bytes may pad a marker.
    const end = marker === 0xff ? start + 1 : start + 2 + viewOf(bytes).getUint16(start + 2);
    const body = bytes.subarray(start + 4, end);
    if (marker === 0xe1 && hasAscii(body, 0, 'Exif\0')) segments.push({ name: 'Exif', start, end, body });
    if (marker === 0xe2 && hasAscii(body, 0, 'ICC_PROFILE')) segments.push({ name: 'ICC_PROFILE', start, end, body });
    start = end;
  }
  return segments;
}

function listWebpChunks(bytes: Uint8Array): ImageChunk[] {
  const chunks: ImageChunk[] = [];
  for (let start = 12; start + 8 <= bytes.length; ) {
    const size = viewOf(bytes).getUint32(start + 4, true);
    const end = start + 8 + size + (size % 2);
    const name = String.fromCharCode(...bytes.subarray(start, start + 4));
    chunks.push({ name, start, end, body: bytes.subarray(start + 8, end) });
    start = end;
  }
  return chunks;
}

function listChunks(bytes: Uint8Array): ImageChunk[] {
  if (asPng(bytes)) return listPngHeaderChunks(bytes);
  if (hasAscii(bytes, 0, '\xff\xd8')) return listJpegSegments(bytes);
  return isWebp(bytes) ? listWebpChunks(bytes) : [];
}

/** Returns a copy of a file without the named chunks, or the file itself if it has none of them. */
export function withoutChunks(bytes: Uint8Array, names: readonly string[]): Uint8Array {
  const removed = listChunks(bytes).filter(({ name, end }) => names.includes(name) && end <= bytes.length);
  if (removed.length === 0) return bytes;
  const copy = new Uint8Array(removed.reduce((length, { start, end }) => length - (end - start), bytes.length));
  let [read, written] = [0, 0];
  for (const { start, end } of removed) {
    copy.set(bytes.subarray(read, start), written);
    [read, written] = [end, written + start - read];
  }
  copy.set(bytes.subarray(read), written);
  if (isWebp(bytes)) {
    viewOf(copy).setUint32(4, copy.length - 8, true);
    if (hasAscii(copy, 12, 'VP8X')) for (const { name } of removed) copy[WEBP_FLAGS_OFFSET] &= ~WEBP_FLAGS[name];
  }
  return copy;
}

/** Returns a file that decodes to the colour values that it stores, with no conversion. */
export function withoutColorProfile(bytes: Uint8Array): Uint8Array {
  return withoutChunks(bytes, ['iCCP', 'gAMA', 'cHRM', 'cICP', 'ICCP', 'ICC_PROFILE']);
}

/** The EXIF orientation that Chromium applies. It applies none to a WebP file. */
export function readOrientation(bytes: Uint8Array): number {
  if (asPng(bytes)) return readPngOrientation(bytes);
  const segment = listChunks(bytes).find(({ name }) => name === 'Exif');
  return segment ? readExifOrientation(segment.body.subarray(6)) : 1;
}
