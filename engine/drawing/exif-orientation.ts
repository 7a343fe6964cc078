// Reads EXIF orientations, which run from 1 (upright) to 8. It is in the engine because hit masks need it too.

const ORIENTATION_TAG = 0x112;
const SHORT_TYPE = 3;

/** Reads the orientation from EXIF data, which is a TIFF structure. It is 1 if the data has none or is damaged. */
export function readExifOrientation(tiff: Uint8Array): number {
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff[0] === 0x49;
  const short = (offset: number): number => (offset + 2 <= tiff.length ? view.getUint16(offset, isLittleEndian) : 0);
  if (tiff.length < 8 || short(0) !== (isLittleEndian ? 0x4949 : 0x4d4d) || short(2) !== 42) return 1;
  const directory = view.getUint32(4, isLittleEndian);
  for (let index = 0, entry = directory + 2; index < short(directory); index++, entry += 12) {
    if (short(entry) !== ORIENTATION_TAG || short(entry + 2) !== SHORT_TYPE) continue;
    const orientation = short(entry + 8);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}

/** A part of an image file. `start` and `end` include its header and any checksum. */
export interface ImageChunk {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly body: Uint8Array;
}

/** Lists the chunks of a PNG file that come before its pixels. Browsers ignore metadata after them. */
export function listPngHeaderChunks(file: Uint8Array): ImageChunk[] {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const chunks: ImageChunk[] = [];
  for (let start = 8; start + 12 <= file.length; ) {
    const name = String.fromCharCode(...file.subarray(start + 4, start + 8));
    const end = start + 12 + view.getUint32(start);
    if (name === 'IDAT' || end > file.length) break;
    chunks.push({ name, start, end, body: file.subarray(start + 8, end - 4) });
    start = end;
  }
  return chunks;
}

export function readPngOrientation(file: Uint8Array): number {
  const chunk = listPngHeaderChunks(file).find(({ name }) => name === 'eXIf');
  return chunk ? readExifOrientation(chunk.body) : 1;
}

/** How to show a stored image: first swap its axes, and then flip the result. */
export function describeOrientation(orientation: number): { swapsAxes: boolean; flipsX: boolean; flipsY: boolean } {
  return {
    swapsAxes: orientation >= 5,
    flipsX: [2, 3, 6, 7].includes(orientation),
    flipsY: [3, 4, 7, 8].includes(orientation),
  };
}
