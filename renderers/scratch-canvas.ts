/** Creates canvases on a host that has no DOM. */
export type CanvasFactory = (width: number, height: number) => CanvasRenderingContext2D;

type GlobalScope = { kinoraCanvas?: CanvasFactory };

/** Whether the caller is running inside `withCanvasFactory`. */
export const hasCanvasFactory = (): boolean => (globalThis as GlobalScope).kinoraCanvas !== undefined;

/** Whether `createScratch` can create a canvas, either from the DOM or from a canvas factory. */
export const hasCanvas = (): boolean => typeof document !== 'undefined' || hasCanvasFactory();

/** Makes all drawing code get its canvases from `factory` while `work` runs. `work` must be synchronous. */
export function withCanvasFactory<Result>(factory: CanvasFactory, work: () => Result): Result {
  const scope = globalThis as GlobalScope;
  const previous = scope.kinoraCanvas;
  scope.kinoraCanvas = factory;
  try {
    return work();
  } finally {
    if (previous) scope.kinoraCanvas = previous;
    else delete scope.kinoraCanvas;
  }
}

/**
 * Creates an offscreen canvas. By default it is kept in main memory, so it is fast to read and survives a GPU reset.
 */
export function createScratch(width: number, height: number, inMainMemory = true): CanvasRenderingContext2D | null {
  const factory = (globalThis as GlobalScope).kinoraCanvas;
  if (factory) return factory(width, height);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: inMainMemory });
}

const SENTINEL_FONT = '1px fantasy';

/** Sets the context's font. If `font` is not valid CSS, this sets a default font and returns false. */
export function setFont(context: CanvasRenderingContext2D, font: string): boolean {
  // A canvas ignores a font that it cannot parse, so an unchanged sentinel means that the font is invalid.
  context.font = SENTINEL_FONT;
  context.font = font;
  const isValid = context.font !== SENTINEL_FONT || font === SENTINEL_FONT;
  if (!isValid) context.font = '16px sans-serif';
  return isValid;
}
