import type { Filter } from '../../engine/filters/filter.js';
import { finiteOrZero, nonNegative, zeroToOne } from '../../engine/filters/sanitize.js';
import { VIGNETTE_KERNEL_HEX } from '../canvas2d/vignette-kernel.generated.js';
import { channelsOf, contentAreaOf, type FilterProgram, programFilter } from './filter-program.js';

const MIN_SOFTNESS = 1e-3;

/**
 * The numbers are the colour (0 to 2), the strength (3), the centre (4, 5), the distance that one pixel counts as along
 * each axis (6, 7), the radius (8), and the reciprocal of the softness (9).
 */
const VIGNETTE: FilterProgram = {
  kernel: VIGNETTE_KERNEL_HEX,
  entry: 'vignette',
  isPointwise: true,
  glsl: `
vec4 shade(vec2 pixel) {
  vec4 color = texel0(ivec2(pixel));
  float fromCenter = length((pixel - vec2(numbers[4], numbers[5])) * vec2(numbers[6], numbers[7]));
  float fade = smoothstep(0.0, 1.0, (fromCenter - numbers[8]) * numbers[9]);
  return mix(color, vec4(numbers[0], numbers[1], numbers[2], 1) * color.a, fade * numbers[3]);
}`,
  shade(color, x, y, [image], numbers) {
    image.read(x, y, color);
    const across = (x - numbers[4]) * numbers[6];
    const down = (y - numbers[5]) * numbers[7];
    const fade = zeroToOne((Math.sqrt(across * across + down * down) - numbers[8]) * numbers[9]);
    const fraction = fade * fade * (3 - 2 * fade) * numbers[3];
    for (let channel = 0; channel < 3; channel++)
      color[channel] += (numbers[channel] * color[3] - color[channel]) * fraction;
  },
};

export function vignetteFilters(
  settings: Readonly<Record<'color' | 'strength' | 'radius' | 'softness', number>>,
): Filter[] {
  const [red, green, blue, opacity] = channelsOf(settings.color);
  const strength = opacity * zeroToOne(settings.strength);
  const fade = [finiteOrZero(settings.radius), 1 / Math.max(nonNegative(settings.softness), MIN_SOFTNESS)];
  if (strength === 0) return [];
  const filter = programFilter((operations, image, place) => {
    const { x, y, width, height } = contentAreaOf(image, place);
    const ellipse = [x + width / 2, y + height / 2, Math.SQRT2 / width, Math.SQRT2 / height];
    return operations.run(
      VIGNETTE,
      image,
      [image.texture],
      Float32Array.of(red, green, blue, strength, ...ellipse, ...fade),
    );
  });
  return [filter];
}
