import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type { Surface } from '../../../engine/drawing/quad-list.js';
import type { DrawReport, Screen } from '../../../engine/game/host.js';
import type { GameSettings } from '../../../engine/game/options.js';
import type { CanvasPath } from '../../../renderers/canvas2d/path-chooser.js';
import type { RenderServices } from '../../../renderers/render-services.js';
import type { Fit, Mount, Size } from './mount.js';
import { PageOverlay } from './page-overlay.js';
import { RendererSwitcher } from './renderer-switcher.js';

/** Browsers give up on a canvas much beyond this many device pixels a side. */
const LONGEST_SIDE = 8192;

export interface ScreenSettings extends GameSettings {
  readonly fit: Fit;
  readonly pixelRatio: number | undefined;
  readonly canvasPath: CanvasPath | 'auto';
}

export interface ScreenEvents {
  warn(message: string): void;
  needsRedraw(): void;
  /** A button has been worked by the keyboard or a screen reader. */
  activated(entity: number): void;
  /** With `fit: 'resize'`, the game should take this size. */
  parentResized(width: number, height: number): void;
}

/** A canvas in a page, kept at the right number of device pixels. */
export class PageScreen implements Screen {
  surface: Surface;
  /** The game's size. */
  size: Size;
  readonly overlay: PageOverlay;
  readonly renderers: RendererSwitcher;
  readonly #mount: Mount;
  readonly #settings: ScreenSettings;
  readonly #events: ScreenEvents;
  readonly #closing = new AbortController();
  readonly #observer = new ResizeObserver(() => this.#onRoomChanged());
  #deviceRatio = 0;

  constructor(mount: Mount, settings: ScreenSettings, extras: RenderServices, events: ScreenEvents) {
    const { width, height, background, pixelArt, pixelSnap } = settings;
    this.#mount = mount;
    this.#settings = settings;
    this.#events = events;
    this.size = { width, height };
    this.surface = { width: 0, height: 0, scaleX: 1, scaleY: 1, background, pixelArt, pixelSnap };
    this.overlay = new PageOverlay(mount, extras, events);
    this.renderers = new RendererSwitcher(
      mount,
      extras,
      { path: settings.canvasPath, opaque: background >>> 24 === 0 },
      { warn: events.warn, needsRedraw: () => this.#redraw() },
    );
    this.#layOut();
    if (settings.fit === 'resize') this.size = this.#room() ?? this.size;
    this.#layOut();

    if (settings.fit !== 'none') this.#observer.observe(mount.root);
    this.#watchPixelRatio();
    // Where a change of screen comes with a resize, this hears of it too.
    window.addEventListener('resize', () => this.#onRoomChanged(), this.#closing);
  }

  get report(): DrawReport {
    return this.renderers.report;
  }

  /** Chromium sends no event when only an emulated ratio changes, as it does under Puppeteer. */
  refit(): void {
    if (devicePixelRatio !== this.#deviceRatio) this.#layOut();
  }

  show(list: DrawList): void {
    this.renderers.draw(list);
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    this.#layOut();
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

  #room(): Size | undefined {
    const { clientWidth: width, clientHeight: height } = this.#mount.root;
    return width > 0 && height > 0 ? { width, height } : undefined;
  }

  #onRoomChanged(): void {
    const room = this.#settings.fit === 'resize' ? this.#room() : undefined;
    const { width, height } = room ?? this.size;
    if (width !== this.size.width || height !== this.size.height) this.#events.parentResized(width, height);
    else this.resize(width, height);
  }

  /** A media query can only tell that the ratio has left one value, so each change needs a new one. */
  #watchPixelRatio(): void {
    const onChange = (): void => {
      this.#onRoomChanged();
      this.#watchPixelRatio();
    };
    const options = { once: true, signal: this.#closing.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, options);
  }

  #layOut(): void {
    const { canvas } = this.#mount;
    const shown = this.#mount.layOut(this.size);
    this.#deviceRatio = devicePixelRatio;
    const ratio = Math.min(
      this.#settings.pixelRatio ?? devicePixelRatio,
      LONGEST_SIDE / Math.max(shown.width, shown.height),
    );
    const width = Math.max(1, Math.round(shown.width * ratio));
    const height = Math.max(1, Math.round(shown.height * ratio));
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
