import type { TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../../renderers/scratch-canvas.js';

/** Applies a colour key: returns a copy of the image in which opaque pixels of `color` (0xRRGGBB) are transparent. */
export function clearColor({ image, width, height }: TextureSource, color: number): TextureSource {
  const context = createScratch(width, height);
  if (!context || !image) throw new Error('a canvas is needed to apply its transparent colour, but none is available');
  context.drawImage(image, 0, 0);
  let pixels: ImageData;
  try {
    pixels = context.getImageData(0, 0, width, height);
  } catch (cause) {
    throw new Error(
      'its transparent colour cannot be applied, as this page may not read its pixels. Serve it with CORS',
      {
        cause,
      },
    );
  }
  const { data } = pixels;
  for (let offset = 0; offset < data.length; offset += 4)
    if (((data[offset] << 16) | (data[offset + 1] << 8) | data[offset + 2]) === color && data[offset + 3] === 255)
      data[offset + 3] = 0;
  context.putImageData(pixels, 0, 0);
  return { image: context.canvas, width, height };
}
