// Builds the hit mask of a large PNG while it loads. It must give what `systems/picking/hit-masks.ts` gives, on every
// host. So it takes only regular files, and leaves any other to that reader.
import { readPngOrientation } from '../../../engine/drawing/exif-orientation.js';
import { viewOf } from '../bytes.js';
import { HitMaskWriter, type PngLayout } from './hit-mask-writer.js';
import { inflateInParts } from './inflate-in-parts.js';
import { readChunks } from './read-chunks.js';

type Chunks = ReturnType<typeof readChunks>;

const PALETTE = 3;
/** By colour type: the number of channels, and the bit depths that the format allows. */
const COLOR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

function assert(isRegular: unknown): asserts isRegular {
  if (!isRegular) throw new RangeError('the PNG file is irregular');
}

/** The other reader refuses a file in which one of these chunks is damaged, although a mask does not need them. */
async function checkMetadata(chunks: Chunks): Promise<void> {
  const hasKeyword = (chunk: Uint8Array): boolean => chunk.indexOf(0) >= 1 && chunk.indexOf(0) <= 79;
  assert(chunks.get('IEND')?.[0].length === 0);
  for (const chunk of chunks.get('PLTE') ?? []) assert(chunk.length % 3 === 0);
  for (const chunk of chunks.get('pHYs') ?? []) assert(chunk.length === 9);
  for (const chunk of chunks.get('tEXt') ?? []) assert(hasKeyword(chunk));
  for (const chunk of chunks.get('iCCP') ?? []) {
    assert(hasKeyword(chunk) && chunk[chunk.indexOf(0) + 1] === 0);
    await inflateInParts([chunk.subarray(chunk.indexOf(0) + 2)], () => {});
  }
}

/** Returns null if the image is hit as a rectangle. */
function readLayout(chunks: Chunks): PngLayout | null {
  const order = [...chunks.keys()];
  const [header, palette, clear] = ['IHDR', 'PLTE', 'tRNS'].map((type) => {
    assert((chunks.get(type)?.length ?? 0) <= 1);
    return chunks.get(type)?.[0];
  });
  assert(order[0] === 'IHDR' && header?.length === 13);
  const [depth, type, compression, filtering, interlacing] = header.subarray(8);
  const { channels = 0, depths = [] } = COLOR_TYPES[type] ?? {};
  assert(depths.includes(depth) && compression === 0 && filtering === 0 && interlacing <= 1);
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const layout = { width, height, depth, channels, isInterlaced: interlacing === 1 };
  if (channels % 2 === 0) {
    assert(!clear);
    return layout;
  }
  if (!clear || (layout.isInterlaced && depth < 8)) return null;
  const levels = new Uint8Array(256);
  if (type === PALETTE) {
    assert(palette && order.indexOf('PLTE') < order.indexOf('tRNS') && 3 * clear.length <= palette.length);
    return { ...layout, clearLevels: levels.map((_, index) => Number(clear[index] === 0)) };
  }
  // The transparent colour has two bytes for each channel, whatever the depth.
  assert(clear.length === 2 * channels && channels <= width * height);
  if (depth === 16) return { ...layout, clearColor: clear };
  assert(clear.every((byte, at) => at % 2 === 1 || byte === 0));
  if (channels === 1) return { ...layout, clearLevels: levels.map((_, level) => Number(level === clear[1])) };
  return { ...layout, clearColor: clear.filter((_, at) => at % 2 === 1) };
}

/**
 * Returns one bit for each pixel, null if the image is hit as a rectangle, or undefined if the file is irregular or the
 * loading was cancelled.
 */
export async function buildHitMask(file: Uint8Array, signal: AbortSignal): Promise<Uint8Array | null | undefined> {
  try {
    assert(readPngOrientation(file) === 1);
    const chunks = readChunks(file);
    const layout = readLayout(chunks);
    if (!layout) return null;
    await checkMetadata(chunks);
    const writer = new HitMaskWriter(layout);
    await inflateInParts(chunks.get('IDAT') ?? [], (bytes) => {
      signal.throwIfAborted();
      writer.write(bytes);
    });
    return writer.isComplete ? writer.bits : undefined;
  } catch {
    return undefined;
  }
}
