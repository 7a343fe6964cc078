import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { BuiltInRenderer, RendererEvents } from '../built-in-renderer.js';
import type { ListPainter } from './list-painter.js';
import { type CanvasPath, estimateLoad, PathChooser, timeUntilDone } from './path-chooser.js';

export interface Canvas2dOptions {
  readonly path: CanvasPath | 'auto';
  readonly opaque: boolean;
  readonly painter: ListPainter;
}

/** The approximate fraction of its work that the compositor saves by redrawing only the dirty rectangles. */
const PARTIAL_REDRAW_SAVING = 0.75;
/** The first frame with this load, as `estimateLoad` measures it, starts the download of the fast kernel. */
const HEAVY_LOAD = 1000;
/** Below this load a full redraw is so fast that dirty rectangles are not worth their download. */
const MEDIUM_LOAD = 200;
/** `drawImage` rasterises meshes without SIMD. With this many triangles it cannot win, and a trial would drop frames. */
const MANY_TRIANGLES = 1000;

class Canvas2dRenderer implements BuiltInRenderer {
  readonly report = { renderer: 'canvas2d', path: 'compositor' as CanvasPath, drawCalls: 0 };
  readonly #context: CanvasRenderingContext2D;
  readonly #painter: ListPainter;
  readonly #chooser: PathChooser | undefined;
  readonly #closing = new AbortController();
  #highestLoad = 0;

  constructor(context: CanvasRenderingContext2D, { path, painter }: Canvas2dOptions, events: RendererEvents) {
    this.#context = context;
    this.#painter = painter;
    this.#chooser = path === 'auto' && painter.compositor ? new PathChooser() : undefined;
    // Unlike a WebGL context, a 2D context is restored only if the loss event is not cancelled.
    context.canvas.addEventListener('contextlost', () => events.lost(), this.#closing);
    context.canvas.addEventListener('contextrestored', () => events.restored(), this.#closing);
  }

  get deferredCost(): number {
    return this.report.path === 'drawImage' ? (this.#chooser?.cost ?? 0) : 0;
  }

  draw(list: DrawList): void {
    const { compositor } = this.#painter;
    // For drawImage, a large target that has just changed would have to be copied out of the compositor's memory.
    const chooser = list.triangles < MANY_TRIANGLES && !compositor?.hasHeavyTargets ? this.#chooser : undefined;
    // The list is prepared before the trial, so that the time to copy images does not count against the compositor.
    if (
      chooser?.isDue(estimateLoad(list) * (1 - PARTIAL_REDRAW_SAVING * this.#painter.partialRedrawRate)) &&
      compositor?.prepare(list)
    ) {
      chooser.choose(list.count, {
        compositor: () => timeUntilDone(this.#context, () => this.#composite(list)),
        drawImage: (quads) => timeUntilDone(this.#context, () => this.#drawImages(list, quads)),
      });
      if (chooser.path === 'drawImage') this.#drawImages(list, list.count);
    } else if (chooser?.path === 'drawImage' || !this.#composite(list)) this.#drawImages(list, list.count);
    if (compositor) compositor.hasHeavyTargets = false;
  }

  close(): void {
    this.#closing.abort();
  }

  #drawImages(list: DrawList, quads: number): void {
    this.#painter.drawImages(this.#context, list, quads);
    this.report.path = 'drawImage';
    this.report.drawCalls = quads;
  }

  #composite(list: DrawList): boolean {
    this.report.path = 'compositor';
    this.report.drawCalls = this.#painter.composite(this.#context, list);
    if (this.report.drawCalls === 0) return false;
    const load = this.#painter.compositor?.hasHeavyTargets ? HEAVY_LOAD : estimateLoad(list);
    if (load >= MEDIUM_LOAD && this.#highestLoad < MEDIUM_LOAD) this.#painter.useDirtyRectangles();
    if (load >= HEAVY_LOAD && this.#highestLoad < HEAVY_LOAD) this.#painter.useFastKernel(this.#closing.signal);
    this.#highestLoad = Math.max(this.#highestLoad, load);
    return true;
  }
}

/** Returns undefined if the canvas cannot provide a 2D context. */
export function openCanvas2d(
  canvas: HTMLCanvasElement,
  options: Canvas2dOptions,
  events: RendererEvents,
): BuiltInRenderer | undefined {
  // An explicit `willReadFrequently: false` stops the browser from moving the canvas off the GPU after a few reads.
  const context = canvas.getContext('2d', { alpha: !options.opaque, willReadFrequently: false });
  if (!context) return undefined;
  const { failure } = options.painter;
  if (failure) events.warn(`the compositor cannot run, so sprites are drawn with drawImage: ${failure}`);
  return new Canvas2dRenderer(context, options, events);
}
