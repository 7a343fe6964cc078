import type { TextureSource } from '../../engine/drawing/texture.js';
import { asPng } from '../formats/bytes.js';
import type { Job } from '../loading/job.js';
import { isRemote } from '../urls.js';

/** An encoded image. Its size is read from the header, so that an oversized image is rejected before it is decoded. */
export interface EncodedImage {
  readonly bytes: Uint8Array;
  readonly size: { width: number; height: number };
  readonly isSvg?: boolean;
}

/** The hit mask of an image with more pixels than this would take too long to build inside a step. */
const MAX_LAZY_PIXELS = 2 ** 17;

/** Decodes an image if the host draws, and adds what picking needs. */
export async function decodeImage(
  { host, key, signal }: Job,
  { bytes, size, isSvg }: EncodedImage,
): Promise<TextureSource> {
  // Node can read a cross-origin file that a page may not, so a remote image is hit-tested by its rectangle on both hosts.
  const file = isRemote(key) ? undefined : asPng(bytes);
  const [source, hitMask] = await Promise.all([
    (host.page ?? host.pixels)?.decodeImage(bytes, isSvg ? size : undefined) ?? { image: null, ...size },
    file && size.width * size.height > MAX_LAZY_PIXELS
      ? import('../formats/png/build-hit-mask.js').then(
          ({ buildHitMask }) => buildHitMask(file, signal),
          // If the module cannot be fetched, the first pick builds the mask.
          () => undefined,
        )
      : undefined,
  ]);
  return { ...source, file, hitMask };
}
