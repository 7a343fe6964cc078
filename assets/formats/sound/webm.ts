// A WebM file is a tree of EBML elements. Each has an id and a size, stored as variable-length integers whose first set
// bit gives their width in bytes.
import { hasAscii, viewOf } from '../bytes.js';

const [SEGMENT, INFO, CLUSTER, BLOCK_GROUP] = [0x18538067, 0x1549a966, 0x1f43b675, 0xa0];
const [TIME_SCALE, DURATION, CLUSTER_TIME, SIMPLE_BLOCK, BLOCK] = [0x2ad7b1, 0x4489, 0xe7, 0xa3, 0xa1];
const NANOSECONDS = 1e9;
/** In nanoseconds. A first block that is no later than this is not a late start, since encoders shift it by their delay. */
const MAX_CODEC_DELAY = 25e6;

export function isWebm(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 0, '\x1a\x45\xdf\xa3');
}

const widthOf = (firstByte: number): number => Math.clz32(firstByte) - 23;
const numberOf = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

/** Yields the leaf elements in order. It enters containers without reading their sizes, which a live recorder omits. */
function* leavesOf(bytes: Uint8Array): Generator<[id: number, body: Uint8Array]> {
  for (let offset = 0; offset < bytes.length; ) {
    const sizeOffset = offset + widthOf(bytes[offset]);
    const width = widthOf(bytes[sizeOffset]);
    if (sizeOffset - offset > 4 || width > 8) return;
    const id = numberOf(bytes.subarray(offset, sizeOffset));
    offset = sizeOffset + width;
    if (id === SEGMENT || id === INFO || id === CLUSTER || id === BLOCK_GROUP) continue;
    const end =
      offset +
      bytes
        .subarray(sizeOffset + 1, offset)
        .reduce((sum, byte) => sum * 256 + byte, bytes[sizeOffset] & (255 >> width));
    if (end > bytes.length) return;
    yield [id, bytes.subarray(offset, end)];
    offset = end;
  }
}

/**
 * The duration in seconds. A live recorder omits it from the header, and the header is ambiguous if the first block is
 * late. The blocks' timestamps then decide, unless `bytes` is only the start of the file.
 */
export function readWebmDuration(bytes: Uint8Array, isWhole = true): number | undefined {
  let [scale, declared, clusterTime, last, lastGap] = [1e6, 0, 0, 0, 0];
  let start: number | undefined;
  for (const [id, body] of leavesOf(bytes)) {
    if (id === TIME_SCALE) scale = numberOf(body.subarray(0, 8));
    else if (id === DURATION && body.length === 4) declared = viewOf(body).getFloat32(0);
    else if (id === DURATION && body.length === 8) declared = viewOf(body).getFloat64(0);
    else if (id === CLUSTER_TIME) clusterTime = numberOf(body.subarray(0, 8));
    else if ((id === SIMPLE_BLOCK || id === BLOCK) && widthOf(body[0]) + 2 <= body.length) {
      // The track number is followed by the block's time relative to its cluster.
      const time = clusterTime + viewOf(body).getInt16(widthOf(body[0]));
      if (start === undefined) last = start = time * scale > MAX_CODEC_DELAY ? time : 0;
      if (declared > 0 && start === 0) break;
      if (time > last) [last, lastGap] = [time, time - last];
    }
  }
  if (!isWhole && !(declared > 0 && start === 0)) return undefined;
  // The last block is assumed to be as long as the one before it.
  const measured = last + lastGap - (start ?? 0);
  // Some tools declare the length, and others the time of the end. The reading that is nearer to the blocks is right.
  const sinceStart = declared - (start ?? 0);
  const isEndTime = sinceStart > 0 && Math.abs(sinceStart - measured) < Math.abs(declared - measured);
  const seconds = ((isEndTime ? sinceStart : declared > 0 ? declared : measured) * scale) / NANOSECONDS;
  return seconds > 0 && seconds < Infinity ? seconds : undefined;
}
