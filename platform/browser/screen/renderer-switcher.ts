import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type { DrawCommand } from '../../../engine/drawing/list-frame.js';
import type { Renderer } from '../../../engine/drawing/renderer.js';
import type { DrawReport } from '../../../engine/game/host.js';
import type { BuiltInRenderer, RendererEvents } from '../../../renderers/built-in-renderer.js';
import type { Canvas2dOptions } from '../../../renderers/canvas2d/canvas2d-renderer.js';
import { ListPainter } from '../../../renderers/canvas2d/list-painter.js';
import type { Flattener } from '../../../renderers/flattening/flattener.js';
import { type RenderServices, requireService } from '../../../renderers/render-services.js';
import { GpuTrial } from './gpu-trial.js';
import type { Mount } from './mount.js';
import { openRenderer, type RendererKind } from './open-renderer.js';

export type RendererChoice = 'auto' | 'canvas2d' | 'webgl' | Renderer;

/** The milliseconds to wait for a lost context to be restored. */
const RESTORE_TIMEOUT = 1000;
const NO_REPORT: DrawReport = { renderer: 'none', path: 'none', drawCalls: 0 };
const TITLES = { canvas2d: 'Canvas2D', webgl: 'WebGL2' } as const;

export interface RendererSwitcherEvents {
  warn(message: string): void;
  /** The canvas is blank, and may have been replaced. */
  needsRedraw(): void;
}

/**
 * Keeps a working renderer on the mount. It switches to the other renderer after a lost context, an image that WebGL
 * cannot draw, or slow frames.
 */
export class RendererSwitcher {
  readonly #mount: Mount;
  readonly #services: RenderServices;
  readonly #options: Canvas2dOptions;
  readonly #events: RendererSwitcherEvents;
  #flattener: Flattener | undefined;
  #choice: RendererChoice = 'auto';
  #current: BuiltInRenderer | undefined;
  #trial: GpuTrial | undefined;
  /** Changes of renderer run one after another on this promise chain. */
  #queue: Promise<unknown> = Promise.resolve();
  #lossTimer: ReturnType<typeof setTimeout> | undefined;
  #webglRuledOut = false;
  #closed = false;

  constructor(
    mount: Mount,
    services: RenderServices,
    options: Omit<Canvas2dOptions, 'painter'>,
    events: RendererSwitcherEvents,
  ) {
    const painter = new ListPainter();
    if (options.path !== 'drawImage') this.#queue = painter.loadCompositor();
    this.#mount = mount;
    this.#services = services;
    this.#options = { ...options, painter };
    this.#events = events;
  }

  get report(): DrawReport {
    return this.#current?.report ?? NO_REPORT;
  }

