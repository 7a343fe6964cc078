import { messageOf } from '../../engine/describe.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { BuiltInRenderer, RendererEvents } from '../built-in-renderer.js';
import { createScratch } from '../scratch-canvas.js';
import { Compositor } from './compositor.js';
import { ImagePainter } from './image-painter.js';
import { loadKernel } from './load-kernel.js';
import { type CanvasPath, loadOf, PathChooser } from './path-chooser.js';
import { canReadPixels, readPixels } from './read-pixels.js';

const TRANSPARENT = 0xff000000;
/** A run that is not first costs a whole frame's copy, which only pays for this many quads. */
const SHORTEST_LATER_RUN = 200;

export interface Canvas2dOptions {
  readonly path: CanvasPath | 'auto';
  readonly opaque: boolean;
}

class Canvas2dRenderer implements BuiltInRenderer {
  readonly report = { renderer: 'canvas2d', path: 'compositor' as CanvasPath, drawCalls: 0 };
  readonly #context: CanvasRenderingContext2D;
  readonly #compositor: Compositor | undefined;
  readonly #painter: ImagePainter;
  readonly #chooser: PathChooser | undefined;
  readonly #closing = new AbortController();
  #image: ImageData | undefined;
  #layer: CanvasRenderingContext2D | null = null;

  constructor(
    context: CanvasRenderingContext2D,
    compositor: Compositor | undefined,
    chooses: boolean,
    events: RendererEvents,
  ) {
    this.#context = context;
    this.#compositor = compositor;
    this.#painter = new ImagePainter(context, canReadPixels());
    this.#chooser = chooses ? new PathChooser() : undefined;
    // Unlike WebGL's, a 2D context comes back only if its loss is not cancelled.
    context.canvas.addEventListener('contextlost', () => events.lost(), this.#closing);
    context.canvas.addEventListener('contextrestored', () => events.restored(), this.#closing);
  }

  get deferredCost(): number {
    return this.report.path === 'drawImage' ? (this.#chooser?.cost ?? 0) : 0;
  }

  draw(list: DrawList): void {
    const compositor = this.#compositor;
    const chooser = this.#chooser;
    if (compositor && chooser?.isDue(loadOf(list)) && compositor.prepare(list)) {
      chooser.choose(list.count, {
        compositor: () => this.#time(() => this.#composite(compositor, list)),
        drawImage: (quads) => this.#time(() => this.#drawImages(list, quads)),
      });
      if (chooser.path === 'drawImage') this.#drawImages(list, list.count);
    } else if (compositor && chooser?.path !== 'drawImage' && compositor.prepare(list))
      this.#composite(compositor, list);
    else this.#drawImages(list, list.count);
  }

  close(): void {
    this.#closing.abort();
  }

  #drawImages(list: DrawList, quads: number): void {
    this.#painter.clear(list);
    if (quads > 0) this.#painter.paint(list, 0, list.count, Math.round(list.count / quads));
    this.report.path = 'drawImage';
    this.report.drawCalls = quads;
  }

  /** Quads that the compositor cannot read split the frame into runs, and are drawn between them. */
  #composite(compositor: Compositor, list: DrawList): void {
    const runEnd = (from: number, readable: boolean): number => {
      let to = compositor.readsAll ? list.count : from;
      while (to < list.count && compositor.reads(list, to) === readable) to++;
      return to;
    };
    let from = runEnd(0, true);
    this.#put(this.#context, compositor.draw(list, 0, from, list.surface.background), list);
    this.report.path = 'compositor';
    this.report.drawCalls = 1;
    for (let readable = false; from < list.count; readable = !readable) {
      const to = runEnd(from, readable);
      const layer = readable && to - from >= SHORTEST_LATER_RUN ? this.#layerFor(list) : null;
      if (layer) {
        // putImageData would erase what is under it.
        this.#put(layer, compositor.draw(list, from, to, TRANSPARENT), list);
        this.#context.drawImage(layer.canvas, 0, 0);
      } else this.#painter.paint(list, from, to);
      this.report.drawCalls += layer ? 1 : to - from;
      from = to;
    }
  }

  #put(target: CanvasRenderingContext2D, pixels: Uint8ClampedArray<ArrayBuffer>, { width }: DrawList): void {
    if (this.#image?.data !== pixels || this.#image.width !== width) this.#image = new ImageData(pixels, width);
    target.putImageData(this.#image, 0, 0);
  }

  #layerFor({ width, height }: DrawList): CanvasRenderingContext2D | null {
    const canvas = this.#layer?.canvas;
    if (canvas?.width !== width || canvas.height !== height) this.#layer = createScratch(width, height);
    return this.#layer;
  }

  /** Browsers put off the real drawing. Copying a pixel out and reading it makes them do it now. */
  #time(draw: () => void): number {
    const probe = createScratch(1, 1, false);
    const start = performance.now();
    draw();
    probe?.drawImage(this.#context.canvas, 0, 0);
    try {
      probe?.getImageData(0, 0, 1, 1);
    } catch {
      // A tainted canvas cannot be read, but the copy has forced most of the work.
    }
    return performance.now() - start;
  }
}

async function createCompositor(): Promise<Compositor> {
  if (!canReadPixels()) throw new Error('this browser does not let a page read its own images');
  return new Compositor(await loadKernel(), readPixels);
}

/** Undefined if the canvas gives no 2D context. */
export async function openCanvas2d(
  canvas: HTMLCanvasElement,
  { path, opaque }: Canvas2dOptions,
  events: RendererEvents,
): Promise<BuiltInRenderer | undefined> {
  // Saying no to frequent reading keeps a browser from taking the canvas off the GPU after a few reads.
  const context = canvas.getContext('2d', { alpha: !opaque, willReadFrequently: false });
  if (!context) return undefined;
  let compositor: Compositor | undefined;
  try {
    if (path !== 'drawImage') compositor = await createCompositor();
  } catch (error) {
    events.warn(`the compositor cannot run, so sprites are drawn one by one with drawImage: ${messageOf(error)}`);
  }
  return new Canvas2dRenderer(context, compositor, path === 'auto', events);
}
