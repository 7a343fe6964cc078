import { hasAscii, viewOf } from '../bytes.js';
import { skipId3 } from './id3.js';

// Layer III, in kilobits a second, by the four bits of a frame's header.
const MPEG_1_BIT_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_BIT_RATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG_1_SAMPLE_RATES = [44100, 48000, 32000];
// By the version's two bits: MPEG 2.5, none, MPEG 2, MPEG 1.
const RATE_DIVISORS = [4, 0, 2, 1];
/** Any long run of bytes holds something like a header, so one counts only as the first of this many in a row. */
const FRAMES_TO_BELIEVE = 3;
const FURTHEST_FIRST_FRAME = 4096;

interface Frame {
  readonly size: number;
  /** In kilobits a second. */
  readonly bitRate: number;
  readonly samples: number;
  readonly rate: number;
  /** Where, from the frame's start, an encoder would put its own notes. */
  readonly notesAt: number;
}

function readFrame(bytes: Uint8Array, at: number): Frame | undefined {
  // Eleven set bits, two of version, and 01 for layer III.
  if (at + 4 > bytes.length || bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2) return undefined;
  const divisor = RATE_DIVISORS[(bytes[at + 1] >> 3) & 3];
  const bitRate = (divisor === 1 ? MPEG_1_BIT_RATES : MPEG_2_BIT_RATES)[bytes[at + 2] >> 4];
  const rate = MPEG_1_SAMPLE_RATES[(bytes[at + 2] >> 2) & 3] / divisor;
  if (!bitRate || !Number.isFinite(rate)) return undefined;
  const samples = divisor === 1 ? 1152 : 576;
  const mono = bytes[at + 3] >> 6 === 3;
  const size = Math.floor((samples * bitRate * 125) / rate) + ((bytes[at + 2] >> 1) & 1);
  return { size, bitRate, samples, rate, notesAt: 4 + (divisor === 1 ? (mono ? 17 : 32) : mono ? 9 : 17) };
}

function beginsRun(bytes: Uint8Array, from: number): boolean {
  let at = from;
  for (let count = 0; count < FRAMES_TO_BELIEVE; count++) {
    const frame = readFrame(bytes, at);
    if (!frame) return count > 0 && at === bytes.length;
    at += frame.size;
  }
  return true;
}

/** Passes over tags and stray bytes. Returns -1 if no run of frames begins within reach. */
function findRun(bytes: Uint8Array, from: number, reach: number): number {
  let at = skipId3(bytes, from);
  while (bytes[at] === 0) at++;
  for (const end = Math.min(bytes.length, at + reach); at < end; at++) if (beginsRun(bytes, at)) return at;
  return -1;
}

/** The samples that are not sound: a first frame that holds only the encoder's notes, and the padding they tell of. */
function countSilentSamples(bytes: Uint8Array, start: number, first: Frame): number {
  if (hasAscii(bytes, start + 36, 'VBRI')) return first.samples;
  const notes = start + first.notesAt;
  if (!hasAscii(bytes, notes, 'Xing') && !hasAscii(bytes, notes, 'Info')) return 0;
  // Four flags say which of four fields follow. After them comes the encoder's name, and 21 bytes on, two 12-bit counts.
  const name = [4, 4, 100, 4].reduce((at, size, flag) => at + ((bytes[notes + 7] >> flag) & 1) * size, notes + 8);
  if (!['LAME', 'Lavf', 'Lavc'].some((encoder) => hasAscii(bytes, name, encoder))) return first.samples;
  const delay = (bytes[name + 21] << 4) | (bytes[name + 22] >> 4);
  const padding = ((bytes[name + 22] & 15) << 8) | bytes[name + 23];
  return first.samples + delay + padding;
}

export function isMp3(bytes: Uint8Array): boolean {
  return findRun(bytes, 0, FURTHEST_FIRST_FRAME) >= 0;
}

/** The length of an MP3 file's sound in seconds. Every frame is counted, so a varying bit rate does no harm. */
export function readMp3Duration(bytes: Uint8Array): number {
  const start = findRun(bytes, 0, FURTHEST_FIRST_FRAME);
  const first = start < 0 ? undefined : readFrame(bytes, start);
  if (!first) throw new Error('it holds no MP3 frames');
  let samples = -countSilentSamples(bytes, start, first);
  for (let at = start; at >= 0; ) {
    const frame = readFrame(bytes, at);
    samples += frame?.samples ?? 0;
    at = frame ? at + frame.size : findRun(bytes, at, bytes.length);
  }
  return Math.max(0, samples) / first.rate;
}

/** The frames that an encoder's notes count, with the one that holds the notes. */
function readFrameCount(bytes: Uint8Array, start: number, { notesAt }: Frame): number | undefined {
  const notes = start + notesAt;
  if (start + 54 > bytes.length) return undefined;
  if (hasAscii(bytes, start + 36, 'VBRI')) return viewOf(bytes).getUint32(start + 50) + 1;
  const hasCount = (hasAscii(bytes, notes, 'Xing') || hasAscii(bytes, notes, 'Info')) && bytes[notes + 7] & 1;
  return hasCount ? viewOf(bytes).getUint32(notes + 8) + 1 : undefined;
}

/** The same from the file's start and size. Undefined if its bit rate varies and it has no notes to give a count. */
export function estimateMp3Duration(head: Uint8Array, fileSize: number): number | undefined {
  const start = findRun(head, 0, FURTHEST_FIRST_FRAME);
  const first = start < 0 ? undefined : readFrame(head, start);
  if (!first) return undefined;
  let frames = readFrameCount(head, start, first);
  for (let at = start; frames === undefined; ) {
    const frame = readFrame(head, at);
    if (at + 4 > head.length)
      frames = Math.round(((fileSize - start) * first.rate) / (125 * first.bitRate * first.samples));
    else if (frame?.bitRate === first.bitRate) at += frame.size;
    else return undefined;
  }
  return Math.max(0, frames * first.samples - countSilentSamples(head, start, first)) / first.rate;
}
