import type { Filter } from './filter.js';

/** Applies filters in order. Consecutive pixel filters share one `getImageData`, and skip a tainted canvas. */
export function applyFilters(
  context: CanvasRenderingContext2D,
  filters: readonly Filter[],
  width: number,
  height: number,
): void {
  let pixels: ImageData | undefined;
  for (const filter of filters) {
    if (filter.usesContext) {
      if (pixels) context.putImageData(pixels, 0, 0);
      pixels = undefined;
      filter.applyFilter(context, 0, 0, width, height);
      continue;
    }
    try {
      pixels ??= context.getImageData(0, 0, width, height);
    } catch {
      continue;
    }
    filter._applyFilter(pixels);
  }
  if (pixels) context.putImageData(pixels, 0, 0);
}
