import { Decompress } from 'fzstd';
import { hasAscii } from '../../bytes.js';

const LARGEST_BLOCK = 1 << 17;

/**
 * The frame at the start of `bytes`, with a header that asks for a window no larger than `size` needs. fzstd makes whatever
 * window a header asks for, up to 2 GB, and nothing in a frame can reach back further than the output is long.
 */
function firstFrame(bytes: Uint8Array, size: number): { frame: Uint8Array; length: number } {
  if (!hasAscii(bytes, 0, '\x28\xb5\x2f\xfd')) throw new Error('wrong header');
  const flags = bytes[4];
  const isSingle = (flags >> 5) & 1;
  const start = 6 - isSingle + [0, 1, 2, 4][flags & 3] + [isSingle, 2, 4, 8][flags >> 6];
  let end = start;
  for (let isLast = false; !isLast; ) {
    const block = bytes[end] | (bytes[end + 1] << 8) | (bytes[end + 2] << 16);
    isLast = (block & 1) === 1;
    // A run is one byte, however long it comes to.
    end += 3 + (((block >> 1) & 3) === 1 ? 1 : block >> 3);
    if (end > bytes.length) throw new Error('cut short');
    if (block >> 3 > LARGEST_BLOCK) throw new Error('a block is too large');
  }
  const window = 32 - Math.clz32(Math.max(size, LARGEST_BLOCK) - 1);
  const frame = new Uint8Array(6 + end - start);
  frame.set([...bytes.subarray(0, 4), 0, (window - 10) << 3]);
  frame.set(bytes.subarray(start, end), 6);
  return { frame, length: end + (flags & 4) };
}

/** Unpacks Zstandard that should come to `size` bytes, a block at a time. `take` may throw to stop it. */
export function unzstd(bytes: Uint8Array, take: (piece: Uint8Array) => void, size: number): void {
  const { frame, length } = firstFrame(bytes, size);
  new Decompress(take).push(frame, true);
  if (length !== bytes.length) throw new Error(length > bytes.length ? 'cut short' : 'more follows its one frame');
}
