import type { RenderTarget, RenderTargets } from '../../engine/drawing/render-targets.js';
import type { FastFilter, Filter, FilterInput, Pixels } from '../../engine/filters/filter.js';

const fastFormOf = ({ apply, fast }: Filter): FastFilter | undefined => (fast?.apply === apply ? fast : undefined);

function applyOnCpu(
  targets: RenderTargets,
  image: RenderTarget,
  filters: readonly Filter[],
  input: FilterInput,
): boolean {
  return targets.editPixels(image, (pixels: Pixels) => {
    for (const filter of filters) filter.apply(pixels, input);
  });
}

/**
 * Filters a render target in place. Consecutive filters that have no fast form share one read-back. Returns false if
 * the pixels had to be read and could not be.
 */
export function runFilters(
  targets: RenderTargets,
  image: RenderTarget,
  filters: readonly Filter[],
  input: FilterInput,
): boolean {
  const { operations } = targets;
  for (let from = 0, to = 1; from < filters.length; from = to++) {
    if (operations && fastFormOf(filters[from])?.run(operations, image, input)) continue;
    while (to < filters.length && !(operations && fastFormOf(filters[to]))) to++;
    if (!applyOnCpu(targets, image, filters.slice(from, to), input)) return false;
  }
  return true;
}
