import { messageOf } from '../../engine/describe.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { Mipmaps } from '../mipmaps/mipmaps.js';
import { createScratch, hasCanvasFactory } from '../scratch-canvas.js';
import { Compositor } from './compositor.js';
import type { DirtyRectangles } from './dirty-rectangles.js';
import { ImagePainter } from './image-painter.js';
import { KERNEL_HEX } from './kernel.generated.js';
import { loadKernel } from './load-kernel.js';
import { canReadPixels, readPixels } from './read-pixels.js';

/** The compositor copies the whole canvas, which pays off only for at least this many quads. */
const MIN_COMPOSITOR_QUADS = 200;
const RECENT_FRAMES = 30;

/**
 * Draws lists of quads on 2D contexts, both for the screen and for groups. Every game has one, whatever its renderer.
 */
export class ListPainter {
  compositor: Compositor | undefined;
  /** The reason why the compositor could not be loaded, or an empty string. */
  failure = '';
  /** A moving average, from 0 to 1, of how many recent frames were redrawn only in their dirty rectangles. */
  partialRedrawRate = 0;
  readonly mipmaps = new Mipmaps();
  readonly #canRead = canReadPixels();
  readonly #images = new ImagePainter(this.#canRead);
  #dirty: DirtyRectangles | undefined;
  #image: ImageData | undefined;
  #copy: ImageData | undefined;
  #layer: CanvasRenderingContext2D | null = null;

  async loadCompositor(): Promise<void> {
    try {
      if (!this.#canRead) throw new Error('this browser blocks or alters getImageData');
      this.compositor ??= new Compositor(await loadKernel(KERNEL_HEX), readPixels);
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  /** Loads the fast kernel and switches to it. Its worker thread, if it has one, runs until `closed` aborts. */
  async useFastKernel(closed: AbortSignal): Promise<void> {
    try {
      const { loadFastKernel } = await import('./load-fast-kernel.js');
      this.compositor = new Compositor(await loadFastKernel(closed), readPixels);
    } catch {
      // The small kernel stays in use, and draws the same pixels.
    }
  }

  /** Loads the code that finds the changed parts of a frame. Until it arrives, every frame is drawn in full. */
  useDirtyRectangles(): void {
    import('./dirty-rectangles.js').then(
      ({ DirtyRectangles }) => {
        this.#dirty = new DirtyRectangles();
      },
      () => {},
    );
  }

  /** Draws a long list with the compositor, and a short list with `drawImage`. */
  paint(context: CanvasRenderingContext2D, list: DrawList): void {
    if (list.count + list.triangles < MIN_COMPOSITOR_QUADS || this.composite(context, list) === 0)
      this.drawImages(context, list, list.count);
  }

  /** Draws a list of quads on a new canvas. */
  toCanvas(flat: DrawList): HTMLCanvasElement | undefined {
    const context = createScratch(flat.width, flat.height);
    if (context) this.mipmaps.apply(flat, () => this.paint(context, flat));
    return context?.canvas;
  }

  /** Clears the context, and draws an evenly spaced sample of about `quads` quads, with one `drawImage` call each. */
  drawImages(context: CanvasRenderingContext2D, list: DrawList, quads: number): void {
    this.#images.clear(context, list);
    if (quads > 0) this.#images.paint(context, list, 0, list.count, Math.round(list.count / quads));
  }

  /**
   * Draws with the compositor. Quads that it cannot draw split the list into runs, and are drawn with `drawImage`
   * between the runs. Returns the number of draw calls, or 0 if there is no compositor or not enough memory.
   */
  composite(context: CanvasRenderingContext2D, list: DrawList): number {
    const { compositor } = this;
    if (!compositor?.prepare(list)) return 0;
    let from = compositor.endOfRun(list, 0, true);
    let calls = 1;
    const dirty = this.#dirty?.find(list) ? this.#dirty : undefined;
    this.partialRedrawRate += ((dirty ? 1 : 0) - this.partialRedrawRate) / RECENT_FRAMES;
    this.#put(context, compositor.draw(list, 0, from, list.surface.background, dirty), list);
    for (let drawable = false; from < list.count; drawable = !drawable) {
      const to = compositor.endOfRun(list, from, drawable, false);
      const layer = drawable && to - from >= MIN_COMPOSITOR_QUADS ? this.#layerFor(list) : null;
      if (layer) {
        // Draw through a layer, because putImageData would erase the earlier runs.
        this.#put(layer, compositor.draw(list, from, to, TRANSPARENT), list);
        context.drawImage(layer.canvas, 0, 0);
      } else this.#images.paint(context, list, from, to);
      calls += layer ? 1 : to - from;
      from = to;
    }
    return calls;
  }

  #put(target: CanvasRenderingContext2D, pixels: Uint8ClampedArray<ArrayBuffer>, { width, height }: DrawList): void {
    // With a canvas in Node, or with shared memory, an ImageData cannot be a view of the kernel's pixels.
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
