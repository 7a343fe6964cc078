import type { Filter } from '../../engine/filters/filter.js';
import { nonNegative } from '../../engine/filters/sanitize.js';
import { programFilter } from './filter-program.js';
import { addHalo } from './halo.js';

/** In local pixels. The limit bounds the size of the padding. */
const MAX_RADIUS = 512;

export function glowFilters(settings: Readonly<Record<'color' | 'radius' | 'strength', number>>): Filter[] {
  const deviation = Math.min(nonNegative(settings.radius), MAX_RADIUS) / 2;
  const strength = nonNegative(settings.strength);
  if (deviation === 0 || strength === 0) return [];
  const filter = programFilter(
    (operations, image, { scaleX, scaleY }) => {
      // A glow shows through translucent content at any radius, so it fades as the radius falls below one texel.
      const gain = strength * Math.min(1, 2 * deviation * Math.max(scaleX, scaleY));
      return addHalo(operations, image, { color: settings.color, gain }, (silhouette) =>
        operations.blur(silhouette, deviation * scaleX, deviation * scaleY),
      );
    },
    { padding: 3 * deviation },
  );
  return [filter];
}
