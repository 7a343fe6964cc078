import { asPng } from '../../../assets/formats/bytes.js';
import type { PageMedia } from '../../../assets/loading/file-host.js';
import type { TextureSource } from '../../../engine/drawing/texture.js';

const BITMAP_OPTIONS = { premultiplyAlpha: 'premultiply' } as const;
const SMALL_FILE_BYTES = 32768;

const imageElement = (): Promise<typeof import('./image-element.js')> => import('./image-element.js');
const tags = (): Promise<typeof import('./page-tags.js')> => import('./page-tags.js');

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
  const svg = size && (await imageElement());
  try {
    if (svg) return await svg.drawSvg(new Blob(parts, { type: 'image/svg+xml' }), size);
    const useImageDecoder = typeof ImageDecoder === 'function' && bytes.length < SMALL_FILE_BYTES && asPng(bytes);
    const image =
      (useImageDecoder && (await decodePng(bytes).catch(() => undefined))) ||
      (await createImageBitmap(new Blob(parts), BITMAP_OPTIONS));
    return { image, width: image.width, height: image.height };
  } catch (cause) {
    throw new Error('it is a damaged image, or of a kind that this browser cannot decode', { cause });
  }
}

export const pageMedia: PageMedia = {
  decodeImage,
  loadImage: async (...parameters) => (await imageElement()).loadImage(...parameters),
  clearColor: async (...parameters) => (await import('./clear-color.js')).clearColor(...parameters),
  loadVideo: async (...parameters) => (await tags()).loadVideo(...parameters),
  addFont: async (...parameters) => (await tags()).addFont(...parameters),
  addStyles: async (...parameters) => (await tags()).addStyles(...parameters),
  runScript: async (...parameters) => (await tags()).runScript(...parameters),
  runJsonp: async (...parameters) => (await tags()).runJsonp(...parameters),
};
