// Finds a long sound's length from a few small parts of its file.
import { hasAscii } from '../bytes.js';
import { readFlacDuration } from './flac.js';
import { skipId3 } from './id3.js';
import { isFragmented, readBoxHeader, readM4aDuration } from './m4a.js';
import { estimateMp3Duration } from './mp3.js';
import { readOggDuration } from './ogg.js';
import { readSoundHeader, type SoundFormat, type SoundHeader, soundFormatOf } from './sound-header.js';
import { readWavDuration } from './wav.js';
import { readWebmDuration } from './webm.js';

/** In bytes. The largest Ogg page fits in it. */
export const CHUNK_SIZE = 65536;
const MOST_BOXES = 16;

export interface PartialFile {
  readonly size: number;
  /** Gives just these bytes, or fewer at the file's end, so that the length does not depend on what a server sends. */
  read(first: number, count: number): Promise<Uint8Array>;
}

/** A header that does not fit in its window is not a fault of the file. */
function ifItFits(read: () => number | undefined): number | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The index of an MP4 file is often at its end, after the sound. */
async function measureM4a(file: PartialFile): Promise<number | undefined> {
  for (let at = 0, count = 0; at < file.size && count < MOST_BOXES; count++) {
    const start = await file.read(at, 16);
    const box = readBoxHeader(start, 0);
    if (!box) break;
    if (hasAscii(start, 4, 'moov')) {
      const index = await file.read(at, Math.min(box.size, file.size - at));
      return isFragmented(index) ? undefined : readM4aDuration(index);
    }
    at += box.size;
  }
  return undefined;
}

async function measure(format: SoundFormat, head: Uint8Array, file: PartialFile): Promise<number | undefined> {
  if (format === 'm4a') return measureM4a(file);
  if (format === 'wav') return ifItFits(() => readWavDuration(head, file.size));
  if (format === 'mp3') return estimateMp3Duration(head, file.size);
  if (format === 'flac') return readFlacDuration(head);
  if (format === 'webm') return readWebmDuration(head, false);
  if (format === 'aac') return undefined;
  const tail = await file.read(file.size - CHUNK_SIZE, CHUNK_SIZE);
  return ifItFits(() => readOggDuration(head, tail));
}

/** As `readSoundHeader`. It reads all of a file only if that is small, or says its length nowhere. */
export async function readStreamHeader(whole: PartialFile, declaredDuration?: number): Promise<SoundHeader> {
  const tagSize = skipId3(await whole.read(0, CHUNK_SIZE));
  const file: PartialFile = { size: whole.size - tagSize, read: (first, count) => whole.read(tagSize + first, count) };
  if (file.size > CHUNK_SIZE) {
    const head = await file.read(0, CHUNK_SIZE);
    const format = soundFormatOf(head);
    const duration = format && (declaredDuration ?? (await measure(format, head, file)));
    if (format && duration !== undefined) return { format, duration };
  }
  return readSoundHeader(await whole.read(0, whole.size), declaredDuration);
}
