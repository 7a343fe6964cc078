import { hasAscii } from '../bytes.js';

/** Where the ID3 tags at `from` end. That may be beyond the bytes, since a tag can hold a large picture. */
export function skipId3(bytes: Uint8Array, from = 0): number {
  let at = from;
  while (hasAscii(bytes, at, 'ID3')) {
    // The size is four bytes of seven bits each, and a flag says that a footer follows.
    const size = bytes.subarray(at + 6, at + 10).reduce((sum, byte) => sum * 128 + (byte & 127), 0);
    at += size + (bytes[at + 5] & 16 ? 20 : 10);
  }
  return at;
}
