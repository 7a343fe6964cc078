import { hasAscii, viewOf } from '../bytes.js';

export function isWav(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 0, 'RIFF') && hasAscii(bytes, 8, 'WAVE');
}

/** The duration in seconds. The start of the file is enough if `fileSize` is given. */
export function readWavDuration(bytes: Uint8Array, fileSize = bytes.length): number {
  const view = viewOf(bytes);
  let bytesPerSecond = 0;
  for (let offset = 12; offset + 8 <= bytes.length; ) {
    const size = view.getUint32(offset + 4, true);
    const remaining = fileSize - offset - 8;
    if (hasAscii(bytes, offset, 'fmt ') && offset + 20 <= bytes.length)
      bytesPerSecond = view.getUint32(offset + 16, true);
    if (hasAscii(bytes, offset, 'data')) {
      if (bytesPerSecond === 0) throw new Error('its WAV header does not give a data rate');
      // A streaming recorder cannot know the size, and writes 0 or the maximum value.
      return (size === 0 || size > remaining ? remaining : size) / bytesPerSecond;
    }
    offset += 8 + size + (size % 2);
  }
  throw new Error('it is a WAV file that ends before its sound begins');
}
