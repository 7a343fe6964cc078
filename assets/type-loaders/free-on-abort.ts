import type { TextureSource } from '../../engine/drawing/texture.js';

function free(source: TextureSource): void {
  const { image } = source;
  Object.assign(source, { released: true, unloaded: true, file: undefined, hitMask: undefined });
  if (image && 'close' in image) image.close();
  else if (image && 'getContext' in image) image.width = image.height = 0;
}

/** Frees the image's memory, and marks it as unloaded, when the signal is aborted. */
export function freeOnAbort(signal: AbortSignal, source: TextureSource): void {
  if (signal.aborted) free(source);
  else signal.addEventListener('abort', () => free(source));
}
