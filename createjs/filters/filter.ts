import { Classic } from '../core/classic.js';
import type { Rectangle } from '../geometry/rectangle.js';

/** The base of all filters. One of your own overrides `_applyFilter`, or sets `usesContext` and overrides `applyFilter`. */
export class Filter extends Classic {
  usesContext = false;
  /** These two and `shaderParamSetup` do nothing, since a cache is always a 2D canvas. */
  VTX_SHADER_BODY: string | null = null;
  FRAG_SHADER_BODY: string | null = null;

  shaderParamSetup(_gl?: unknown, _stage?: unknown, _program?: unknown): void {}

  /** How far it draws beyond the picture. */
  getBounds(into?: Rectangle): Rectangle | undefined {
    return into;
  }

  /** Returns false if the pixels may not be read. */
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
