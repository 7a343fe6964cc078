import { hasAscii } from '../bytes.js';

/** The offset after the ID3 tags at `from`. It may be past the end of `bytes`, since a tag can hold a large image. */
export function skipId3(bytes: Uint8Array, from = 0): number {
  let offset = from;
  while (hasAscii(bytes, offset, 'ID3')) {
    // The size is four bytes of seven bits each, and a flag says that a footer follows.
    const size = bytes.subarray(offset + 6, offset + 10).reduce((sum, byte) => sum * 128 + (byte & 127), 0);
    offset += size + (bytes[offset + 5] & 16 ? 20 : 10);
  }
  return offset;
}
