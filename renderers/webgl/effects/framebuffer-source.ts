import type { RenderTarget } from '../../../engine/drawing/render-targets.js';
import type { Drawable } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../scratch-canvas.js';
import type { ResidentSource } from '../image-textures.js';
import type { Framebuffer } from './framebuffer.js';

export const sourceOf = ({ texture }: RenderTarget): FramebufferSource => texture.source as FramebufferSource;

/** The image of a render target. A filter replaces its framebuffer, so the size of the whole image can change. */
export class FramebufferSource implements ResidentSource {
  resident: Framebuffer;
  revision = 0;
  released = false;
  readonly pixelArt: boolean | undefined;
  readonly #read: (source: FramebufferSource) => ImageData | undefined;
  #copy: CanvasRenderingContext2D | null = null;
  #copiedRevision = -1;

  constructor(
    framebuffer: Framebuffer,
    pixelArt: boolean | undefined,
    read: (source: FramebufferSource) => ImageData | undefined,
  ) {
    this.resident = framebuffer;
    this.pixelArt = pixelArt;
    this.#read = read;
  }

  get width(): number {
    return this.resident.width;
  }

  get height(): number {
    return this.resident.height;
  }

  /** A copy on a canvas, for the rare list that shows this target and that WebGL cannot draw. */
  get image(): Drawable | null {
    const { width, height } = this;
    if (this.#copiedRevision !== this.revision) {
      const canvas = this.#copy?.canvas;
      if (canvas?.width !== width || canvas.height !== height) this.#copy = createScratch(width, height);
      const pixels = this.#read(this);
      if (pixels) this.#copy?.putImageData(pixels, 0, 0);
      this.#copiedRevision = this.revision;
    }
    return this.#copy?.canvas ?? null;
  }
}
