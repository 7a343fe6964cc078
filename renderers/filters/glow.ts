import type { Filter } from '../../engine/filters/filter.js';
import { nonNegative } from '../../engine/filters/sanitize.js';
import { programFilter } from './filter-program.js';
import { addHalo } from './halo.js';

/** In local pixels. The limit bounds the size of the padding. */
const MAX_RADIUS = 512;

export function glowFilters(settings: Readonly<Record<'color' | 'radius' | 'strength', number>>): Filter[] {
  const deviation = Math.min(nonNegative(settings.radius), MAX_RADIUS) / 2;
  const halo = { color: settings.color, gain: nonNegative(settings.strength) };
  if (deviation === 0 || halo.gain === 0) return [];
  const filter = programFilter(
    (operations, image, { scaleX, scaleY }) =>
      addHalo(operations, image, halo, (silhouette) =>
        operations.blur(silhouette, deviation * scaleX, deviation * scaleY),
      ),
    { padding: 3 * deviation },
  );
  return [filter];
}
