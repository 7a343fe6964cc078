import { hasAscii, viewOf } from '../bytes.js';
import { skipId3 } from './id3.js';

// Layer III, in kilobits a second, by the four bits of a frame's header.
const MPEG_1_BIT_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_BIT_RATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG_1_SAMPLE_RATES = [44100, 48000, 32000];
// By the version's two bits: MPEG 2.5, none, MPEG 2, MPEG 1.
const RATE_DIVISORS = [4, 0, 2, 1];
/** Random bytes can look like a frame header, so a header counts only if it starts this many frames in a row. */
const MIN_CONSECUTIVE_FRAMES = 3;
const MAX_FIRST_FRAME_OFFSET = 4096;

interface Frame {
  readonly size: number;
  /** In kilobits a second. */
  readonly bitRate: number;
  readonly samples: number;
  readonly rate: number;
  /** The offset from the frame's start at which an encoder would put a Xing or Info header. */
  readonly xingOffset: number;
}

function readFrame(bytes: Uint8Array, offset: number): Frame | undefined {
  // Eleven sync bits, two version bits, and 01 for layer III.
  if (offset + 4 > bytes.length || bytes[offset] !== 0xff || (bytes[offset + 1] & 0xe6) !== 0xe2) return undefined;
  const divisor = RATE_DIVISORS[(bytes[offset + 1] >> 3) & 3];
  const bitRate = (divisor === 1 ? MPEG_1_BIT_RATES : MPEG_2_BIT_RATES)[bytes[offset + 2] >> 4];
  const rate = MPEG_1_SAMPLE_RATES[(bytes[offset + 2] >> 2) & 3] / divisor;
  if (!bitRate || !Number.isFinite(rate)) return undefined;
  const samples = divisor === 1 ? 1152 : 576;
  const mono = bytes[offset + 3] >> 6 === 3;
  const size = Math.floor((samples * bitRate * 125) / rate) + ((bytes[offset + 2] >> 1) & 1);
  return { size, bitRate, samples, rate, xingOffset: 4 + (divisor === 1 ? (mono ? 17 : 32) : mono ? 9 : 17) };
}

function beginsRun(bytes: Uint8Array, from: number): boolean {
  let offset = from;
  for (let count = 0; count < MIN_CONSECUTIVE_FRAMES; count++) {
    const frame = readFrame(bytes, offset);
    if (!frame) return count > 0 && offset === bytes.length;
    offset += frame.size;
  }
  return true;
}

/** Skips tags and stray bytes. Returns -1 if no run of frames starts within `maxDistance` bytes. */
function findRun(bytes: Uint8Array, from: number, maxDistance: number): number {
  let offset = skipId3(bytes, from);
  while (bytes[offset] === 0) offset++;
  for (const end = Math.min(bytes.length, offset + maxDistance); offset < end; offset++)
    if (beginsRun(bytes, offset)) return offset;
  return -1;
}

/**
 * Counts the samples to exclude: a first frame that holds only a Xing, Info or VBRI header, and the encoder delay and
 * padding that a LAME tag declares.
 */
function countSilentSamples(bytes: Uint8Array, start: number, first: Frame): number {
  if (hasAscii(bytes, start + 36, 'VBRI')) return first.samples;
  const xingHeader = start + first.xingOffset;
  if (!hasAscii(bytes, xingHeader, 'Xing') && !hasAscii(bytes, xingHeader, 'Info')) return 0;
  // Four flags say which of four fields follow. Next is the encoder's name, and 21 bytes later two 12-bit counts.
  const name = [4, 4, 100, 4].reduce(
    (offset, size, flag) => offset + ((bytes[xingHeader + 7] >> flag) & 1) * size,
    xingHeader + 8,
  );
  if (!['LAME', 'Lavf', 'Lavc'].some((encoder) => hasAscii(bytes, name, encoder))) return first.samples;
  const delay = (bytes[name + 21] << 4) | (bytes[name + 22] >> 4);
  const padding = ((bytes[name + 22] & 15) << 8) | bytes[name + 23];
  return first.samples + delay + padding;
}

export function isMp3(bytes: Uint8Array): boolean {
  return findRun(bytes, 0, MAX_FIRST_FRAME_OFFSET) >= 0;
}

/** The duration in seconds. Every frame is counted, so it is exact for a variable bit rate too. */
export function readMp3Duration(bytes: Uint8Array): number {
  const start = findRun(bytes, 0, MAX_FIRST_FRAME_OFFSET);
  const first = start < 0 ? undefined : readFrame(bytes, start);
  if (!first) throw new Error('it holds no MP3 frames');
  let samples = -countSilentSamples(bytes, start, first);
  for (let offset = start; offset >= 0; ) {
    const frame = readFrame(bytes, offset);
    samples += frame?.samples ?? 0;
    offset = frame ? offset + frame.size : findRun(bytes, offset, bytes.length);
  }
  return Math.max(0, samples) / first.rate;
}

/** The frame count in a Xing, Info or VBRI header, plus one for the frame that holds the header. */
function readFrameCount(bytes: Uint8Array, start: number, { xingOffset }: Frame): number | undefined {
  const xingHeader = start + xingOffset;
  if (start + 54 > bytes.length) return undefined;
  if (hasAscii(bytes, start + 36, 'VBRI')) return viewOf(bytes).getUint32(start + 50) + 1;
  const hasCount =
    (hasAscii(bytes, xingHeader, 'Xing') || hasAscii(bytes, xingHeader, 'Info')) && bytes[xingHeader + 7] & 1;
  return hasCount ? viewOf(bytes).getUint32(xingHeader + 8) + 1 : undefined;
}

/** The duration from only the file's start and size. Undefined for a variable bit rate without a frame count. */
export function estimateMp3Duration(head: Uint8Array, fileSize: number): number | undefined {
  const start = findRun(head, 0, MAX_FIRST_FRAME_OFFSET);
  const first = start < 0 ? undefined : readFrame(head, start);
  if (!first) return undefined;
  let frames = readFrameCount(head, start, first);
  for (let offset = start; frames === undefined; ) {
    const frame = readFrame(head, offset);
    if (offset + 4 > head.length)
      frames = Math.round(((fileSize - start) * first.rate) / (125 * first.bitRate * first.samples));
    else if (frame?.bitRate === first.bitRate) offset += frame.size;
    else return undefined;
  }
  return Math.max(0, frames * first.samples - countSilentSamples(head, start, first)) / first.rate;
}
