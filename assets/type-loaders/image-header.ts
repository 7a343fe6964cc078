import { isAsepriteFile } from '../formats/aseprite/signature.js';
import { withoutChunks } from '../formats/image-chunks.js';
import { readImageSize } from '../formats/image-size.js';
import { sniff } from '../formats/sniff.js';
import type { OpenedFile } from '../loading/job.js';
import type { EncodedImage } from './decode-image.js';

/** Reads the size of an image in any format. A page imports this module only for a file that is not a PNG. */
export async function readImageHeader(file: OpenedFile, density = 1): Promise<EncodedImage> {
  if (isAsepriteFile(file.bytes)) return (await import('./composite/aseprite.js')).renderFirstFrame(file.bytes);
  // Decoders disagree on whether a WebP file's EXIF orientation applies, so none of them is shown it.
  if (sniff(file.bytes) !== 'svg')
    return { bytes: withoutChunks(file.bytes, ['EXIF']), size: readImageSize(file.bytes) };
  const bytes = new TextEncoder().encode((await file.text()).replace(/^\s*<\?xml.*?\?>/s, ''));
  const { width, height } = readImageSize(bytes);
  // An SVG has no fixed resolution, so a higher density makes it sharper instead of smaller.
  return { bytes, size: { width: Math.round(width * density), height: Math.round(height * density) }, isSvg: true };
}
