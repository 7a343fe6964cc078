import { asPng } from '../../../assets/formats/bytes.js';
import type { PageMedia } from '../../../assets/loading/file-host.js';
import type { TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../../renderers/scratch-canvas.js';

const BITMAP = { premultiplyAlpha: 'premultiply' } as const;
const SMALL_FILE = 32768;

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

/** A `Blob` is a round trip to another process, which for a small file costs more than decoding it. */
async function decodePng(data: Uint8Array): Promise<ImageBitmap> {
  const decoder = new ImageDecoder({ data, type: 'image/png', preferAnimation: false });
  try {
    const { image } = await decoder.decode();
    return await createImageBitmap(image, BITMAP).finally(() => image.close());
  } finally {
    decoder.close();
  }
}

async function decodeImage(bytes: Uint8Array, size?: { width: number; height: number }): Promise<TextureSource> {
  const parts = [bytes as Uint8Array<ArrayBuffer>];
  try {
    if (size) return await drawSvg(new Blob(parts, { type: 'image/svg+xml' }), size);
    const isQuicker = typeof ImageDecoder === 'function' && bytes.length < SMALL_FILE && asPng(bytes);
    const image =
      (isQuicker && (await decodePng(bytes).catch(() => undefined))) ||
      (await createImageBitmap(new Blob(parts), BITMAP));
    return { image, width: image.width, height: image.height };
  } catch (cause) {
    throw new Error('it is a damaged image, or of a kind that this browser cannot decode', { cause });
  }
}

const tags = (): Promise<typeof import('./page-tags.js')> => import('./page-tags.js');

export const pageMedia: PageMedia = {
  decodeImage,
  loadImage,
  clearColor: async (...given) => (await import('./clear-color.js')).clearColor(...given),
  loadVideo: async (...given) => (await tags()).loadVideo(...given),
  addFont: async (...given) => (await tags()).addFont(...given),
  addStyles: async (...given) => (await tags()).addStyles(...given),
  runScript: async (...given) => (await tags()).runScript(...given),
  runJsonp: async (...given) => (await tags()).runJsonp(...given),
};
