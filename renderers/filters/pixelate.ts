import type { Filter } from '../../engine/filters/filter.js';
import { nonNegative } from '../../engine/filters/sanitize.js';
import { clamp } from '../../engine/maths/scalars.js';
import { PIXELATE_KERNEL_HEX } from '../canvas2d/pixelate-kernel.generated.js';
import { type FilterProgram, programFilter } from './filter-program.js';

/** Keeps a value that is exactly on the edge of a pixel or a square from being rounded both ways. */
const NUDGE = 1 / 128;
/** In local pixels. The limit bounds the size of the padding. */
const MAX_SIZE = 1024;

const centerOfSquare = (pixel: number, origin: number, size: number, length: number): number =>
  clamp(Math.floor((Math.floor((pixel - origin + NUDGE) / size) + 0.5) * size + origin + NUDGE), 0, length - 1);

/** Each square takes the colour at its centre. The numbers are a corner of the grid (0, 1) and a square's size (2, 3). */
const PIXELATE: FilterProgram = {
  kernel: PIXELATE_KERNEL_HEX,
  entry: 'pixelate',
  isPointwise: false,
  glsl: `
vec4 shade(vec2 pixel) {
  vec2 origin = vec2(numbers[0], numbers[1]);
  vec2 size = vec2(numbers[2], numbers[3]);
  vec2 center = (floor((pixel - origin + ${NUDGE}) / size) + 0.5) * size + origin + ${NUDGE};
  return texel0(ivec2(clamp(floor(center), vec2(0), size0() - 1.0)));
}`,
  shade(color, x, y, [image], numbers) {
    const column = centerOfSquare(x, numbers[0], numbers[2], image.width);
    image.read(column, centerOfSquare(y, numbers[1], numbers[3], image.height), color);
  },
};

export function pixelateFilters(settings: { readonly size: number }): Filter[] {
  const size = Math.min(nonNegative(settings.size), MAX_SIZE);
  if (size === 0) return [];
  const filter = programFilter(
    (operations, image, { x, y, scaleX, scaleY }) => {
      const [width, height] = [Math.max(1, size * scaleX), Math.max(1, size * scaleY)];
      const numbers = Float32Array.of((-x * scaleX) % width, (-y * scaleY) % height, width, height);
      return operations.run(PIXELATE, image, [image.texture], numbers);
    },
    { padding: size / 2 },
  );
  return [filter];
}
