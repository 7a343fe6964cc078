import { Classic } from '../core/classic.js';
import type { Rectangle } from '../geometry/rectangle.js';

/**
 * The base class of filters. A custom filter overrides `_applyFilter`, or sets `usesContext` and overrides
 * `applyFilter`.
 */
export class Filter extends Classic {
  usesContext = false;
  /** The two shader bodies and `shaderParamSetup` have no effect, because a cache is always a 2D canvas. */
  VTX_SHADER_BODY: string | null = null;
  FRAG_SHADER_BODY: string | null = null;

  shaderParamSetup(_gl?: unknown, _stage?: unknown, _program?: unknown): void {}

  /** Returns how far the filter draws outside the source image. */
  getBounds(into?: Rectangle): Rectangle | undefined {
    return into;
  }

  /** Filters an area of a context. Returns false if the pixels cannot be read, as on a tainted canvas. */
  applyFilter(
    context: CanvasRenderingContext2D,
    x: number,
    y: number,
    width: number,
    height: number,
    target?: CanvasRenderingContext2D | null,
    targetX?: number | null,
    targetY?: number | null,
  ): boolean {
    let pixels: ImageData;
    try {
      pixels = context.getImageData(x, y, width, height);
    } catch {
      return false;
    }
    if (!this._applyFilter(pixels)) return false;
    (target || context).putImageData(pixels, targetX ?? x, targetY ?? y);
    return true;
  }

  clone(): Filter {
    return new Filter();
  }

  override toString(): string {
    return '[Filter]';
  }

  /** Changes the pixels in place. */
  _applyFilter(_pixels: ImageData): boolean {
    return true;
  }
}
