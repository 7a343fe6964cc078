import { hasAscii } from '../bytes.js';

/** Whether the bytes start like an Aseprite file: its size, a magic number, and a colour depth of 8, 16 or 32. */
export function isAsepriteFile(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 4, '\xe0\xa5') && [8, 16, 32].includes(bytes[12]) && bytes[13] === 0;
}
