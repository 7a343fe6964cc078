import type { Surface } from '../../engine/drawing/quad-list.js';
import type { Picture } from '../../engine/drawing/render-textures/picture.js';
import { Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { TargetSource } from '../canvas2d/effects/target-source.js';
import { createScratch } from '../scratch-canvas.js';
import { createCopyList } from './create-copy-list.js';

// Each copy is marked as released, so that no renderer keeps a second copy of it.

/**
 * Most checkpoints are never drawn, so this one becomes a canvas only when it is. Node frees canvases only between
 * tasks, and a test can run an hour of steps in one task.
 */
function copyBytes(original: TargetSource): TextureSource | undefined {
  const { width, height } = original;
  let bytes = original.readBytes()?.slice();
  let context: CanvasRenderingContext2D | null = null;
  if (!bytes) return undefined;
  return {
    width,
    height,
    released: true,
    get image() {
      context ??= createScratch(width, height);
      if (context && bytes) {
        const pixels = context.createImageData(width, height);
        pixels.data.set(bytes);
        context.putImageData(pixels, 0, 0);
        bytes = undefined;
      }
      return context?.canvas ?? null;
    },
  };
}

/** This reads no pixels from a canvas, so it also works for one that shows an image from another origin. */
function copyImage({ image }: TextureSource, { width, height }: Surface): TextureSource | undefined {
  const context = image && createScratch(width, height);
  if (!image || !context) return undefined;
  context.drawImage(image, 0, 0);
  return { image: context.canvas, width, height, context, released: true };
}

/** Copies a picture's pixels to main memory, if its texture shows them. The copy replaces the picture's history. */
export function makeCheckpoint(picture: Picture): void {
  const { surface, backing } = picture.source;
  if (!backing) return;
  const { source } = backing.target.texture;
  const copy = source instanceof TargetSource ? copyBytes(source) : copyImage(source, surface);
  // This is checked last, because the context may have been lost during the read.
  if (copy && picture.source.drawn === picture)
    picture.makeCheckpoint(createCopyList(surface, new Texture('a checkpoint of a render texture', copy)));
}
