import { hasAscii, viewOf } from './bytes.js';

type Size = { width: number; height: number };

/** Walks the MP4 boxes to the first track header (`tkhd`) that has a size. */
function findMp4Size(bytes: Uint8Array, start: number, end: number, depth: number): Size | undefined {
  const view = viewOf(bytes);
  for (let offset = start; offset + 16 <= end; ) {
    const sizeField = view.getUint32(offset);
    const size = sizeField === 1 ? Number(view.getBigUint64(offset + 8)) : sizeField || end - offset;
    const boxEnd = Math.min(offset + Math.max(size, 8), end);
    if (hasAscii(bytes, offset + 4, 'tkhd') && boxEnd - offset >= 92 && view.getUint16(boxEnd - 8) > 0) {
      const [width, height] = [view.getUint16(boxEnd - 8), view.getUint16(boxEnd - 4)];
      // A phone stores portrait video rotated by 90 degrees, with a transform matrix that starts with 0.
      return view.getInt32(boxEnd - 44) === 0 ? { width: height, height: width } : { width, height };
    }
    const found =
      depth < 2 &&
      hasAscii(bytes, offset + 4, depth ? 'trak' : 'moov') &&
      findMp4Size(bytes, offset + 8, boxEnd, depth + 1);
    if (found) return found;
    offset = boxEnd;
  }
  return undefined;
}

/** The EBML elements that enclose PixelWidth and PixelHeight: Segment, Tracks, TrackEntry and Video. */
const CONTAINER_IDS = [0x18538067, 0x1654ae6b, 0xae, 0xe0];

function findWebmSize(bytes: Uint8Array): Size | undefined {
  const numberAt = (offset: number, length: number): number =>
    bytes.subarray(offset, offset + length).reduce((sum, byte) => sum * 256 + byte, 0);
  const found = new Map<number, number>();
  for (let offset = 0; offset < bytes.length && found.size < 2; ) {
    const idLength = Math.clz32(bytes[offset]) - 23;
    const id = numberAt(offset, idLength);
    const sizeLength = Math.clz32(bytes[offset + idLength]) - 23;
    const size =
      (bytes[offset + idLength] & (0xff >> sizeLength)) * 256 ** (sizeLength - 1) +
      numberAt(offset + idLength + 1, sizeLength - 1);
    offset += idLength + sizeLength;
    if (id === 0xb0 || id === 0xba) found.set(id, numberAt(offset, Math.min(size, 4)));
    if (!CONTAINER_IDS.includes(id)) offset += size;
  }
  return found.size === 2 ? { width: found.get(0xb0) as number, height: found.get(0xba) as number } : undefined;
}

/** Reads the size of an MP4 or WebM video. Error messages are appended to "cannot load ...: ". */
export function readVideoSize(bytes: Uint8Array): Size {
  const size = hasAscii(bytes, 0, '\x1a\x45\xdf\xa3') ? findWebmSize(bytes) : findMp4Size(bytes, 0, bytes.length, 0);
  if (size?.width && size.height) return size;
  throw new Error('it is not an MP4 or WebM video, or it is damaged: its header gives no size');
}
