import { checkImageSize } from '../../../engine/drawing/texture.js';
import { ByteReader } from './byte-reader.js';
import { readCel, readLayer, readOldPalette, readPalette, readSlice, readTags, readTileset } from './read-chunks.js';
import { isAsepriteFile } from './signature.js';
import type { Frame, Sprite } from './sprite.js';

const MAX_FILE_BYTES = 64 * 2 ** 20;
const HEADER_SIZE = 128;
const FRAME_MAGIC = 0xf1fa;
const PALETTE = 0x2019;
/** The highest colour level in each of the older palette chunks, by chunk type. */
const OLD_PALETTE_LEVELS = new Map([
  [0x0004, 255],
  [0x0011, 63],
]);
/** Other chunks, such as user data and colour profiles, are skipped. */
const CHUNK_READERS = new Map<number, (chunk: ByteReader, sprite: Sprite, frame: Frame) => void>([
  [0x2004, readLayer],
  [0x2005, readCel],
  [0x2018, readTags],
  [0x2022, readSlice],
  [0x2023, readTileset],
]);

/** Reads and validates the structure of an Aseprite file. Error messages are appended to "cannot load ...: ". */
export function readSprite(bytes: Uint8Array): Sprite {
  if (bytes.length > MAX_FILE_BYTES) throw new RangeError('it is larger than the limit of 64 MB for an Aseprite file');
  const file = new ByteReader(bytes, 'the header');
  if (!isAsepriteFile(bytes)) file.fail('it is not an Aseprite file, or it is damaged');
  file.skip(6);
  const [frameCount, width, height, depth] = [file.uint16(), file.uint16(), file.uint16(), file.uint16()];
  const [flags, defaultDuration] = [file.uint32(), file.uint16()];
  file.skip(8);
  const transparentIndex = file.uint8();
  file.skip(HEADER_SIZE - 29);
  checkImageSize(width, height);
  if (frameCount === 0) file.fail('the file has no frames');
  const sprite: Sprite = {
    ...{ width, height, bytesPerPixel: depth / 8, transparentIndex },
    ...{ hasLayerOpacity: Boolean(flags & 1), composesGroups: Boolean(flags & 2) },
    ...{ layers: [], tilesets: new Map(), frames: [], tags: [], slices: [] },
  };
  let hasNewPalette = false;
  for (let index = 0; index < frameCount; index++) {
    const block = file.block(`frame ${index}`);
    if (block.uint16() !== FRAME_MAGIC) block.fail('it does not start like a frame, so the file is damaged');
    const [oldChunkCount, duration] = [block.uint16(), block.uint16() || defaultDuration];
    block.skip(2);
    const chunkCount = block.uint32() || oldChunkCount;
    const inherited = sprite.frames.at(-1)?.palette ?? new Uint8Array(4 * 256);
    const frame: Frame = { duration, cels: new Map(), palette: inherited };
    for (let count = 0; count < chunkCount; count++) {
      const chunk = block.block(`frame ${index}, chunk ${count}`);
      const type = chunk.uint16();
      hasNewPalette ||= type === PALETTE;
      const oldLevel = hasNewPalette ? undefined : OLD_PALETTE_LEVELS.get(type);
      if ((type === PALETTE || oldLevel) && frame.palette === inherited) frame.palette = inherited.slice();
      if (type === PALETTE) readPalette(chunk, frame.palette);
      else if (oldLevel) readOldPalette(chunk, frame.palette, oldLevel);
      else CHUNK_READERS.get(type)?.(chunk, sprite, frame);
    }
    sprite.frames.push(frame);
  }
  return sprite;
}
