import { hasAscii, viewOf } from '../bytes.js';
import { skipId3 } from './id3.js';

export function isFlac(bytes: Uint8Array): boolean {
  return hasAscii(bytes, skipId3(bytes), 'fLaC');
}

/** The length of a FLAC file's sound in seconds. Undefined if its encoder wrote to a pipe, and so could not go back to say. */
export function readFlacDuration(bytes: Uint8Array): number | undefined {
  // Ten bytes into the first block: 20 bits of sample rate, 8 of channels and depth, and 36 that count the samples.
  const at = skipId3(bytes) + 18;
  if (at + 8 > bytes.length) throw new Error('it is a FLAC file that ends inside its header');
  const view = viewOf(bytes);
  const rate = view.getUint32(at) >>> 12;
  if (rate === 0) throw new Error('its FLAC header does not give a sample rate');
  return ((bytes[at + 3] & 15) * 2 ** 32 + view.getUint32(at + 4)) / rate || undefined;
}
