import { spells } from '../bytes.js';
import { isMp3, readMp3Duration } from './mp3.js';
import { isOgg, readOggDuration } from './ogg.js';
import { isWav, readWavDuration } from './wav.js';

export interface SoundHeader {
  /** The extension that suits the content, whatever the file is called. */
  readonly format: string;
  readonly duration: number;
}

function formatOf(bytes: Uint8Array): string | undefined {
  if (isWav(bytes)) return 'wav';
  if (isOgg(bytes)) return spells(bytes, 28, 'OpusHead') ? 'opus' : 'ogg';
  if (spells(bytes, 0, 'fLaC')) return 'flac';
  if (spells(bytes, 4, 'ftyp')) return 'm4a';
  if (spells(bytes, 0, '\x1a\x45\xdf\xa3')) return 'webm';
  if (bytes[0] === 0xff && (bytes[1] & 0xf6) === 0xf0) return 'aac';
  return isMp3(bytes) ? 'mp3' : undefined;
}

/** Tells a sound file's kind from its content, and its length unless that is declared. Errors finish "cannot load ...: ". */
export function readSoundHeader(bytes: Uint8Array, declaredDuration?: number): SoundHeader {
  const format = formatOf(bytes);
  if (!format) throw new Error('it is not a WAV, Ogg, MP3, FLAC, AAC or WebM sound');
  const readers: Record<string, typeof readWavDuration | undefined> = {
    wav: readWavDuration,
    ogg: readOggDuration,
    opus: readOggDuration,
    mp3: readMp3Duration,
  };
  const duration = declaredDuration ?? readers[format]?.(bytes);
  if (duration !== undefined) return { format, duration };
  throw new Error(
    `the length of a ${format} sound is not read from its file. Declare it, as in { src, duration: 1.5 }`,
  );
}
