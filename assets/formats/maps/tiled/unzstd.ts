import { Decompress } from 'fzstd';
import { hasAscii } from '../../bytes.js';

const MAX_BLOCK_SIZE = 1 << 17;

/**
 * Copies the first frame, and rewrites its header to request a window no larger than `size` needs. fzstd allocates
 * whatever window a header requests, up to 2 GB, but a frame cannot refer back further than its output is long.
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
    // An RLE block stores one byte, whatever its decompressed size.
    end += 3 + (((block >> 1) & 3) === 1 ? 1 : block >> 3);
    if (end > bytes.length) throw new Error('truncated');
    if (block >> 3 > MAX_BLOCK_SIZE) throw new Error('a block is too large');
  }
  const window = 32 - Math.clz32(Math.max(size, MAX_BLOCK_SIZE) - 1);
  const frame = new Uint8Array(6 + end - start);
  frame.set([...bytes.subarray(0, 4), 0, (window - 10) << 3]);
  frame.set(bytes.subarray(start, end), 6);
  return { frame, length: end + (flags & 4) };
}

/** Decompresses Zstandard data of the expected `size`, one block at a time. `onChunk` may throw to stop it. */
export function unzstd(bytes: Uint8Array, onChunk: (chunk: Uint8Array) => void, size: number): void {
  const { frame, length } = firstFrame(bytes, size);
  new Decompress(onChunk).push(frame, true);
  if (length !== bytes.length) throw new Error(length > bytes.length ? 'truncated' : 'extra data follows the frame');
}
