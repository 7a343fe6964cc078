import type { TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../../renderers/scratch-canvas.js';

export function clearColor({ image, width, height }: TextureSource, color: number): TextureSource {
  const context = createScratch(width, height);
  if (!context || !image) throw new Error('there is no canvas on which to take out its transparent colour');
  context.drawImage(image, 0, 0);
  let pixels: ImageData;
  try {
    pixels = context.getImageData(0, 0, width, height);
  } catch (cause) {
    throw new Error('its transparent colour cannot be taken out, since its server does not let this page read it', {
      cause,
    });
  }
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4)
    if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === color && data[at + 3] === 255) data[at + 3] = 0;
  context.putImageData(pixels, 0, 0);
  return { image: context.canvas, width, height };
}
