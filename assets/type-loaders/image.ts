import { checkImageSize, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { asPng, viewOf } from '../formats/bytes.js';
import type { Job, OpenedFile } from '../loading/job.js';
import { isRemote } from '../urls.js';
import { fetchOrTag } from './fetch-or-tag.js';

type Size = { width: number; height: number };

/** Reads the size from the header, so that an oversized image is rejected before it is decoded. */
async function sizeOf(bytes: Uint8Array): Promise<Size> {
  if (!asPng(bytes) || bytes.length < 24) return (await import('../formats/image-size.js')).readImageSize(bytes);
  return { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
}

async function decode({ host, options, key }: Job, file: OpenedFile): Promise<TextureSource> {
  const isSvg = !asPng(file.bytes) && (await import('../formats/sniff.js')).sniff(file.bytes) === 'svg';
  const bytes = isSvg ? new TextEncoder().encode((await file.text()).replace(/^\s*<\?xml.*?\?>/s, '')) : file.bytes;
  let size = await sizeOf(bytes);
  // An SVG has no fixed resolution, so a higher density makes it sharper instead of smaller.
  const { density = 1 } = options;
  if (isSvg) size = { width: Math.round(size.width * density), height: Math.round(size.height * density) };
  checkImageSize(size.width, size.height);
  const media = host.page ?? host.pixels;
  const source = media ? await media.decodeImage(bytes, isSvg ? size : undefined) : { image: null, ...size };
  // The PNG bytes are for hit masks. Node can read a cross-origin file that a page may not, so a remote image is
  // hit-tested by its rectangle on both hosts.
  return { ...source, file: isRemote(key) ? undefined : asPng(bytes) };
}

function free(source: TextureSource): void {
  const { image } = source;
  Object.assign(source, { released: true, unloaded: true, file: undefined });
  if (image && 'close' in image) image.close();
  else if (image && 'getContext' in image) image.width = image.height = 0;
}

/** Frees the image's memory, and marks it as unloaded, when the signal is aborted. */
export function freeOnAbort(signal: AbortSignal, source: TextureSource): void {
  if (signal.aborted) free(source);
  else signal.addEventListener('abort', () => free(source));
}

export async function makeImage(job: Job): Promise<Texture> {
  const { pixelArt, density } = job.options;
  const decoded = await fetchOrTag(
    job,
    (file) => decode(job, file),
    (page, signal) => page.loadImage(job.urlOf(), signal),
  );
  const source = { ...decoded, pixelArt, density };
  freeOnAbort(job.signal, source);
  checkImageSize(source.width, source.height);
  return new Texture(job.key, source);
}
