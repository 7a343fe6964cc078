import { hasAscii, viewOf } from './bytes.js';

type Size = { width: number; height: number };

/** In the header of the first track that has a size. */
function findInBoxes(bytes: Uint8Array, start: number, end: number, depth: number): Size | undefined {
  const view = viewOf(bytes);
  for (let at = start; at + 16 <= end; ) {
    const given = view.getUint32(at);
    const size = given === 1 ? Number(view.getBigUint64(at + 8)) : given || end - at;
    const stop = Math.min(at + Math.max(size, 8), end);
    if (hasAscii(bytes, at + 4, 'tkhd') && stop - at >= 92 && view.getUint16(stop - 8) > 0) {
      const [width, height] = [view.getUint16(stop - 8), view.getUint16(stop - 4)];
      // A phone's upright video is stored on its side, with a matrix that begins with 0.
      return view.getInt32(stop - 44) === 0 ? { width: height, height: width } : { width, height };
    }
    const found =
      depth < 2 && hasAscii(bytes, at + 4, depth ? 'trak' : 'moov') && findInBoxes(bytes, at + 8, stop, depth + 1);
    if (found) return found;
    at = stop;
  }
  return undefined;
}

/** Segment, Tracks, TrackEntry and Video hold the two sizes. */
const HOLDERS = [0x18538067, 0x1654ae6b, 0xae, 0xe0];

function findInElements(bytes: Uint8Array): Size | undefined {
  const numberAt = (at: number, length: number): number =>
    bytes.subarray(at, at + length).reduce((sum, byte) => sum * 256 + byte, 0);
  const found = new Map<number, number>();
  for (let at = 0; at < bytes.length && found.size < 2; ) {
    const idLength = Math.clz32(bytes[at]) - 23;
    const id = numberAt(at, idLength);
    const sizeLength = Math.clz32(bytes[at + idLength]) - 23;
    const size =
      (bytes[at + idLength] & (0xff >> sizeLength)) * 256 ** (sizeLength - 1) +
      numberAt(at + idLength + 1, sizeLength - 1);
    at += idLength + sizeLength;
    if (id === 0xb0 || id === 0xba) found.set(id, numberAt(at, Math.min(size, 4)));
    if (!HOLDERS.includes(id)) at += size;
  }
  return found.size === 2 ? { width: found.get(0xb0) as number, height: found.get(0xba) as number } : undefined;
}

/** For MP4 and WebM. Errors finish "cannot load ...: ". */
export function readVideoSize(bytes: Uint8Array): Size {
  const size = hasAscii(bytes, 0, '\x1a\x45\xdf\xa3') ? findInElements(bytes) : findInBoxes(bytes, 0, bytes.length, 0);
  if (size?.width && size.height) return size;
  throw new Error('it is not an MP4 or WebM video, or it is damaged: its header gives no size');
}
