import { checkImageSize, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { asPng, viewOf } from '../formats/bytes.js';
import type { Job, OpenedFile } from '../loading/job.js';
import { isRemote } from '../urls.js';
import { fetchOrTag } from './fetch-or-tag.js';
import { freeOnAbort } from './free-on-abort.js';

/** An encoded image. Its size is read from the header, so that an oversized image is rejected before it is decoded. */
export interface EncodedImage {
  readonly bytes: Uint8Array;
  readonly size: { width: number; height: number };
  readonly isSvg?: boolean;
}

async function readHeader(file: OpenedFile, density?: number): Promise<EncodedImage> {
  const { bytes } = file;
  if (!asPng(bytes) || bytes.length < 24) return (await import('./image-header.js')).readImageHeader(file, density);
  return { bytes, size: { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) } };
}

async function decode({ host, options, key }: Job, file: OpenedFile): Promise<TextureSource> {
  const { bytes, size, isSvg } = await readHeader(file, options.density);
  checkImageSize(size.width, size.height);
  const media = host.page ?? host.pixels;
  const source = media ? await media.decodeImage(bytes, isSvg ? size : undefined) : { image: null, ...size };
  // The PNG bytes are for hit masks. Node can read a cross-origin file that a page may not, so a remote image is
  // hit-tested by its rectangle on both hosts.
  return { ...source, file: isRemote(key) ? undefined : asPng(bytes) };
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
