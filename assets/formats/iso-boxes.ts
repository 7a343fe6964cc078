// Walks the boxes of the ISO base media file format, which MP4 and AVIF share.
import { viewOf } from './bytes.js';

export interface Box {
  readonly name: string;
  /** A view of the file, without the box's size and name. */
  readonly body: Uint8Array;
}

/** A box that runs past the end is cut short. */
export function listBoxes(bytes: Uint8Array = new Uint8Array(0)): Box[] {
  const view = viewOf(bytes);
  const boxes: Box[] = [];
  for (let offset = 0; offset + 8 <= bytes.length; ) {
    const sizeField = view.getUint32(offset);
    const isLarge = sizeField === 1 && offset + 16 <= bytes.length;
    const size = isLarge ? Number(view.getBigUint64(offset + 8)) : sizeField || bytes.length - offset;
    const name = String.fromCharCode(...bytes.subarray(offset + 4, offset + 8));
    boxes.push({ name, body: bytes.subarray(offset + (isLarge ? 16 : 8), offset + size) });
    offset += Math.max(size, 8);
  }
  return boxes;
}

/** Returns the body of the first box at a path of nested boxes. */
export function findBox(bytes: Uint8Array | undefined, ...path: string[]): Uint8Array | undefined {
  return path.reduce((parent, wanted) => listBoxes(parent).find(({ name }) => name === wanted)?.body, bytes);
}

/** Reads an unsigned big-endian integer. Bytes that are missing are left out. */
export function readUnsigned(bytes: Uint8Array | undefined, offset: number, length: number): number {
  return bytes?.subarray(offset, offset + length).reduce((sum, byte) => sum * 256 + byte, 0) ?? 0;
}
