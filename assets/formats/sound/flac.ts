import { hasAscii, viewOf } from '../bytes.js';
import { skipId3 } from './id3.js';

export function isFlac(bytes: Uint8Array): boolean {
  return hasAscii(bytes, skipId3(bytes), 'fLaC');
}

/** The duration in seconds. Undefined if the encoder wrote to a pipe, and so could not fill in the sample count. */
export function readFlacDuration(bytes: Uint8Array): number | undefined {
  // Ten bytes into STREAMINFO: 20 bits of sample rate, 8 of channels and bit depth, and 36 of sample count.
  const offset = skipId3(bytes) + 18;
  if (offset + 8 > bytes.length) throw new Error('it is a FLAC file that ends inside its header');
  const view = viewOf(bytes);
  const rate = view.getUint32(offset) >>> 12;
  if (rate === 0) throw new Error('its FLAC header does not give a sample rate');
  return ((bytes[offset + 3] & 15) * 2 ** 32 + view.getUint32(offset + 4)) / rate || undefined;
}
