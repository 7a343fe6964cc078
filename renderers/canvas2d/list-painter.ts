import { messageOf } from '../../engine/describe.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { createScratch, hasCanvasFactory } from '../scratch-canvas.js';
import { Compositor } from './compositor.js';
import { DirtyRectangles } from './dirty-rectangles.js';
import { ImagePainter } from './image-painter.js';
import { KERNEL_HEX } from './kernel.generated.js';
import { loadKernel } from './load-kernel.js';
import { canReadPixels, readPixels } from './read-pixels.js';

/** The compositor costs a whole canvas's copy, which only pays for this many quads. */
const SHORTEST_RUN = 200;
const RECENT_FRAMES = 30;

/** Draws lists of quads on 2D contexts: the screen's, and those of groups. A game has one, whatever its renderer. */
export class ListPainter {
  compositor: Compositor | undefined;
  /** Why there is no compositor. */
  failure = '';
  /** How many of the recent frames have been drawn only where they changed, from 0 to 1. */
  partialRedrawRate = 0;
  readonly #changes = new DirtyRectangles();
  readonly #canRead = canReadPixels();
  readonly #images = new ImagePainter(this.#canRead);
  #image: ImageData | undefined;
  #copy: ImageData | undefined;
  #layer: CanvasRenderingContext2D | null = null;

  async loadCompositor(): Promise<void> {
    try {
      if (!this.#canRead) throw new Error('this browser does not let a page read its own images');
      this.compositor ??= new Compositor(await loadKernel(KERNEL_HEX), readPixels);
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  /** Goes over to the fast kernel. Any thread that it starts lasts until `closed` aborts. */
  async useFastKernel(closed: AbortSignal): Promise<void> {
    try {
      const { loadFastKernel } = await import('./load-fast-kernel.js');
      this.compositor = new Compositor(await loadFastKernel(closed), readPixels);
    } catch {
      // The small one draws the same picture.
    }
  }

  /** Takes whichever way suits the list's length. */
  paint(context: CanvasRenderingContext2D, list: DrawList): void {
    if (list.count < SHORTEST_RUN || this.composite(context, list) === 0) this.drawImages(context, list, list.count);
  }

  /** Draws a list of quads on a new canvas. */
  toCanvas(flat: DrawList): HTMLCanvasElement | undefined {
    const context = createScratch(flat.width, flat.height);
    if (context) this.paint(context, flat);
    return context?.canvas;
  }

  /** Clears, and draws about this many of the quads, evenly spread, with a call each. */
  drawImages(context: CanvasRenderingContext2D, list: DrawList, quads: number): void {
    this.#images.clear(context, list);
    if (quads > 0) this.#images.paint(context, list, 0, list.count, Math.round(list.count / quads));
  }

  /**
   * Quads that the compositor cannot draw split the list into runs, and are drawn between them.
   * Returns the number of draw calls, which is 0 if there is no compositor or no memory for it.
   */
  composite(context: CanvasRenderingContext2D, list: DrawList): number {
    const { compositor } = this;
    if (!compositor?.prepare(list)) return 0;
    let from = compositor.endOfRun(list, 0, true);
    let calls = 1;
    const changes = this.#changes.find(list) ? this.#changes : undefined;
    this.partialRedrawRate += ((changes ? 1 : 0) - this.partialRedrawRate) / RECENT_FRAMES;
    this.#put(context, compositor.draw(list, 0, from, list.surface.background, changes), list);
    for (let drawable = false; from < list.count; drawable = !drawable) {
      const to = compositor.endOfRun(list, from, drawable, false);
      const layer = drawable && to - from >= SHORTEST_RUN ? this.#layerFor(list) : null;
      if (layer) {
        // putImageData would erase what is under it.
        this.#put(layer, compositor.draw(list, from, to, TRANSPARENT), list);
        context.drawImage(layer.canvas, 0, 0);
      } else this.#images.paint(context, list, from, to);
      calls += layer ? 1 : to - from;
      from = to;
    }
    return calls;
  }

  #put(target: CanvasRenderingContext2D, pixels: Uint8ClampedArray<ArrayBuffer>, { width, height }: DrawList): void {
    // Neither a canvas in Node nor a shared memory lets an image be a view of the kernel's pixels.
    if (hasCanvasFactory() || !(pixels.buffer instanceof ArrayBuffer)) {
      const copy = this.#copy;
      this.#image = this.#copy =
        copy?.width === width && copy.height === height ? copy : target.createImageData(width, height);
      this.#image.data.set(pixels);
    } else if (this.#image?.data !== pixels || this.#image.width !== width) this.#image = new ImageData(pixels, width);
    target.putImageData(this.#image, 0, 0);
  }

  #layerFor({ width, height }: DrawList): CanvasRenderingContext2D | null {
    const canvas = this.#layer?.canvas;
    if (canvas?.width !== width || canvas.height !== height) this.#layer = createScratch(width, height);
    return this.#layer;
  }
}
