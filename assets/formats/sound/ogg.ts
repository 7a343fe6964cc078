import { hasAscii, viewOf } from '../bytes.js';
import { type OggCodec, readOggCodec } from './ogg-codecs.js';

// An Ogg page has "OggS", a version, flags, a 64-bit sample count (the granule position) at byte 6, the stream's serial
// number at 14, the page's number at 18, and a segment count at 26. The size of each segment follows, and then their bytes.
const PAGE_HEADER = 27;
const FIRST_PAGE_FLAG = 2;
/** A segment of this size is continued by the next segment. */
const FULL_SEGMENT = 255;

interface Page {
  readonly isFirst: boolean;
  /** The time at which the page's last packet ends, in samples. It is 0 for headers, and -1 if no packet ends here. */
  readonly granule: number;
  readonly serial: number;
  readonly number: number;
  readonly segments: Uint8Array;
  readonly body: Uint8Array;
}

export function isOgg(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 0, 'OggS');
}

/** The end of the complete page that starts at `offset`, or 0 if there is none. */
function endOfPage(bytes: Uint8Array, offset: number): number {
  if (offset + PAGE_HEADER > bytes.length || !hasAscii(bytes, offset, 'OggS\0')) return 0;
  const body = offset + PAGE_HEADER + bytes[offset + 26];
  const end = bytes.subarray(offset + PAGE_HEADER, body).reduce((sum, size) => sum + size, body);
  return end > bytes.length ? 0 : end;
}

/** Yields the complete pages, and skips any other bytes. */
function* pagesOf(bytes: Uint8Array): Generator<Page> {
  const view = viewOf(bytes);
  for (let offset = 0; offset >= 0 && offset < bytes.length; ) {
    const end = endOfPage(bytes, offset);
    if (end) {
      const body = offset + PAGE_HEADER + bytes[offset + 26];
      yield {
        isFirst: (bytes[offset + 5] & FIRST_PAGE_FLAG) !== 0,
        granule: Number(view.getBigInt64(offset + 6, true)),
        serial: view.getUint32(offset + 14, true),
        number: view.getUint32(offset + 18, true),
        segments: bytes.subarray(offset + PAGE_HEADER, body),
        body: bytes.subarray(body, end),
      };
    }
    offset = end || bytes.indexOf(0x4f, offset + 1);
  }
}

/** Measures one stream of sound from its pages. */
class Stream {
  /** The granule position of the first sample, once it is known. It is above 0 in a cut from a longer stream. */
  start: number | undefined;
  #end = 0;
  #firstSamples = 0;
  /** The segments of a packet that has not ended yet. */
  #segments: Uint8Array[] = [];

  constructor(
    readonly serial: number,
    private readonly codec: OggCodec,
  ) {}

  get duration(): number {
    return Math.max(0, this.#end - (this.start ?? 0) - this.codec.preSkip) / this.codec.rate;
  }

  add(page: Page): void {
    this.#end = Math.max(this.#end, page.granule);
    if (this.start !== undefined) return;
    let offset = 0;
    for (const size of page.segments) {
      this.#segments.push(page.body.subarray(offset, offset + size));
      offset += size;
      if (size < FULL_SEGMENT) this.#endPacket();
    }
    if (page.granule > 0) this.start = this.#firstSamples && Math.max(page.granule - this.#firstSamples, 0);
  }

  #endPacket(): void {
    const segments = this.#segments.splice(0);
    const packet = new Uint8Array(segments.reduce((sum, { length }) => sum + length, 0));
    for (const [index, segment] of segments.entries()) packet.set(segment, index * FULL_SEGMENT);
    this.#firstSamples += this.codec.countSamples(packet);
  }
}

/**
 * A chained file is several whole files (links) in a row. Each link opens with the first pages of all its streams. This
 * returns the first stream of sound in each link.
 */
function readLinks(pages: Iterable<Page>): Stream[] {
  const links: Stream[] = [];
  let stream: Stream | undefined;
  let wasFirst = false;
  for (const page of pages) {
    if (page.isFirst && !wasFirst) stream = undefined;
    wasFirst = page.isFirst;
    if (stream?.serial === page.serial) stream.add(page);
    const codec = stream ? undefined : readOggCodec(page.body);
    if (!codec?.rate) continue;
    stream = new Stream(page.serial, codec);
    links.push(stream);
  }
  return links;
}

/** The duration in seconds of a whole file. */
export function readOggDuration(bytes: Uint8Array): number {
  const links = readLinks(pagesOf(bytes));
  if (links.length === 0) throw new Error('it is an Ogg file with no Vorbis, Opus or FLAC sound in it');
  return links.reduce((sum, { duration }) => sum + duration, 0);
}

/** Whether the start of a file reaches its first page of sound. Cover art can make the headers long. */
export function hasOggSound(head: Uint8Array): boolean {
  return readLinks(pagesOf(head))[0]?.start !== undefined;
}

/** The duration in seconds, from the two ends of a file of `size` bytes. It is undefined if the file may be chained. */
export function readOggDurationFromEnds(head: Uint8Array, tail: Uint8Array, size: number): number | undefined {
  const [first, last] = [[...pagesOf(head)], [...pagesOf(tail)]];
  const pages = [...first, ...last];
  const links = readLinks(pages);
  const serials = new Set(first.map(({ serial }) => serial));
  if (links.length !== 1 || last.some(({ serial }) => !serials.has(serial))) return undefined;
  const sound = pages.filter(({ serial, granule }) => serial === links[0].serial && granule > 0);
  const final = sound.at(-1);
  if (!final || !last.includes(final)) return undefined;
  // Links should have different serial numbers, but some tools repeat one. Each link numbers its pages from 0, so the
  // last page's number is then too low for the size of the file.
  const largest = sound.reduce((max, { segments, body }) => Math.max(max, segments.length + body.length), 0);
  const isTooLarge = final.number > 0 && size > head.length + final.number * (PAGE_HEADER + largest);
  return isTooLarge ? undefined : links[0].duration;
}
