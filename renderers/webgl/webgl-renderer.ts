import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { BuiltInRenderer, RendererEvents } from '../built-in-renderer.js';
import { Backdrop } from './backdrop.js';
import { QuadBatcher } from './quad-batcher.js';

const SOFTWARE_GL = /swiftshader|llvmpipe|softpipe|software|basic render/i;

export interface WebglOptions {
  /** Refuses a context that is drawn by the processor. */
  readonly needsHardware: boolean;
  /** Whether the canvas goes when the renderer does. Its context is then given up at once, as a page gets only a few. */
  readonly ownsCanvas: boolean;
}

function giveUp(gl: WebGL2RenderingContext): void {
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

function isHardware(gl: WebGL2RenderingContext): boolean {
  const details = gl.getExtension('WEBGL_debug_renderer_info');
  return !SOFTWARE_GL.test(gl.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
}

class WebglRenderer implements BuiltInRenderer {
  readonly report = { renderer: 'webgl', path: 'webgl', drawCalls: 0 };
  readonly #gl: WebGL2RenderingContext;
  readonly #ownsCanvas: boolean;
  readonly #closing = new AbortController();
  #batcher: QuadBatcher;

  constructor(gl: WebGL2RenderingContext, ownsCanvas: boolean, events: RendererEvents) {
    this.#gl = gl;
    this.#ownsCanvas = ownsCanvas;
    this.#batcher = new QuadBatcher(gl, events.cannotDraw, new Backdrop(gl));
    const onLost = (event: Event): void => {
      // Without this the browser would never bring the context back.
      event.preventDefault();
      events.lost();
    };
    const onRestored = (): void => {
      this.#batcher = new QuadBatcher(gl, events.cannotDraw, new Backdrop(gl));
      events.restored();
    };
    gl.canvas.addEventListener('webglcontextlost', onLost, this.#closing);
    gl.canvas.addEventListener('webglcontextrestored', onRestored, this.#closing);
  }

  draw(list: DrawList): void {
    this.report.drawCalls = this.#gl.isContextLost() ? 0 : this.#batcher.draw(list);
  }

  close(): void {
    this.#closing.abort();
    if (this.#ownsCanvas) giveUp(this.#gl);
  }
}

/** Undefined if the canvas gives no suitable WebGL2 context. */
export function openWebgl(
  canvas: HTMLCanvasElement,
  { needsHardware, ownsCanvas }: WebglOptions,
  events: RendererEvents,
): BuiltInRenderer | undefined {
  const gl = canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    // A frame in which nothing changed is not drawn, and the canvas should still be readable then, as a 2D one is.
    preserveDrawingBuffer: true,
    failIfMajorPerformanceCaveat: needsHardware,
  });
  if (!gl || gl.isContextLost()) return undefined;
  if (!needsHardware || isHardware(gl)) return new WebglRenderer(gl, ownsCanvas, events);
  giveUp(gl);
  return undefined;
}
