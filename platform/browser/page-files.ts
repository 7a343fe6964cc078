import type { FileAccess } from '../../assets/asset-loader.js';
import { fetchBytes, fetchFile, Unreachable } from '../../assets/fetch-file.js';
import { ifPng } from '../../assets/formats/bytes.js';
import type { TextureSource } from '../../engine/drawing/texture.js';

async function loadByTag(address: string, crossOrigin: string | null): Promise<TextureSource> {
  const image = Object.assign(new Image(), { crossOrigin, src: address });
  await image.decode();
  return { image, width: image.naturalWidth, height: image.naturalHeight };
}

async function decode(file: Blob, url: URL): Promise<TextureSource> {
  try {
    const image = await createImageBitmap(file, { premultiplyAlpha: 'premultiply' });
    return { image, width: image.width, height: image.height, file: ifPng(new Uint8Array(await file.arrayBuffer())) };
  } catch (cause) {
    // An SVG file can only be decoded by a tag.
    const source = file.type.includes('svg') && (await loadByTag(url.href, 'anonymous').catch(() => undefined));
    if (source) return source;
    throw new Error(`it is not an image, or it is damaged (it came as ${file.type || 'no type'})`, { cause });
  }
}

async function readImage(url: URL, signal: AbortSignal): Promise<TextureSource> {
  try {
    return await decode(await fetchFile(url, signal), url);
  } catch (error) {
    if (!(error instanceof Unreachable) || signal.aborted) throw error;
    // A tag can go where fetch may not: to an origin without CORS, or to the disk. Its image can be shown but not read.
    return loadByTag(url.href, null).catch(() => Promise.reject(error));
  }
}

export const pageFiles: FileAccess = { readImage, readBytes: fetchBytes };
