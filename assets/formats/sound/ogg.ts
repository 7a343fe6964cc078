import { hasAscii, viewOf } from '../bytes.js';

// A page: "OggS", version, flags, a 64-bit sample count at 6, the stream's number at 14, then at 26 a count of
// segments, the size of each, and their bytes.
const PAGE_HEADER = 27;
const OPUS_RATE = 48000;

interface Stream {
  readonly rate: number;
  readonly skipped: number;
  samples: number;
}

export function isOgg(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 0, 'OggS');
}

function readStreamHeader(bytes: Uint8Array, at: number): Stream | undefined {
  const view = viewOf(bytes);
  if (at + 16 > bytes.length) return undefined;
  if (hasAscii(bytes, at, '\x01vorbis')) return { rate: view.getUint32(at + 12, true), skipped: 0, samples: 0 };
  if (hasAscii(bytes, at, 'OpusHead')) return { rate: OPUS_RATE, skipped: view.getUint16(at + 10, true), samples: 0 };
  return undefined;
}

/** Where a whole page that begins at `at` ends, or 0 if there is none. */
function endOfPage(bytes: Uint8Array, at: number): number {
  if (at + PAGE_HEADER > bytes.length || !hasAscii(bytes, at, 'OggS\0')) return 0;
  const body = at + PAGE_HEADER + bytes[at + 26];
  const end = bytes.subarray(at + PAGE_HEADER, body).reduce((sum, size) => sum + size, body);
  return end > bytes.length ? 0 : end;
}

/**
 * The length in seconds of the first Vorbis or Opus stream in an Ogg file. The file's start will do, with a `tail` that
 * holds its last page.
 */
export function readOggDuration(bytes: Uint8Array, tail?: Uint8Array): number {
  let stream: Stream | undefined;
  let streamNumber = 0;
  for (const part of tail ? [bytes, tail] : [bytes]) {
    const view = viewOf(part);
    for (let at = 0; at >= 0 && at < part.length; ) {
      const end = endOfPage(part, at);
      if (end && !stream) {
        stream = readStreamHeader(part, at + PAGE_HEADER + part[at + 26]);
        streamNumber = view.getUint32(at + 14, true);
      } else if (end && stream && view.getUint32(at + 14, true) === streamNumber) {
        // A page on which no packet ends counts -1.
        stream.samples = Math.max(stream.samples, Number(view.getBigInt64(at + 6, true)));
      }
      at = end || part.indexOf(0x4f, at + 1);
    }
  }
  if (!stream?.rate) throw new Error('it is an Ogg file with no Vorbis or Opus sound in it');
  return Math.max(0, stream.samples - stream.skipped) / stream.rate;
}
