import type { TextureSource } from '../../engine/drawing/texture.js';
import { createScratch } from '../scratch-canvas.js';

/** Returns an image's RGBA bytes, or undefined for a cross-origin image that was served without CORS headers. */
export function readPixels({ image, width, height, context, bytes }: TextureSource): Uint8ClampedArray | undefined {
  if (bytes) return bytes;
  const scratch = context ?? createScratch(width, height);
  if (!scratch || !image) return undefined;
  try {
    if (!context) scratch.drawImage(image, 0, 0, width, height);
    return scratch.getImageData(0, 0, width, height).data;
  } catch {
    return undefined;
  }
}

/**
 * Whether `getImageData` returns true pixels. Some browsers add noise to every read, as protection against
 * fingerprinting. Noise of one or two levels is harmless.
 */
export function canReadPixels(): boolean {
  const scratch = createScratch(4, 4);
  if (!scratch) return false;
  const expected = [40, 120, 200, 255];
  scratch.fillStyle = `rgb(${expected.slice(0, 3)})`;
  scratch.fillRect(0, 0, 4, 4);
  try {
    return scratch.getImageData(0, 0, 4, 4).data.every((byte, index) => Math.abs(byte - expected[index % 4]) <= 2);
  } catch {
    return false;
  }
}
