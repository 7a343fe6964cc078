import { estimateMetrics, type Metrics, type TextMeter } from '../../engine/text/text-meter.js';
import { createScratch, setFont } from '../scratch-canvas.js';
import { createSegmenter } from './segmenter.js';

/** Measures text with the page's fonts, and detects when those fonts change. */
export class CanvasMeter implements TextMeter {
  readonly clusters: TextMeter['clusters'];
  readonly wordStarts: TextMeter['wordStarts'];
  /** Called when a font that was loading during a measurement has loaded or failed. */
  onFontSettled: (() => void) | undefined;
  readonly #warn: (message: string) => void;
  readonly #onChange: () => void;
  readonly #countFaces: () => number;
  readonly #watchedFaces = new WeakSet<FontFace>();
  #isWatchDue = false;
  #context: CanvasRenderingContext2D | null | undefined;
  #font: string | undefined;
  #faceCount: number;
  #version = 0;

  constructor(
    warn: (message: string) => void,
    onChange: () => void,
    countFaces = () => globalThis.document?.fonts.size ?? 0,
  ) {
    ({ clusters: this.clusters, wordStarts: this.wordStarts } = createSegmenter());
    this.#warn = warn;
    this.#onChange = onChange;
    this.#countFaces = countFaces;
    this.#faceCount = countFaces();
  }

  get version(): number {
    this.poll();
    return this.#version;
  }

  /** Checks for new fonts. Polling is needed because adding a font that is already loaded fires no event. */
  poll(): void {
    if (this.#context !== undefined && this.#faceCount !== this.#countFaces()) this.invalidate();
  }

  invalidate(): void {
    this.#faceCount = this.#countFaces();
    this.#context = this.#font = undefined;
    this.#version++;
    this.#onChange();
  }

  measure(font: string, text: string): Metrics {
    if (this.#context === undefined) {
      this.#context = createScratch(1, 1);
      // A canvas can inherit the direction of its page, which would move the origin of its measurements.
      if (this.#context) this.#context.direction = 'ltr';
      this.#faceCount = this.#countFaces();
    }
    if (!this.#context) return estimateMetrics(font, this.clusters(text));
    if (font !== this.#font && !setFont(this.#context, font)) {
      this.#warn(
        `the font "${font}" is not valid CSS, so the default is used. It needs a size and a family, as in "16px serif"`,
      );
    }
    this.#font = font;
    if (this.onFontSettled && !this.#isWatchDue) {
      this.#isWatchDue = true;
      queueMicrotask(this.#watchLoadingFaces);
    }
    return this.#context.measureText(text);
  }

  /**
   * Measuring a text starts the download of the fonts that it needs. WebKit fires no `loadingdone` event for those, and
   * does not renew `document.fonts.ready`, so each font's own promise is watched.
   */
  readonly #watchLoadingFaces = (): void => {
    this.#isWatchDue = false;
    if (document.fonts.status !== 'loading') return;
    const notify = (): void => this.onFontSettled?.();
    document.fonts.forEach((face) => {
      if (face.status !== 'loading' || this.#watchedFaces.has(face)) return;
      this.#watchedFaces.add(face);
      face.loaded.then(notify, notify);
    });
  };
}
