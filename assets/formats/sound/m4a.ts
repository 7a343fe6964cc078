// An MP4 file is a tree of boxes, each with a size and a four-letter type.
import { hasAscii, viewOf } from '../bytes.js';

export function isM4a(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 4, 'ftyp');
}

/** The sizes of the box at `offset`, and of its header. A size of `Infinity` runs to the end of the file. */
export function readBoxHeader(bytes: Uint8Array, offset: number): { size: number; header: number } | undefined {
  if (offset + 8 > bytes.length) return undefined;
  const sizeField = viewOf(bytes).getUint32(offset);
  if (sizeField === 1 && offset + 16 > bytes.length) return undefined;
  const [size, header] =
    sizeField === 1 ? [Number(viewOf(bytes).getBigUint64(offset + 8)), 16] : [sizeField || Infinity, 8];
  return size >= header ? { size, header } : undefined;
}

/** The contents of the boxes at a path such as `'mdia/hdlr'`. */
function find(bytes: Uint8Array, path: string): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (let offset = 0, box = readBoxHeader(bytes, 0); box; offset += box.size, box = readBoxHeader(bytes, offset))
    if (hasAscii(bytes, offset + 4, path.slice(0, 4)))
      found.push(bytes.subarray(offset + box.header, offset + box.size));
  return path.length > 4 ? found.flatMap((inside) => find(inside, path.slice(5))) : found;
}

/** Reads a big-endian integer of `count` bytes, or 0 if the box is too short. */
function numberAt(box: Uint8Array | undefined, offset: number, count = 4): number {
  if (!box || offset + count > box.length) return 0;
  return box.subarray(offset, offset + count).reduce((sum, byte) => sum * 256 + byte, 0);
}

/** Times take eight bytes in a version 1 box. In a header, the timescale or the track id follows two dates. */
const widthOf = (box: Uint8Array | undefined): number => (box?.[0] === 1 ? 8 : 4);
const afterDates = (box: Uint8Array | undefined): number => 4 + 2 * widthOf(box);

/**
 * The duration of an edit list (`elst`), in the movie's timescale. It excludes the encoder's padding. It also excludes
 * empty edits, whose media time is -1: they delay the track, and decoders give no samples for them.
 */
function sumEdits(list: Uint8Array | undefined): number {
  const width = widthOf(list);
  let sum = 0;
  for (let offset = 8; offset < (list?.length ?? 0); offset += 2 * width + 4)
    if (numberAt(list, offset + width, 1) < 0x80) sum += numberAt(list, offset, width);
  return sum;
}

/** The duration of a track run (`trun`), in the track's timescale. Its flags say which fields are present. */
function sumRun(run: Uint8Array, defaultTicks: number): number {
  const [flags, count] = [numberAt(run, 1, 3), numberAt(run, 4)];
  if (!(flags & 0x100)) return count * defaultTicks;
  const sizeOf = (...bits: number[]): number => 4 * bits.filter((bit) => flags & bit).length;
  const [first, stride] = [8 + sizeOf(1, 4), sizeOf(0x100, 0x200, 0x400, 0x800)];
  let sum = 0;
  for (let offset = first; offset < Math.min(first + count * stride, run.length); offset += stride)
    sum += numberAt(run, offset);
  return sum;
}

/** The duration of the samples in `stts`, which lists pairs of a count and a duration, in the track's timescale. */
function sumSamples(track: Uint8Array): number {
  const [table] = find(track, 'mdia/minf/stbl/stts');
  let sum = 0;
  for (let offset = 8; offset < (table?.length ?? 0); offset += 8)
    sum += numberAt(table, offset) * numberAt(table, offset + 4);
  return sum;
}

/** The duration of all fragments. A live recorder writes them after a header that cannot know their duration. */
function sumFragments(bytes: Uint8Array, trackId: number): number {
  const defaults = find(bytes, 'moov/mvex/trex').find((box) => numberAt(box, 4) === trackId);
  let sum = 0;
  for (const fragment of find(bytes, 'moof/traf')) {
    const [header] = find(fragment, 'tfhd');
    const flags = numberAt(header, 1, 3);
    const defaultDuration =
      flags & 8 ? numberAt(header, 8 + (flags & 1 ? 8 : 0) + (flags & 2 ? 4 : 0)) : numberAt(defaults, 12);
    if (numberAt(header, 4) === trackId) for (const run of find(fragment, 'trun')) sum += sumRun(run, defaultDuration);
  }
  return sum;
}

/** Whether the duration has to be read from fragments. `bytes` must contain the `moov` box. */
export function isFragmented(bytes: Uint8Array): boolean {
  return find(bytes, 'moov/mvex').length > 0;
}

/** The duration of the first audio track, in seconds. The `moov` box is enough, unless the file is fragmented. */
export function readM4aDuration(bytes: Uint8Array): number | undefined {
  const track = find(bytes, 'moov/trak').find((candidate) =>
    find(candidate, 'mdia/hdlr').some((box) => hasAscii(box, 8, 'soun')),
  );
  if (!track) throw new Error('it is an MP4 file with no sound track, or it is truncated');
  const [[movieHeader], [trackHeader], [mediaHeader]] = [
    find(bytes, 'moov/mvhd'),
    find(track, 'tkhd'),
    find(track, 'mdia/mdhd'),
  ];
  const rate = numberAt(mediaHeader, afterDates(mediaHeader));
  if (rate === 0) throw new Error('its MP4 header does not give a sample rate');
  if (isFragmented(bytes))
    return (
      (sumSamples(track) + sumFragments(bytes, numberAt(trackHeader, afterDates(trackHeader)))) / rate || undefined
    );
  const edited = sumEdits(find(track, 'edts/elst')[0]) / numberAt(movieHeader, afterDates(movieHeader));
  return edited > 0 && edited < Infinity ? edited : sumSamples(track) / rate || undefined;
}
