import type { PageMedia } from '../../../assets/loading/file-host.js';
import type { TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../../renderers/scratch-canvas.js';

async function loadImage(
  url: URL | string,
  signal?: AbortSignal,
): Promise<TextureSource & { image: HTMLImageElement }> {
  const image = Object.assign(new Image(), { src: String(url) });
  signal?.addEventListener('abort', () => image.removeAttribute('src'));
  await image.decode();
  return { image, width: image.naturalWidth, height: image.naturalHeight };
}

/** Only a tag decodes SVG, and only a canvas gives it the size that Node reads. */
async function drawSvg(file: Blob, size: { width: number; height: number }): Promise<TextureSource> {
  const address = URL.createObjectURL(file);
  const { image } = await loadImage(address).finally(() => URL.revokeObjectURL(address));
  const context = createScratch(size.width, size.height);
  context?.drawImage(image, 0, 0, size.width, size.height);
  return { ...size, image: context?.canvas ?? Object.assign(image, size) };
}

async function decodeImage(file: Blob, size?: { width: number; height: number }): Promise<TextureSource> {
  try {
    if (size) return await drawSvg(file, size);
    const image = await createImageBitmap(file, { premultiplyAlpha: 'premultiply' });
    return { image, width: image.width, height: image.height };
  } catch (cause) {
    throw new Error('it is a damaged image, or of a kind that this browser cannot decode', { cause });
  }
}

const tags = (): Promise<typeof import('./page-tags.js')> => import('./page-tags.js');

export const pageMedia: PageMedia = {
  decodeImage,
  loadImage,
  loadVideo: async (...given) => (await tags()).loadVideo(...given),
  addFont: async (...given) => (await tags()).addFont(...given),
  addStyles: async (...given) => (await tags()).addStyles(...given),
  runScript: async (...given) => (await tags()).runScript(...given),
  runJsonp: async (...given) => (await tags()).runJsonp(...given),
};
