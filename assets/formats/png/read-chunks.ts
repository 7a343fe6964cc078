import { viewOf } from '../bytes.js';

const SIGNATURE_SIZE = 8;

/** Returns the contents of a PNG file's chunks by type, in the order of each type's first chunk. */
export function readChunks(file: Uint8Array): Map<string, Uint8Array[]> {
  const view = viewOf(file);
  const chunks = new Map<string, Uint8Array[]>();
  // A chunk is a length, a type, the contents and a checksum.
  for (let at = SIGNATURE_SIZE; !chunks.has('IEND'); ) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > file.length) throw new RangeError('the file ends inside a chunk');
    const type = String.fromCharCode(...file.subarray(at + 4, at + 8));
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(file.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}
