import { hasAscii } from '../bytes.js';
import { isAdts, readAdtsDuration } from './adts.js';
import { isFlac, readFlacDuration } from './flac.js';
import { isM4a, readM4aDuration } from './m4a.js';
import { isMp3, readMp3Duration } from './mp3.js';
import { isOgg, readOggDuration } from './ogg.js';
import { isWav, readWavDuration } from './wav.js';
import { isWebm, readWebmDuration } from './webm.js';

/** In detection order. MP3 is last because it has the weakest signature. */
const FORMATS = {
  wav: [isWav, readWavDuration],
  opus: [(bytes: Uint8Array) => isOgg(bytes) && hasAscii(bytes, 28, 'OpusHead'), readOggDuration],
  ogg: [isOgg, readOggDuration],
  flac: [isFlac, readFlacDuration],
  m4a: [isM4a, readM4aDuration],
  webm: [isWebm, readWebmDuration],
  aac: [isAdts, readAdtsDuration],
  mp3: [isMp3, readMp3Duration],
} as const;

/** The extension that matches a file's content, regardless of its name. */
export type SoundFormat = keyof typeof FORMATS;

export interface SoundHeader {
  readonly format: SoundFormat;
  readonly duration: number;
}

export function soundFormatOf(bytes: Uint8Array): SoundFormat | undefined {
  return (Object.keys(FORMATS) as SoundFormat[]).find((format) => FORMATS[format][0](bytes));
}

/**
 * Detects a sound file's format, and reads its duration unless one is declared. Error messages are appended to "cannot
 * load ...: ".
 */
export function readSoundHeader(bytes: Uint8Array, declaredDuration?: number): SoundHeader {
  const format = soundFormatOf(bytes);
  if (!format) throw new Error('it is not a WAV, Ogg, MP3, FLAC, AAC, M4A or WebM sound');
  const duration = declaredDuration ?? FORMATS[format][1](bytes);
  if (duration !== undefined) return { format, duration };
  throw new Error(`its ${format} header does not give its length. Declare it, as in { src, duration: 1.5 }`);
}
