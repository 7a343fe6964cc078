import { checkImageSize, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { asPng, viewOf } from '../formats/bytes.js';
import type { Job, OpenedFile } from '../loading/job.js';
import { isRemote } from '../urls.js';
import { fetchOrTag } from './fetch-or-tag.js';

type Size = { width: number; height: number };

/** From the header, so that an image which is too large is refused before it is decoded. */
async function sizeOf(bytes: Uint8Array): Promise<Size> {
  if (!asPng(bytes) || bytes.length < 24) return (await import('../formats/image-size.js')).readImageSize(bytes);
  return { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
}

async function decode({ host, options, key }: Job, file: OpenedFile): Promise<TextureSource> {
  const isSvg = !asPng(file.bytes) && (await import('../formats/sniff.js')).sniff(file.bytes) === 'svg';
  const bytes = isSvg ? new TextEncoder().encode((await file.text()).replace(/^\s*<\?xml.*?\?>/s, '')) : file.bytes;
  let size = await sizeOf(bytes);
  // A drawing has no pixels of its own, so a density makes it sharper and not smaller.
  const { density = 1 } = options;
  if (isSvg) size = { width: Math.round(size.width * density), height: Math.round(size.height * density) };
  checkImageSize(size.width, size.height);
  const media = host.page ?? host.pixels;
  const source = media ? await media.decodeImage(bytes, isSvg ? size : undefined) : { image: null, ...size };
  // A file on another origin may be closed to a page though it is open to Node, so it hits by its rectangle on both.
  return { ...source, file: isRemote(key) ? undefined : asPng(bytes) };
}

function free(source: TextureSource): void {
  const { image } = source;
  Object.assign(source, { released: true, unloaded: true, file: undefined });
  if (image && 'close' in image) image.close();
  else if (image && 'getContext' in image) image.width = image.height = 0;
}

export function freeOnAbort(signal: AbortSignal, source: TextureSource): void {
  if (signal.aborted) free(source);
  else signal.addEventListener('abort', () => free(source));
}

export async function makeImage(job: Job): Promise<Texture> {
  const { pixelArt, density } = job.options;
  const found = await fetchOrTag(
    job,
    (file) => decode(job, file),
    (page, signal) => page.loadImage(job.urlOf(), signal),
  );
  const source = { ...found, pixelArt, density };
  freeOnAbort(job.signal, source);
  checkImageSize(source.width, source.height);
  return new Texture(job.key, source);
}
