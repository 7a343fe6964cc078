// Finds a long sound's duration from a few small parts of its file.
import { hasAscii } from '../bytes.js';
import { readFlacDuration } from './flac.js';
import { skipId3 } from './id3.js';
import { isFragmented, readBoxHeader, readM4aDuration } from './m4a.js';
import { estimateMp3Duration } from './mp3.js';
import { hasOggSound, readOggDurationFromEnds } from './ogg.js';
import { readSoundHeader, type SoundFormat, type SoundHeader, soundFormatOf } from './sound-header.js';
import { readWavDuration } from './wav.js';
import { readWebmDuration } from './webm.js';

/** In bytes. The largest Ogg page fits in it. */
export const CHUNK_SIZE = 65536;
const MAX_BOXES = 16;

export interface PartialFile {
  readonly size: number;
  /**
   * Returns exactly these bytes, or fewer at the end of the file, so that the duration does not depend on whether the
   * server supports ranges.
   */
  read(first: number, count: number): Promise<Uint8Array>;
}

/** A header that does not fit in the chunk is not an error. The caller then reads the whole file. */
function tryRead(read: () => number | undefined): number | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Skips from box to box, because the `moov` box is often at the end of the file, after the audio. */
async function measureM4a(file: PartialFile): Promise<number | undefined> {
  for (let offset = 0, count = 0; offset < file.size && count < MAX_BOXES; count++) {
    const start = await file.read(offset, 16);
    const box = readBoxHeader(start, 0);
    if (!box) break;
    if (hasAscii(start, 4, 'moov')) {
      const movieBox = await file.read(offset, Math.min(box.size, file.size - offset));
      return isFragmented(movieBox) ? undefined : readM4aDuration(movieBox);
    }
    offset += box.size;
  }
  return undefined;
}

async function measureOgg(firstChunk: Uint8Array, file: PartialFile): Promise<number | undefined> {
  let head = firstChunk;
  while (!hasOggSound(head)) {
    if (head.length * 4 >= file.size) return undefined;
    const { length } = head;
    head = await file.read(0, length * 4);
    if (head.length <= length) return undefined;
  }
  return readOggDurationFromEnds(head, await file.read(file.size - CHUNK_SIZE, CHUNK_SIZE), file.size);
}

async function measure(format: SoundFormat, head: Uint8Array, file: PartialFile): Promise<number | undefined> {
  if (format === 'm4a') return measureM4a(file);
  if (format === 'wav') return tryRead(() => readWavDuration(head, file.size));
  if (format === 'mp3') return estimateMp3Duration(head, file.size);
  if (format === 'flac') return readFlacDuration(head);
  if (format === 'webm') return readWebmDuration(head, false);
  return format === 'aac' ? undefined : measureOgg(head, file);
}

/** Like `readSoundHeader`, but reads the whole file only if it is small or does not store its duration. */
export async function readStreamHeader(wholeFile: PartialFile, declaredDuration?: number): Promise<SoundHeader> {
  const tagSize = skipId3(await wholeFile.read(0, CHUNK_SIZE));
  const file: PartialFile = {
    size: wholeFile.size - tagSize,
    read: (first, count) => wholeFile.read(tagSize + first, count),
  };
  if (file.size > CHUNK_SIZE) {
    const head = await file.read(0, CHUNK_SIZE);
    const format = soundFormatOf(head);
    const duration = format && (declaredDuration ?? (await measure(format, head, file)));
    if (format && duration !== undefined) return { format, duration };
  }
  return readSoundHeader(await wholeFile.read(0, wholeFile.size), declaredDuration);
}
