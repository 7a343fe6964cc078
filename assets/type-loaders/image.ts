import { checkImageSize, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { asPng, viewOf } from '../formats/bytes.js';
import type { Job, OpenedFile } from '../loading/job.js';
import { decodeImage, type EncodedImage } from './decode-image.js';
import { fetchOrTag } from './fetch-or-tag.js';
import { freeOnAbort } from './free-on-abort.js';

async function readHeader({ host, options }: Job, file: OpenedFile): Promise<EncodedImage> {
  const { bytes } = file;
  // A page's decoder applies a PNG's orientation, so there the stored size is enough.
  if (!host.page || !asPng(bytes) || bytes.length < 24)
    return (await import('./image-header.js')).readImageHeader(file, options.density);
  return { bytes, size: { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) } };
}

async function decode(job: Job, file: OpenedFile): Promise<TextureSource> {
  const encoded = await readHeader(job, file);
  checkImageSize(encoded.size.width, encoded.size.height);
  return decodeImage(job, encoded);
}

export async function makeImage(job: Job): Promise<Texture> {
  const { pixelArt, density } = job.options;
  const decoded = await fetchOrTag(
    job,
    (file) => decode(job, file),
    (page, signal) => page.loadImage(job.url, signal),
  );
  const source = { ...decoded, pixelArt, density };
  freeOnAbort(job.signal, source);
  checkImageSize(source.width, source.height);
  return new Texture(job.key, source);
}
