import type { Filter } from '../../engine/filters/filter.js';
import { nonNegative, zeroToOne } from '../../engine/filters/sanitize.js';
import { DISSOLVE_KERNEL_HEX } from '../canvas2d/dissolve-kernel.generated.js';
import { channelsOf, type FilterProgram, programFilter } from './filter-program.js';

/** The range of noise over which a pixel fades out, which antialiases the holes. */
const FADE = 0.03;
/** In local pixels. */
const MIN_SIZE = 0.25;
// Large odd numbers, for an integer hash that gives the same result in GLSL, in the kernel and here.
const [COLUMN_FACTOR, ROW_FACTOR, FIRST_MIX, SECOND_MIX] = [0x27d4eb2f, 0x165667b1, 0x2c1b3c6d, 0x297a2d39];

function hash(column: number, row: number): number {
  const key = (Math.imul(column, COLUMN_FACTOR) + Math.imul(row, ROW_FACTOR)) | 0;
  const mixed = Math.imul(key ^ (key >>> 15), FIRST_MIX);
  return (Math.imul(mixed ^ (mixed >>> 13), SECOND_MIX) >>> 16) / 65535;
}

const smooth = (fraction: number): number => fraction * fraction * (3 - 2 * fraction);

function valueNoise(x: number, y: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = smooth(x - left);
  const upper = hash(left, top) * (1 - across) + hash(left + 1, top) * across;
  const lower = hash(left, top + 1) * (1 - across) + hash(left + 1, top + 1) * across;
  return upper + (lower - upper) * smooth(y - top);
}

/**
 * Hides the pixels where two octaves of value noise are below a threshold. The numbers are the rim's colour and opacity
 * (0 to 3), the position in the noise of the image's corner (4, 5) and the step for one pixel (6, 7), the threshold (8),
 * the reciprocal of `FADE` (9), how far above the threshold the rim ends (10), and the reciprocal of its width (11).
 */
const DISSOLVE: FilterProgram = {
  kernel: DISSOLVE_KERNEL_HEX,
  entry: 'dissolve',
  isPointwise: true,
  glsl: `
float hash(highp ivec2 cell) {
  highp uint key = uint(cell.x) * ${COLUMN_FACTOR}u + uint(cell.y) * ${ROW_FACTOR}u;
  key = (key ^ (key >> 15)) * ${FIRST_MIX}u;
  return float(((key ^ (key >> 13)) * ${SECOND_MIX}u) >> 16) / 65535.0;
}

float valueNoise(vec2 position) {
  highp ivec2 cell = ivec2(floor(position));
  vec2 fraction = smoothstep(0.0, 1.0, fract(position));
  float upper = mix(hash(cell), hash(cell + ivec2(1, 0)), fraction.x);
  return mix(upper, mix(hash(cell + ivec2(0, 1)), hash(cell + 1), fraction.x), fraction.y);
}

vec4 shade(vec2 pixel) {
  vec4 color = texel0(ivec2(pixel));
  vec2 position = vec2(numbers[4], numbers[5]) + pixel * vec2(numbers[6], numbers[7]);
  float above = clamp(valueNoise(position) + 0.4 * valueNoise(2.5 * position) - 0.2, 0.0, 1.0) - numbers[8];
  float rim = clamp((numbers[10] - above) * numbers[11], 0.0, 1.0) * numbers[3];
  return mix(color, vec4(numbers[0], numbers[1], numbers[2], 1) * color.a, rim) * clamp(above * numbers[9], 0.0, 1.0);
}`,
  shade(color, x, y, [image], numbers) {
    image.read(x, y, color);
    if (color[3] === 0) return;
    const noiseX = numbers[4] + x * numbers[6];
    const noiseY = numbers[5] + y * numbers[7];
    const above =
      zeroToOne(valueNoise(noiseX, noiseY) + 0.4 * valueNoise(2.5 * noiseX, 2.5 * noiseY) - 0.2) - numbers[8];
    const rim = zeroToOne((numbers[10] - above) * numbers[11]) * numbers[3];
    for (let channel = 0; channel < 3; channel++)
      color[channel] += (numbers[channel] * color[3] - color[channel]) * rim;
    for (let channel = 0; channel < 4; channel++) color[channel] *= zeroToOne(above * numbers[9]);
  },
};

export function dissolveFilters(
  settings: Readonly<Record<'amount' | 'size' | 'edge' | 'edgeColor' | 'seed', number>>,
): Filter[] {
  const amount = zeroToOne(settings.amount);
  const size = Math.max(nonNegative(settings.size), MIN_SIZE);
  const edge = zeroToOne(settings.edge);
  if (amount === 0) return [];
  // At an amount of 0 even the rim is below the lowest noise, and at 1 the threshold is at the highest.
  const thresholds = [amount * (1 + FADE + edge) - FADE - edge, 1 / FADE, FADE + edge, edge > 0 ? 1 / edge : 0];
  // A seed chooses a part of the noise, close enough to the origin that 32-bit floats stay precise.
  const [seedX, seedY] = [0, 1].map((axis) => Math.floor(1024 * hash(settings.seed, axis)));
  const filter = programFilter((operations, image, { x, y, scaleX, scaleY }) => {
    const position = [seedX + x / size, seedY + y / size, 1 / (size * scaleX), 1 / (size * scaleY)];
    const numbers = Float32Array.of(...channelsOf(settings.edgeColor), ...position, ...thresholds);
    return operations.run(DISSOLVE, image, [image.texture], numbers);
  });
  return [filter];
}
