import type { Texture } from '../../engine/drawing/texture.js';
import type { Filter, PixelPlace } from '../../engine/filters/filter.js';
import { finiteOrZero, nonNegative } from '../../engine/filters/sanitize.js';
import { clamp } from '../../engine/maths/scalars.js';
import { DISPLACEMENT_KERNEL_HEX } from '../canvas2d/displacement-kernel.generated.js';
import { type FilterProgram, programFilter } from './filter-program.js';

/** In local pixels. The limit bounds the size of the padding. */
const MAX_SHIFT = 512;
const NEUTRAL_LEVEL = 128;

type Settings = Readonly<Record<'x' | 'y' | 'offsetX' | 'offsetY' | 'scale', number> & { texture: Texture | null }>;

/** The numbers are the matrix from pixels to the map's texels (0 to 5), and the shift for each level of the map (6, 7). */
const DISPLACE: FilterProgram = {
  kernel: DISPLACEMENT_KERNEL_HEX,
  entry: 'displace',
  isPointwise: false,
  glsl: `
vec4 repeatedTexel(vec2 at) {
  return texel1(ivec2(mod(at + 0.5, size1())));
}

vec4 shade(vec2 pixel) {
  vec2 inMap = mat2(numbers[0], numbers[1], numbers[2], numbers[3]) * pixel + vec2(numbers[4], numbers[5]) - 0.5;
  vec2 corner = floor(inMap);
  vec2 fraction = inMap - corner;
  vec4 upper = mix(repeatedTexel(corner), repeatedTexel(corner + vec2(1, 0)), fraction.x);
  vec4 lower = mix(repeatedTexel(corner + vec2(0, 1)), repeatedTexel(corner + 1.0), fraction.x);
  vec4 map = mix(upper, lower, fraction.y);
  return sample0(pixel - (255.0 * map.rg - ${NEUTRAL_LEVEL}.0 * map.a) * vec2(numbers[6], numbers[7]));
}`,
  shade(color, x, y, [image, map], numbers) {
    const mapX = numbers[0] * x + numbers[2] * y + numbers[4];
    const mapY = numbers[1] * x + numbers[3] * y + numbers[5];
    const neutral = NEUTRAL_LEVEL * map.sample(mapX, mapY, 3, true);
    const shiftX = (255 * map.sample(mapX, mapY, 0, true) - neutral) * numbers[6];
    const shiftY = (255 * map.sample(mapX, mapY, 1, true) - neutral) * numbers[7];
    for (let channel = 0; channel < 4; channel++) color[channel] = image.sample(x - shiftX, y - shiftY, channel);
  },
};

/** The matrix from an image's pixels to the stored texels of a map. Its translation is small, which keeps it precise. */
function matrixToMap({ source, region, turned }: Texture, settings: Settings, place: PixelPlace): number[] {
  const perLocalPixel = (source.density ?? 1) / settings.scale;
  const [stepX, stepY] = [perLocalPixel / place.scaleX, perLocalPixel / place.scaleY];
  const startX = (place.x - finiteOrZero(settings.offsetX)) * perLocalPixel;
  const startY = (place.y - finiteOrZero(settings.offsetY)) * perLocalPixel;
  // A frame that is stored rotated a quarter turn clockwise has its top edge on the right.
  return turned
    ? [0, stepX, -stepY, 0, -startY % region.width, startX % region.height]
    : [stepX, 0, 0, stepY, startX % region.width, startY % region.height];
}

export function displacementFilters(settings: Settings): Filter[] {
  const { texture } = settings;
  const [shiftX, shiftY] = [settings.x, settings.y].map((shift) => clamp(finiteOrZero(shift), -MAX_SHIFT, MAX_SHIFT));
  if (!texture?.region.width || nonNegative(settings.scale) === 0 || (shiftX === 0 && shiftY === 0)) return [];
  const filter = programFilter(
    (operations, image, place) => {
      const perLevel = [(shiftX * place.scaleX) / NEUTRAL_LEVEL, (shiftY * place.scaleY) / NEUTRAL_LEVEL];
      const numbers = Float32Array.of(...matrixToMap(texture, settings, place), ...perLevel);
      return operations.run(DISPLACE, image, [image.texture, texture], numbers);
    },
    { padding: Math.max(Math.abs(shiftX), Math.abs(shiftY)), textures: [texture] },
  );
  return [filter];
}
