// An MP4 file is a tree of boxes, each with its size and a name of four letters.
import { hasAscii, viewOf } from '../bytes.js';

export function isM4a(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 4, 'ftyp');
}

/** The sizes of the box at `at`, and of its header. A size of `Infinity` runs to the end of the file. */
export function readBoxHeader(bytes: Uint8Array, at: number): { size: number; header: number } | undefined {
  if (at + 8 > bytes.length) return undefined;
  const short = viewOf(bytes).getUint32(at);
  if (short === 1 && at + 16 > bytes.length) return undefined;
  const [size, header] = short === 1 ? [Number(viewOf(bytes).getBigUint64(at + 8)), 16] : [short || Infinity, 8];
  return size >= header ? { size, header } : undefined;
}

/** The contents of the boxes at a path such as `'mdia/hdlr'`. */
function find(bytes: Uint8Array, path: string): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (let at = 0, box = readBoxHeader(bytes, 0); box; at += box.size, box = readBoxHeader(bytes, at))
    if (hasAscii(bytes, at + 4, path.slice(0, 4))) found.push(bytes.subarray(at + box.header, at + box.size));
  return path.length > 4 ? found.flatMap((inside) => find(inside, path.slice(5))) : found;
}

/** A number of `count` bytes, or 0 if it is not all there. */
function numberAt(box: Uint8Array | undefined, at: number, count = 4): number {
  if (!box || at + count > box.length) return 0;
  return box.subarray(at, at + count).reduce((sum, byte) => sum * 256 + byte, 0);
}

/** A box of version 1 has times of eight bytes. Two dates come before the number that matters in a header. */
const widthOf = (box: Uint8Array | undefined): number => (box?.[0] === 1 ? 8 : 4);
const afterDates = (box: Uint8Array | undefined): number => 4 + 2 * widthOf(box);

/** In the film's ticks: the parts of a track that are to be played, which leave out an encoder's padding. */
function sumEdits(list: Uint8Array | undefined): number {
  const width = widthOf(list);
  let sum = 0;
  for (let at = 8; at < (list?.length ?? 0); at += 2 * width + 4) sum += numberAt(list, at, width);
  return sum;
}

/** In the track's ticks. Flags say which fields a run has, and which each of its samples has. */
function sumRun(run: Uint8Array, usualTicks: number): number {
  const [flags, count] = [numberAt(run, 1, 3), numberAt(run, 4)];
  if (!(flags & 0x100)) return count * usualTicks;
  const sizeOf = (...bits: number[]): number => 4 * bits.filter((bit) => flags & bit).length;
  const [first, stride] = [8 + sizeOf(1, 4), sizeOf(0x100, 0x200, 0x400, 0x800)];
  let sum = 0;
  for (let at = first; at < Math.min(first + count * stride, run.length); at += stride) sum += numberAt(run, at);
  return sum;
}

/** In the track's ticks: those that the header itself lists, as pairs of a count and a length. */
function sumSamples(track: Uint8Array): number {
  const [table] = find(track, 'mdia/minf/stbl/stts');
  let sum = 0;
  for (let at = 8; at < (table?.length ?? 0); at += 8) sum += numberAt(table, at) * numberAt(table, at + 4);
  return sum;
}

/** A recorder writes its samples in fragments, after a header that cannot know their length. */
function sumFragments(bytes: Uint8Array, trackId: number): number {
  const defaults = find(bytes, 'moov/mvex/trex').find((box) => numberAt(box, 4) === trackId);
  let sum = 0;
  for (const fragment of find(bytes, 'moof/traf')) {
    const [header] = find(fragment, 'tfhd');
    const flags = numberAt(header, 1, 3);
    const usual = flags & 8 ? numberAt(header, 8 + (flags & 1 ? 8 : 0) + (flags & 2 ? 4 : 0)) : numberAt(defaults, 12);
    if (numberAt(header, 4) === trackId) for (const run of find(fragment, 'trun')) sum += sumRun(run, usual);
  }
  return sum;
}

/** Whether the `moov` box, which these bytes must hold, leaves the length to fragments that follow it. */
export function isFragmented(bytes: Uint8Array): boolean {
  return find(bytes, 'moov/mvex').length > 0;
}

/** The length in seconds of an MP4 file's first sound track. Unless it is fragmented, its `moov` box alone will do. */
export function readM4aDuration(bytes: Uint8Array): number | undefined {
  const track = find(bytes, 'moov/trak').find((own) => find(own, 'mdia/hdlr').some((box) => hasAscii(box, 8, 'soun')));
  if (!track) throw new Error('it is an MP4 file with no sound track, or one that was cut short');
  const [[film], [own], [media]] = [find(bytes, 'moov/mvhd'), find(track, 'tkhd'), find(track, 'mdia/mdhd')];
  const rate = numberAt(media, afterDates(media));
  if (rate === 0) throw new Error('its MP4 header does not give a sample rate');
  if (isFragmented(bytes))
    return (sumSamples(track) + sumFragments(bytes, numberAt(own, afterDates(own)))) / rate || undefined;
  const edited = sumEdits(find(track, 'edts/elst')[0]) / numberAt(film, afterDates(film));
  return edited > 0 && edited < Infinity ? edited : sumSamples(track) / rate || undefined;
}