  /** Resolves once no change of renderer is under way. */
  async settled(): Promise<void> {
    for (let awaited: unknown; awaited !== this.#queue; await awaited) awaited = this.#queue;
  }

  choose(choice: RendererChoice): Promise<void> {
    return this.#enqueue(async () => {
      const first = choice === 'auto' ? 'canvas2d' : choice;
      if (!(await this.#switchTo(first)) && typeof first === 'string' && !this.#closed) {
        const second = first === 'webgl' ? 'canvas2d' : 'webgl';
        if (!(await this.#switchTo(second)) && !this.#closed) {
          throw new Error('the canvas has neither a 2D nor a WebGL2 context. Is something else drawing on it?');
        }
        this.#events.warn(`${TITLES[first]} is not available, so ${TITLES[second]} is drawing instead`);
      }
      this.#choice = choice;
      const mayTryGpu = choice === 'auto' && this.#options.path === 'auto' && this.#mount.replace;
      this.#trial = mayTryGpu && this.report.renderer === 'canvas2d' ? new GpuTrial() : undefined;
    });
  }

  draw(list: DrawList): void {
    const renderer = this.#current;
    const flattener = this.#beginFrame(list);
    const drawable =
      (renderer?.takesCommands ? flattener?.drawTextures(list) : flattener?.flatten(list, renderer?.targets)) ?? list;
    // Of the flattening only the effects are timed, because paths and text cost the same with a GPU.
    const start = performance.now();
    if (renderer?.takesCommands) renderer.draw(list);
    else this.#options.painter.mipmaps.apply(drawable, () => renderer?.draw(drawable));
    const cost = performance.now() - start + (renderer?.deferredCost ?? 0) + (flattener?.effectsTime ?? 0);
    const verdict = this.#trial?.observe(start, cost);
    if (verdict === 'revert') this.#enqueue(() => this.#switchTo('canvas2d'));
    if (verdict !== 'try-webgl') return;
    this.#enqueue(async () => this.#trial && (await this.#switchTo('webgl', true)) && this.#trial?.begin());
  }

  /** Draws a list on a new canvas with Canvas2D, whichever renderer is active. */
  toCanvas(list: DrawList): HTMLCanvasElement | undefined {
    return this.#options.painter.toCanvas(this.#beginFrame(list)?.flatten(list) ?? list);
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#lossTimer);
    this.#current?.close();
    this.#current = undefined;
    this.#flattener?.cache.clear();
  }

  /** The flattener is created for the first list that has a path, a text or a group, or once the game has an effect. */
  #beginFrame(list: DrawList): Flattener | undefined {
    if (list.commandCount > 0 || this.#services.openCompositorTargets)
      this.#flattener ??= new (requireService(this.#services, 'Flattener'))(
        this.#options.painter,
        this.#events.warn,
        this.#services,
      );
    this.#flattener?.beginFrame(list);
    return this.#flattener;
  }

  #enqueue<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(change);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Returns false, and changes nothing, if that renderer is not available. */
  async #switchTo(kind: RendererKind, needsHardware = false): Promise<boolean> {
    const mount = this.#mount;
    if (this.#closed || (kind === 'webgl' && this.#webglRuledOut)) return false;
    // A canvas can never change its kind of context, so each renderer gets a new canvas where possible.
    const canvas = mount.replace ? document.createElement('canvas') : mount.canvas;
    if (mount.replace) Object.assign(canvas, { width: mount.canvas.width, height: mount.canvas.height });
    const drawCommand: DrawCommand = (...command) => this.#flattener?.flattenOne(...command);
    const ownsCanvas = canvas !== mount.canvas;
    const options = { ...this.#options, drawCommand, needsHardware, ownsCanvas, services: this.#services };
    const renderer = await openRenderer(kind, canvas, options, this.#eventsOf(kind));
    if (this.#closed) renderer?.close();
    if (!renderer || this.#closed) return false;
    clearTimeout(this.#lossTimer);
    this.#current?.close();
    this.#current = renderer;
    this.#options.painter.mipmaps.pack = renderer.packMipmap;
    mount.replace?.(canvas);
    this.#events.needsRedraw();
    return true;
  }

  #eventsOf(kind: RendererKind): RendererEvents {
    return {
      warn: this.#events.warn,
      restored: () => {
        clearTimeout(this.#lossTimer);
        this.#events.needsRedraw();
      },
      lost: () => {
        // With 'auto', WebGL is only an optimisation, so fall back without waiting.
        const timeout = kind === 'webgl' && this.#choice === 'auto' ? 0 : RESTORE_TIMEOUT;
        clearTimeout(this.#lossTimer);
        this.#lossTimer = setTimeout(() => this.#fallBack(`the ${this.report.renderer} context was lost`), timeout);
      },
      cannotDraw: (reason) => {
        this.#webglRuledOut = true;
        this.#fallBack(reason);
      },
    };
  }

  #fallBack(reason: string): void {
    const failing = this.#current;
    const other = failing?.report.renderer === 'webgl' ? 'canvas2d' : 'webgl';
    this.#trial?.end();
    this.#enqueue(async () => {
      if (failing !== this.#current) return;
      const switched = this.#mount.replace && (await this.#switchTo(other));
      if (!this.#closed) this.#events.warn(switched ? `${reason}, so ${TITLES[other]} is drawing instead` : reason);
    });
  }
}
