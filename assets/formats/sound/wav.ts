import { hasAscii, viewOf } from '../bytes.js';

export function isWav(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 0, 'RIFF') && hasAscii(bytes, 8, 'WAVE');
}

/** The length of a WAV file's sound in seconds. Given the file's size, its start is enough. */
export function readWavDuration(bytes: Uint8Array, fileSize = bytes.length): number {
  const view = viewOf(bytes);
  let bytesPerSecond = 0;
  for (let at = 12; at + 8 <= bytes.length; ) {
    const size = view.getUint32(at + 4, true);
    const rest = fileSize - at - 8;
    if (hasAscii(bytes, at, 'fmt ') && at + 20 <= bytes.length) bytesPerSecond = view.getUint32(at + 16, true);
    if (hasAscii(bytes, at, 'data')) {
      if (bytesPerSecond === 0) throw new Error('its WAV header does not give a data rate');
      // A recorder that streams cannot know the size, and leaves 0 or the largest number there.
      return (size === 0 || size > rest ? rest : size) / bytesPerSecond;
    }
    at += 8 + size + (size % 2);
  }
  throw new Error('it is a WAV file that ends before its sound begins');
}
