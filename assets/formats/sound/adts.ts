// ADTS is AAC without a container: a sequence of frames, each with a seven-byte header.
import { skipId3 } from './id3.js';

const SAMPLE_RATES = [96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350];
const HEADER_SIZE = 7;
const BLOCK_SAMPLES = 1024;

/** Returns 0 if no frame starts at the offset. */
function sizeOfFrame(bytes: Uint8Array, offset: number): number {
  // Twelve sync bits, one version bit, and 00 for the layer.
  if (offset + HEADER_SIZE > bytes.length || bytes[offset] !== 0xff || (bytes[offset + 1] & 0xf6) !== 0xf0) return 0;
  const size = ((bytes[offset + 3] & 3) << 11) | (bytes[offset + 4] << 3) | (bytes[offset + 5] >> 5);
  return size >= HEADER_SIZE && rateOfFrame(bytes, offset) ? size : 0;
}

const rateOfFrame = (bytes: Uint8Array, offset: number): number => SAMPLE_RATES[(bytes[offset + 2] >> 2) & 15];

export function isAdts(bytes: Uint8Array): boolean {
  return sizeOfFrame(bytes, skipId3(bytes)) > 0;
}

/** The duration in seconds. The file does not store it, so every complete frame is counted. */
export function readAdtsDuration(bytes: Uint8Array): number {
  const start = skipId3(bytes);
  let blocks = 0;
  for (let offset = start; ; ) {
    const size = sizeOfFrame(bytes, offset);
    if (size === 0 || offset + size > bytes.length) break;
    blocks += (bytes[offset + 6] & 3) + 1;
    offset = skipId3(bytes, offset + size);
  }
  if (blocks === 0) throw new Error('it is an AAC file that ends inside its first frame');
  return (blocks * BLOCK_SAMPLES) / rateOfFrame(bytes, start);
}
