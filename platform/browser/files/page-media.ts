import { asPng } from '../../../assets/formats/bytes.js';
import type { PageMedia } from '../../../assets/loading/file-host.js';
import type { TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../../renderers/scratch-canvas.js';

const BITMAP_OPTIONS = { premultiplyAlpha: 'premultiply' } as const;
const SMALL_FILE_BYTES = 32768;

async function loadImage(
  url: URL | string,
  signal?: AbortSignal,
): Promise<TextureSource & { image: HTMLImageElement }> {
  const image = Object.assign(new Image(), { src: String(url) });
  signal?.addEventListener('abort', () => image.removeAttribute('src'));
  await image.decode();
  return { image, width: image.naturalWidth, height: image.naturalHeight };
}

/** Only an `<img>` can decode SVG. Drawing it to a canvas gives it the same size that Node reads. */
async function drawSvg(file: Blob, size: { width: number; height: number }): Promise<TextureSource> {
  const objectUrl = URL.createObjectURL(file);
  const { image } = await loadImage(objectUrl).finally(() => URL.revokeObjectURL(objectUrl));
  const context = createScratch(size.width, size.height);
  context?.drawImage(image, 0, 0, size.width, size.height);
  return { ...size, image: context?.canvas ?? Object.assign(image, size) };
}

/** Avoids a `Blob`, whose round trip to another process costs more than decoding a small file. */
async function decodePng(data: Uint8Array): Promise<ImageBitmap> {
  const decoder = new ImageDecoder({ data, type: 'image/png', preferAnimation: false });
  try {
    const { image } = await decoder.decode();
    return await createImageBitmap(image, BITMAP_OPTIONS).finally(() => image.close());
  } finally {
    decoder.close();
  }
}

async function decodeImage(bytes: Uint8Array, size?: { width: number; height: number }): Promise<TextureSource> {
  const parts = [bytes as Uint8Array<ArrayBuffer>];
  try {
    if (size) return await drawSvg(new Blob(parts, { type: 'image/svg+xml' }), size);
    const useImageDecoder = typeof ImageDecoder === 'function' && bytes.length < SMALL_FILE_BYTES && asPng(bytes);
    const image =
      (useImageDecoder && (await decodePng(bytes).catch(() => undefined))) ||
      (await createImageBitmap(new Blob(parts), BITMAP_OPTIONS));
    return { image, width: image.width, height: image.height };
  } catch (cause) {
    throw new Error('it is a damaged image, or of a kind that this browser cannot decode', { cause });
  }
}

const tags = (): Promise<typeof import('./page-tags.js')> => import('./page-tags.js');

export const pageMedia: PageMedia = {
  decodeImage,
  loadImage,
  clearColor: async (...parameters) => (await import('./clear-color.js')).clearColor(...parameters),
  loadVideo: async (...parameters) => (await tags()).loadVideo(...parameters),
  addFont: async (...parameters) => (await tags()).addFont(...parameters),
  addStyles: async (...parameters) => (await tags()).addStyles(...parameters),
  runScript: async (...parameters) => (await tags()).runScript(...parameters),
  runJsonp: async (...parameters) => (await tags()).runJsonp(...parameters),
};
