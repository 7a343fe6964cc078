import type { Filter } from '../../engine/filters/filter.js';
import { nonNegative } from '../../engine/filters/sanitize.js';
import { HALO_KERNEL_HEX } from '../canvas2d/halo-kernel.generated.js';
import { type FilterProgram, programFilter } from './filter-program.js';
import { addHalo } from './halo.js';

/** One pass dilates by up to this many texels, and a wider outline takes several passes. */
const MAX_REACH = 4;
const MAX_PASSES = 16;
const TABLE_WIDTH = MAX_REACH + 1;
/** In local pixels. The limit bounds the size of the padding. */
const MAX_WIDTH = 512;

/** A greyscale dilation of alpha. The numbers are the weights of one quarter of a disc, row by row. */
const DILATE: FilterProgram = {
  kernel: HALO_KERNEL_HEX,
  entry: 'dilate',
  isPointwise: false,
  glsl: `
vec4 shade(vec2 pixel) {
  ivec2 center = ivec2(pixel);
  float alpha = 0.0;
  for (int down = 0; down <= ${MAX_REACH}; down++) {
    for (int across = 0; across <= ${MAX_REACH}; across++) {
      float weight = numbers[down * ${TABLE_WIDTH} + across];
      if (weight <= 0.0) break;
      float upper = max(texel0(center - ivec2(across, down)).a, texel0(center + ivec2(across, -down)).a);
      float lower = max(texel0(center + ivec2(-across, down)).a, texel0(center + ivec2(across, down)).a);
      alpha = max(alpha, weight * max(upper, lower));
    }
  }
  return vec4(0, 0, 0, alpha);
}`,
  shade(color, x, y, [image], numbers) {
    color.fill(0);
    for (let down = -MAX_REACH; down <= MAX_REACH; down++) {
      for (let across = 0; across <= MAX_REACH; across++) {
        const weight = numbers[Math.abs(down) * TABLE_WIDTH + across];
        if (weight <= color[3]) break;
        const alpha = Math.max(image.at(x - across, y + down, 3), image.at(x + across, y + down, 3));
        color[3] = Math.max(color[3], weight * alpha);
      }
    }
  },
};

/** The weight of a texel falls from 1 to 0 over the first texel beyond the ellipse, which antialiases the outline. */
function weightsOf(radiusX: number, radiusY: number): Float32Array {
  return Float32Array.from({ length: TABLE_WIDTH * TABLE_WIDTH }, (_, index) => {
    const [across, down] = [index % TABLE_WIDTH, Math.floor(index / TABLE_WIDTH)];
    const distance = Math.hypot(across, down);
    const radius = distance / Math.hypot(across / radiusX, down / radiusY);
    return index === 0 ? 1 : Math.min(Math.max(radius + 1 - distance, 0), 1) || 0;
  });
}

export function outlineFilters({ color, width: given }: Readonly<Record<'color' | 'width', number>>): Filter[] {
  const width = Math.min(nonNegative(given), MAX_WIDTH);
  if (width === 0) return [];
  const filter = programFilter(
    (operations, image, { scaleX, scaleY }) => {
      const scale = Math.max(scaleX, scaleY);
      // An outline under one texel wide fades instead of narrowing, because it also shows through translucent content.
      const longest = Math.max(1, width * scale);
      return addHalo(operations, image, { color, gain: Math.min(1, width * scale) }, (silhouette) => {
        // Each pass but the last reaches a whole number of texels, so that the soft edges of the passes do not add up.
        for (let pass = 0; pass < MAX_PASSES && pass * MAX_REACH < longest; pass++) {
          const part = Math.min(MAX_REACH, longest - pass * MAX_REACH) / scale;
          const weights = weightsOf(part * scaleX, part * scaleY);
          if (!operations.run(DILATE, silhouette, [silhouette.texture], weights)) return false;
        }
        return true;
      });
    },
    { padding: width },
  );
  return [filter];
}
