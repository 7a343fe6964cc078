import { DrawList } from '../../engine/drawing/draw-list.js';
import type { Picture, PictureHost } from '../../engine/drawing/render-textures/picture.js';
import { Texture } from '../../engine/drawing/texture.js';
import { Compositor } from '../canvas2d/compositor.js';
import { KERNEL_HEX } from '../canvas2d/kernel.generated.js';
import { KernelExtensions } from '../canvas2d/kernel-extensions.js';
import { ListPainter } from '../canvas2d/list-painter.js';
import type { Kernel } from '../canvas2d/load-kernel.js';
import { canReadPixels, readPixels } from '../canvas2d/read-pixels.js';
import { Flattener } from '../flattening/flattener.js';
import type { RenderServices } from '../render-services.js';
import { createScratch } from '../scratch-canvas.js';
import { makeCheckpoint } from './make-checkpoint.js';
import { PictureDrawer } from './picture-drawer.js';

/** A step cannot wait, so the kernel is compiled synchronously. A browser that refuses that draws with `drawImage`. */
function createPainter(): ListPainter {
  const painter = new ListPainter();
  if (typeof WebAssembly === 'undefined' || !canReadPixels()) return painter;
  const memory = new WebAssembly.Memory({ initial: 1 });
  const kernel = new KernelExtensions(memory).get<Kernel>(KERNEL_HEX);
  if (kernel) painter.compositor = new Compositor({ ...kernel, memory }, readPixels);
  return painter;
}

function createBlank(): Texture {
  let context: CanvasRenderingContext2D | null = null;
  return new Texture('a render texture that is out of view', {
    width: 1,
    height: 1,
    get image() {
      context ??= createScratch(1, 1);
      return context?.canvas ?? null;
    },
  });
}

/** Does the pixel work that render textures need between frames, on the CPU and without the game's renderer. */
export class CanvasPictureHost implements PictureHost {
  readonly blank = createBlank();
  readonly #services: RenderServices;
  readonly #warn: (message: string) => void;
  #flattener: Flattener | undefined;

  constructor(services: RenderServices, warn: (message: string) => void) {
    this.#services = services;
    this.#warn = warn;
  }

  bake(picture: Picture): void {
    this.#withCanvases(() => {
      this.#flattener ??= new Flattener(createPainter(), this.#warn, this.#services);
      const frame = new DrawList(picture.source.surface);
      this.#flattener.beginFrame(frame);
      this.#flattener.drawTextures(frame);
      new PictureDrawer(this.#flattener, frame).draw([picture]);
      if (picture.previous) makeCheckpoint(picture);
    });
  }

  freeze(texture: Texture): Texture {
    return this.#withCanvases(() => {
      const { source, region, key } = texture;
      source.refresh?.();
      // An image without a revision, such as a page of a baked atlas, is filled in once and never changes.
      const context = source.revision && source.image ? createScratch(region.width, region.height) : null;
      if (!context || !source.image) return texture;
      const { width, height } = region;
      context.drawImage(source.image, -region.x, -region.y);
      return new Texture(key, {
        image: context.canvas,
        width,
        height,
        context,
        pixelArt: source.pixelArt,
        released: true,
      });
    });
  }

  close(): void {
    this.#flattener?.cache.clear();
    this.#flattener = undefined;
  }

  #withCanvases<Result>(work: () => Result): Result {
    return this.#services.withCanvases ? this.#services.withCanvases(work) : work();
  }
}
