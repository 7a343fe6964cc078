/** Whether the bytes at `offset` match this text, which has one character per byte. */
export function hasAscii(bytes: Uint8Array, offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[offset + index] !== text.charCodeAt(index)) return false;
  return true;
}

/** Returns the bytes if they are a PNG file, from which a hit mask can be made. */
export function asPng(bytes: Uint8Array): Uint8Array | undefined {
  return hasAscii(bytes, 0, '\x89PNG') ? bytes : undefined;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
