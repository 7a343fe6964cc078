import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type { Surface } from '../../../engine/drawing/quad-list.js';
import type { DrawReport, Screen } from '../../../engine/game/host.js';
import type { GameSettings } from '../../../engine/game/options.js';
import type { CanvasPath } from '../../../renderers/canvas2d/path-chooser.js';
import type { RenderServices } from '../../../renderers/render-services.js';
import type { Fit, Mount, Size } from './mount.js';
import { PageOverlay } from './page-overlay.js';
import { RendererSwitcher } from './renderer-switcher.js';

/** Browsers fail to draw a canvas whose side is much longer than this many device pixels. */
const MAX_CANVAS_SIDE = 8192;
/** Older versions of iOS draw nothing on a canvas that has more pixels than this. */
const MAX_CANVAS_AREA = 16_777_216;

export interface ScreenSettings extends GameSettings {
  readonly fit: Fit;
  readonly pixelRatio: number | undefined;
  readonly canvasPath: CanvasPath | 'auto';
}

export interface ScreenEvents {
  warn(message: string): void;
  needsRedraw(): void;
  /** A button was activated by the keyboard or by a screen reader. */
  activated(entity: number): void;
  /** With `fit: 'resize'`, the parent's size changed, and the game should take this size. */
  parentResized(width: number, height: number): void;
}

/** The screen of a game in a page. It keeps the canvas at the right number of device pixels. */
export class PageScreen implements Screen {
  surface: Surface;
  /** The game's size, in game pixels. */
  size: Size;
  readonly overlay: PageOverlay;
  readonly renderers: RendererSwitcher;
  readonly #mount: Mount;
  readonly #settings: ScreenSettings;
  readonly #events: ScreenEvents;
  readonly #closing = new AbortController();
  readonly #observer = new ResizeObserver(() => this.#onLayoutChanged());
  #deviceRatio = 0;

  constructor(mount: Mount, settings: ScreenSettings, services: RenderServices, events: ScreenEvents) {
    const { width, height, background, pixelArt, pixelSnap } = settings;
    this.#mount = mount;
    this.#settings = settings;
    this.#events = events;
    this.size = { width, height };
    this.surface = { width: 0, height: 0, scaleX: 1, scaleY: 1, background, pixelArt, pixelSnap };
    // The browser stretches a canvas that has fewer pixels than the screen, and smooths it by default.
    if (pixelArt) mount.canvas.style.imageRendering = 'pixelated';
    this.overlay = new PageOverlay(mount, services, events);
    this.renderers = new RendererSwitcher(
      mount,
      services,
      { path: settings.canvasPath, opaque: background >>> 24 === 0 },
      { warn: events.warn, needsRedraw: () => this.#redraw() },
    );
    this.#layOut();
    if (settings.fit === 'resize') this.size = this.#availableSize() ?? this.size;
    this.#layOut();

    if (settings.fit !== 'none' || mount.root === mount.canvas) this.#observer.observe(mount.root);
    this.#watchPixelRatio();
    // This also catches a move to another screen, where that move comes with a resize.
    window.addEventListener('resize', () => this.#onLayoutChanged(), this.#closing);
  }

  get report(): DrawReport {
    return this.renderers.report;
  }

  /**
   * Checks the pixel ratio. Chromium fires no event when only an emulated ratio changes, as happens under Puppeteer.
   */
  refit(): void {
    if (devicePixelRatio !== this.#deviceRatio) this.#layOut();
  }

  show(list: DrawList): void {
    this.renderers.draw(list);
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    this.#layOut();
    this.overlay.align();
    this.#events.needsRedraw();
  }

  close(): void {
    this.#closing.abort();
    this.#observer.disconnect();
    this.overlay.close();
    this.renderers.close();
    this.#mount.remove();
  }

  #redraw(): void {
    this.surface = { ...this.surface };
    this.#events.needsRedraw();
  }

  #availableSize(): Size | undefined {
    const { clientWidth: width, clientHeight: height } = this.#mount.root;
    return width > 0 && height > 0 ? { width, height } : undefined;
  }

  #onLayoutChanged(): void {
    const available = this.#settings.fit === 'resize' ? this.#availableSize() : undefined;
    const { width, height } = available ?? this.size;
    if (width !== this.size.width || height !== this.size.height) this.#events.parentResized(width, height);
    else this.resize(width, height);
  }

  /** A media query reports only that the ratio no longer has one value, so each change needs a new query. */
  #watchPixelRatio(): void {
    const onChange = (): void => {
      this.#onLayoutChanged();
      this.#watchPixelRatio();
    };
    const options = { once: true, signal: this.#closing.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, options);
  }

  #layOut(): void {
    const { canvas } = this.#mount;
    const cssSize = this.#mount.layOut(this.size);
    this.#deviceRatio = devicePixelRatio;
    const ratio = Math.min(
      this.#settings.pixelRatio ?? devicePixelRatio,
      MAX_CANVAS_SIDE / Math.max(cssSize.width, cssSize.height),
      Math.sqrt(MAX_CANVAS_AREA / (cssSize.width * cssSize.height)),
    );
    const width = Math.max(1, Math.round(cssSize.width * ratio));
    const height = Math.max(1, Math.min(Math.round(cssSize.height * ratio), Math.floor(MAX_CANVAS_AREA / width)));
    const scaleX = width / this.size.width;
    const scaleY = height / this.size.height;
    const { surface } = this;
    if (
      width === surface.width &&
      height === surface.height &&
      scaleX === surface.scaleX &&
      scaleY === surface.scaleY
    ) {
      return;
    }
    Object.assign(canvas, { width, height });
    this.surface = { ...surface, width, height, scaleX, scaleY };
  }
}
