import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { RenderTarget, RenderTargets } from '../../engine/drawing/render-targets.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Pixels } from '../../engine/filters/filter.js';
import { ImagePainter } from '../canvas2d/image-painter.js';
import type { ListPainter } from '../canvas2d/list-painter.js';
import { canReadPixels } from '../canvas2d/read-pixels.js';
import { createScratch } from '../scratch-canvas.js';

export const contextOf = ({ texture }: RenderTarget): CanvasRenderingContext2D =>
  texture.source.context as CanvasRenderingContext2D;

/**
 * Render targets that are canvases. Every renderer can draw them, and they can hold any image. They are the fallback
 * for the faster kinds, and the reference that tests compare those with.
 */
export class CanvasTargets implements RenderTargets {
  readonly #painter: ListPainter;
  #images: ImagePainter | undefined;

  constructor(painter: ListPainter) {
    this.#painter = painter;
  }

  accepts(): boolean {
    return true;
  }

  /** The new target is blank, and has no revision. */
  acquire(width: number, height: number, pixelArt?: boolean): RenderTarget | undefined {
    const context = createScratch(width, height);
    if (!context) return undefined;
    const source = { image: context.canvas, width, height, pixelArt, context };
    return { texture: new Texture('a shape, a text or a group', source), width, height };
  }

  release({ texture }: RenderTarget): void {
    texture.source.released = true;
  }

  draw(target: RenderTarget, list: DrawList, isOver = false): void {
    const { source } = target.texture;
    if (isOver) {
      this.#images ??= new ImagePainter(canReadPixels());
      this.#images.paint(contextOf(target), list, 0, list.count);
    } else this.#painter.paint(contextOf(target), list);
    source.revision = (source.revision ?? 0) + 1;
  }

  editPixels(target: RenderTarget, edit: (pixels: Pixels) => void): boolean {
    const { source } = target.texture;
    let pixels: ImageData;
    try {
      pixels = contextOf(target).getImageData(0, 0, target.width, target.height);
    } catch {
      return false;
    }
    edit(pixels);
    contextOf(target).putImageData(pixels, 0, 0);
    source.revision = (source.revision ?? 0) + 1;
    return true;
  }
}
