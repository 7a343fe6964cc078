// Loads the images that need an `<img>` element: SVG files, and files that the page may not fetch.
import type { TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../../renderers/scratch-canvas.js';

export async function loadImage(
  url: URL | string,
  signal?: AbortSignal,
): Promise<TextureSource & { image: HTMLImageElement }> {
  signal?.throwIfAborted();
  const image = Object.assign(new Image(), { src: String(url) });
  signal?.addEventListener('abort', () => image.removeAttribute('src'));
  await image.decode();
  return { image, width: image.naturalWidth, height: image.naturalHeight };
}

/** Only an `<img>` can decode SVG. Drawing it to a canvas gives it the same size that Node reads. */
export async function drawSvg(file: Blob, size: { width: number; height: number }): Promise<TextureSource> {
  const objectUrl = URL.createObjectURL(file);
  const { image } = await loadImage(objectUrl).finally(() => URL.revokeObjectURL(objectUrl));
  const context = createScratch(size.width, size.height);
  context?.drawImage(image, 0, 0, size.width, size.height);
  return { ...size, image: context?.canvas ?? Object.assign(image, size) };
}
