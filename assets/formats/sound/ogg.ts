import { hasAscii, viewOf } from '../bytes.js';

// An Ogg page has "OggS", a version, flags, a 64-bit sample count (the granule position) at byte 6, the stream's serial
// number at 14, and a segment count at 26. The size of each segment follows, and then their bytes.
const PAGE_HEADER = 27;
const OPUS_RATE = 48000;

interface Stream {
  readonly rate: number;
  readonly preSkip: number;
  samples: number;
}

export function isOgg(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 0, 'OggS');
}

function readStreamHeader(bytes: Uint8Array, offset: number): Stream | undefined {
  const view = viewOf(bytes);
  if (offset + 16 > bytes.length) return undefined;
  if (hasAscii(bytes, offset, '\x01vorbis')) return { rate: view.getUint32(offset + 12, true), preSkip: 0, samples: 0 };
  if (hasAscii(bytes, offset, 'OpusHead'))
    return { rate: OPUS_RATE, preSkip: view.getUint16(offset + 10, true), samples: 0 };
  return undefined;
}

/** The end of the complete page that starts at `offset`, or 0 if there is none. */
function endOfPage(bytes: Uint8Array, offset: number): number {
  if (offset + PAGE_HEADER > bytes.length || !hasAscii(bytes, offset, 'OggS\0')) return 0;
  const body = offset + PAGE_HEADER + bytes[offset + 26];
  const end = bytes.subarray(offset + PAGE_HEADER, body).reduce((sum, size) => sum + size, body);
  return end > bytes.length ? 0 : end;
}

/**
 * The duration in seconds of the first Vorbis or Opus stream. The start of the file is enough, if `tail` holds its last
 * page.
 */
export function readOggDuration(bytes: Uint8Array, tail?: Uint8Array): number {
  let stream: Stream | undefined;
  let streamNumber = 0;
  for (const part of tail ? [bytes, tail] : [bytes]) {
    const view = viewOf(part);
    for (let offset = 0; offset >= 0 && offset < part.length; ) {
      const end = endOfPage(part, offset);
      if (end && !stream) {
        stream = readStreamHeader(part, offset + PAGE_HEADER + part[offset + 26]);
        streamNumber = view.getUint32(offset + 14, true);
      } else if (end && stream && view.getUint32(offset + 14, true) === streamNumber) {
        // The count is -1 for a page on which no packet ends.
        stream.samples = Math.max(stream.samples, Number(view.getBigInt64(offset + 6, true)));
      }
      offset = end || part.indexOf(0x4f, offset + 1);
    }
  }
  if (!stream?.rate) throw new Error('it is an Ogg file with no Vorbis or Opus sound in it');
  return Math.max(0, stream.samples - stream.preSkip) / stream.rate;
}
