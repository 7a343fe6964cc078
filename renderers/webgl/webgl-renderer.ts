import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { BuiltInRenderer, RendererEvents } from '../built-in-renderer.js';
import { MipmapAtlas } from '../mipmaps/mipmap-atlas.js';
import type { RenderServices } from '../render-services.js';
import { Backdrop } from './backdrop.js';
import type { WebglTargets } from './effects/webgl-targets.js';
import { QuadBatcher } from './quad-batcher.js';

const SOFTWARE_GL = /swiftshader|llvmpipe|softpipe|software|basic render/i;

export interface WebglOptions {
  /** Rejects a software context, which draws on the CPU. */
  readonly needsHardware: boolean;
  /**
   * Whether the canvas is discarded when the renderer closes. Its context is then released at once, because a page may
   * have only a few contexts.
   */
  readonly ownsCanvas: boolean;
  readonly services: RenderServices;
}

function releaseContext(gl: WebGL2RenderingContext): void {
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

function isHardware(gl: WebGL2RenderingContext): boolean {
  const details = gl.getExtension('WEBGL_debug_renderer_info');
  return !SOFTWARE_GL.test(gl.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
}

class WebglRenderer implements BuiltInRenderer {
  readonly report = { renderer: 'webgl', path: 'webgl', drawCalls: 0 };
  readonly packMipmap = new MipmapAtlas().pack;
  readonly #gl: WebGL2RenderingContext;
  readonly #ownsCanvas: boolean;
  readonly #closing = new AbortController();
  readonly #services: RenderServices;
  #batcher: QuadBatcher;
  #targets: WebglTargets | undefined;

  constructor(gl: WebGL2RenderingContext, { ownsCanvas, services }: WebglOptions, events: RendererEvents) {
    this.#gl = gl;
    this.#ownsCanvas = ownsCanvas;
    this.#services = services;
    this.#batcher = new QuadBatcher(gl, events.cannotDraw, new Backdrop(gl));
    const onLost = (event: Event): void => {
      // Without this, the browser would never restore the context.
      event.preventDefault();
      events.lost();
    };
    const onRestored = (): void => {
      this.#targets?.close();
      this.#targets = undefined;
      this.#batcher = new QuadBatcher(gl, events.cannotDraw, new Backdrop(gl));
      events.restored();
    };
    gl.canvas.addEventListener('webglcontextlost', onLost, this.#closing);
    gl.canvas.addEventListener('webglcontextrestored', onRestored, this.#closing);
  }

  /** A game provides them with its first effect, which may be long after the renderer was opened. */
  get targets(): WebglTargets | undefined {
    this.#targets ??= this.#services.openWebglTargets?.(this.#gl, this.#batcher);
    return this.#targets;
  }

  draw(list: DrawList): void {
    this.report.drawCalls = this.#gl.isContextLost() ? 0 : this.#batcher.draw(list);
  }

  close(): void {
    this.#closing.abort();
    this.#targets?.clearPool();
    this.#targets?.close();
    if (this.#ownsCanvas) releaseContext(this.#gl);
  }
}

/** Returns undefined if the canvas cannot provide a suitable WebGL2 context. */
export function openWebgl(
  canvas: HTMLCanvasElement,
  options: WebglOptions,
  events: RendererEvents,
): BuiltInRenderer | undefined {
  const { needsHardware } = options;
  const gl = canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    // An unchanged frame is not redrawn, and the canvas should stay readable in that case, as a 2D canvas does.
    preserveDrawingBuffer: true,
    failIfMajorPerformanceCaveat: needsHardware,
  });
  if (!gl || gl.isContextLost()) return undefined;
  if (!needsHardware || isHardware(gl)) return new WebglRenderer(gl, options, events);
  releaseContext(gl);
  return undefined;
}
