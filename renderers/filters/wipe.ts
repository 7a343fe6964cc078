import type { Filter } from '../../engine/filters/filter.js';
import { finiteOrZero, nonNegative, zeroToOne } from '../../engine/filters/sanitize.js';
import { WIPE_KERNEL_HEX } from '../canvas2d/wipe-kernel.generated.js';
import { contentAreaOf, type FilterProgram, programFilter } from './filter-program.js';

/**
 * Each pixel has a position from 0 to 1 on the edge's way. The numbers are the centre (0, 1), the distance that one pixel
 * counts as along each axis (2, 3), the position up to which everything is hidden (4), the reciprocal of the softness
 * (5), and 1 for a circle (6).
 */
const WIPE: FilterProgram = {
  kernel: WIPE_KERNEL_HEX,
  entry: 'wipe',
  isPointwise: true,
  glsl: `
vec4 shade(vec2 pixel) {
  vec2 offset = (pixel - vec2(numbers[0], numbers[1])) * vec2(numbers[2], numbers[3]);
  float position = numbers[6] > 0.0 ? 1.0 - length(offset) : 0.5 + offset.x + offset.y;
  return texel0(ivec2(pixel)) * clamp((clamp(position, 0.0, 1.0) - numbers[4]) * numbers[5], 0.0, 1.0);
}`,
  shade(color, x, y, [image], numbers) {
    const across = (x - numbers[0]) * numbers[2];
    const down = (y - numbers[1]) * numbers[3];
    const position = numbers[6] > 0 ? 1 - Math.sqrt(across * across + down * down) : 0.5 + across + down;
    const kept = zeroToOne((zeroToOne(position) - numbers[4]) * numbers[5]);
    for (let channel = 0; channel < 4; channel++) color[channel] = kept * image.at(x, y, channel);
  },
};

export function wipeFilters(
  settings: Readonly<Record<'amount' | 'angle' | 'softness', number> & { shape: string }>,
): Filter[] {
  const amount = zeroToOne(settings.amount);
  const isCircle = settings.shape === 'circle';
  const angle = finiteOrZero(settings.angle);
  const [directionX, directionY] = isCircle ? [1, 1] : [Math.cos(angle), Math.sin(angle)];
  if (amount === 0) return [];
  const filter = programFilter((operations, image, place) => {
    const { x, y, width, height } = contentAreaOf(image, place);
    const { scaleX, scaleY } = place;
    // The whole way of the edge, in local pixels.
    const distance = isCircle
      ? Math.hypot(width / scaleX, height / scaleY) / 2
      : Math.abs((directionX * width) / scaleX) + Math.abs((directionY * height) / scaleY);
    // An edge of at least one pixel is antialiased.
    const softness = Math.max(nonNegative(settings.softness), 1 / (distance * Math.max(scaleX, scaleY)));
    const numbers = Float32Array.of(
      x + width / 2,
      y + height / 2,
      directionX / (distance * scaleX),
      directionY / (distance * scaleY),
      amount * (1 + softness) - softness,
      1 / softness,
      +isCircle,
    );
    return operations.run(WIPE, image, [image.texture], numbers);
  });
  return [filter];
}
