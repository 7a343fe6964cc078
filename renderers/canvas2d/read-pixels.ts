import type { TextureSource } from '../../engine/drawing/texture.js';
import { createScratch } from '../scratch-canvas.js';

/** Undefined for an image from another origin that has not allowed it. */
export function readPixels({ image, width, height, context }: TextureSource): Uint8ClampedArray | undefined {
  const scratch = context ?? createScratch(width, height);
  if (!scratch || !image) return undefined;
  try {
    if (!context) scratch.drawImage(image, 0, 0, width, height);
    return scratch.getImageData(0, 0, width, height).data;
  } catch {
    return undefined;
  }
}

/** Some browsers' protection against fingerprinting answers every read with noise. A step or two of it does no harm. */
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
