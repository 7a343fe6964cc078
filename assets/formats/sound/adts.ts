// AAC with no container: a run of frames, each with a header of seven bytes.
import { skipId3 } from './id3.js';

const SAMPLE_RATES = [96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350];
const HEADER = 7;
const BLOCK_SAMPLES = 1024;

/** 0 if no frame begins there. */
function sizeOfFrame(bytes: Uint8Array, at: number): number {
  // Twelve set bits, one of version, and 00 for the layer.
  if (at + HEADER > bytes.length || bytes[at] !== 0xff || (bytes[at + 1] & 0xf6) !== 0xf0) return 0;
  const size = ((bytes[at + 3] & 3) << 11) | (bytes[at + 4] << 3) | (bytes[at + 5] >> 5);
  return size >= HEADER && rateOfFrame(bytes, at) ? size : 0;
}

const rateOfFrame = (bytes: Uint8Array, at: number): number => SAMPLE_RATES[(bytes[at + 2] >> 2) & 15];

export function isAdts(bytes: Uint8Array): boolean {
  return sizeOfFrame(bytes, skipId3(bytes)) > 0;
}

/** The length of the sound in seconds. Nothing in the file gives it, so every whole frame is counted. */
export function readAdtsDuration(bytes: Uint8Array): number {
  const start = skipId3(bytes);
  let blocks = 0;
  for (let at = start; ; ) {
    const size = sizeOfFrame(bytes, at);
    if (size === 0 || at + size > bytes.length) break;
    blocks += (bytes[at + 6] & 3) + 1;
    at = skipId3(bytes, at + size);
  }
  if (blocks === 0) throw new Error('it is an AAC file that ends inside its first frame');
  return (blocks * BLOCK_SAMPLES) / rateOfFrame(bytes, start);
}
