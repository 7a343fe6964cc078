import { hasAscii, viewOf } from './bytes.js';
import { findBox, listBoxes, readUnsigned } from './iso-boxes.js';

interface VideoTrack {
  /** The coded size. */
  readonly width: number;
  readonly height: number;
  /** The width of a pixel divided by its height. It is 0, infinite or NaN if the file gives none. */
  readonly pixelAspect: number;
  /** Whether it is shown rotated by 90 degrees, as a phone's portrait video is. */
  readonly isRotated: boolean;
}

/** Whether the transform matrix that starts this many bytes before the end of a box has a quarter turn. */
function hasQuarterTurn(box: Uint8Array | undefined, fromEnd: number): boolean {
  const matrix = box?.subarray(-fromEnd);
  return readUnsigned(matrix, 0, 4) === 0 && readUnsigned(matrix, 4, 4) !== 0;
}

function findMp4Track(bytes: Uint8Array): VideoTrack | undefined {
  const movie = findBox(bytes, 'moov');
  for (const { name, body } of listBoxes(movie)) {
    const handler = name === 'trak' && findBox(body, 'mdia', 'hdlr');
    if (!handler || !hasAscii(handler, 8, 'vide')) continue;
    const header = findBox(body, 'tkhd');
    // A visual sample entry has 78 bytes of fields, and then its own boxes.
    const entry = listBoxes(findBox(body, 'mdia', 'minf', 'stbl', 'stsd')?.subarray(8))[0]?.body;
    const [width, height] = [readUnsigned(entry, 24, 2), readUnsigned(entry, 26, 2)];
    const [spacing, shown] = [findBox(entry?.subarray(78), 'pasp'), header?.subarray(-8)];
    const pixelAspect =
      readUnsigned(spacing, 0, 4) / readUnsigned(spacing, 4, 4) ||
      (readUnsigned(shown, 0, 4) * height) / (readUnsigned(shown, 4, 4) * width);
    const isRotated = hasQuarterTurn(header, 44) !== hasQuarterTurn(findBox(movie, 'mvhd'), 64);
    return { width, height, pixelAspect, isRotated };
  }
  return undefined;
}

// The ids of EBML elements.
const VIDEO = 0xe0;
/** Segment, Tracks, TrackEntry, Video and Projection. */
const CONTAINERS = [0x18538067, 0x1654ae6b, 0xae, VIDEO, 0x7670];
const PIXEL_WIDTH = 0xb0;
const PIXEL_HEIGHT = 0xba;
const DISPLAY_WIDTH = 0x54b0;
const DISPLAY_HEIGHT = 0x54ba;
const DISPLAY_UNIT = 0x54b2;
const POSE_ROLL = 0x7675;
const UNKNOWN_UNIT = 4;

/** The bodies of the elements up to the end of the first Video element, by id. */
function readWebmElements(bytes: Uint8Array): Map<number, Uint8Array> {
  const found = new Map<number, Uint8Array>();
  for (let offset = 0, end = bytes.length; offset < end; ) {
    const idLength = Math.clz32(bytes[offset]) - 23;
    const id = readUnsigned(bytes, offset, idLength);
    const sizeLength = Math.clz32(bytes[offset + idLength]) - 23;
    const size =
      (bytes[offset + idLength] & (0xff >> sizeLength)) * 256 ** (sizeLength - 1) +
      readUnsigned(bytes, offset + idLength + 1, sizeLength - 1);
    offset += idLength + sizeLength;
    if (id === VIDEO) end = Math.min(end, offset + size);
    if (CONTAINERS.includes(id)) continue;
    found.set(id, bytes.subarray(offset, offset + size));
    offset += size;
  }
  return found;
}

function findWebmTrack(bytes: Uint8Array): VideoTrack {
  const elements = readWebmElements(bytes);
  const numberOf = (id: number): number => readUnsigned(elements.get(id), 0, 8);
  const [width, height] = [numberOf(PIXEL_WIDTH), numberOf(PIXEL_HEIGHT)];
  const displayAspect = (numberOf(DISPLAY_WIDTH) || width) / (numberOf(DISPLAY_HEIGHT) || height);
  const roll = viewOf(elements.get(POSE_ROLL) ?? new Uint8Array(0));
  const degrees = roll.byteLength === 8 ? roll.getFloat64(0) : roll.byteLength === 4 ? roll.getFloat32(0) : 0;
  const pixelAspect = numberOf(DISPLAY_UNIT) === UNKNOWN_UNIT ? 1 : (displayAspect * height) / width;
  return { width, height, pixelAspect, isRotated: Math.abs(degrees % 180) === 90 };
}

/** Reads the size at which Chromium shows an MP4 or WebM video. Error messages are appended to "cannot load ...: ". */
export function readVideoSize(bytes: Uint8Array): { width: number; height: number } {
  const track = hasAscii(bytes, 0, '\x1a\x45\xdf\xa3') ? findWebmTrack(bytes) : findMp4Track(bytes);
  if (!track?.width || !track.height)
    throw new Error('it is not an MP4 or WebM video, or it is damaged: its header gives no size');
  const aspect = track.pixelAspect > 0 && track.pixelAspect < Infinity ? track.pixelAspect : 1;
  // Pixels that are not square make one side longer, and never the other side shorter.
  const [width, height] = [
    Math.round(track.width * Math.max(aspect, 1)),
    Math.round(track.height / Math.min(aspect, 1)),
  ];
  return track.isRotated ? { width: height, height: width } : { width, height };
}
