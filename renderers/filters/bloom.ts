// The bright parts of the image are reduced to a quarter of their size, blurred, enlarged again and added.
import type { Filter } from '../../engine/filters/filter.js';
import { nonNegative, zeroToOne } from '../../engine/filters/sanitize.js';
import { clamp } from '../../engine/maths/scalars.js';
import { BLOOM_KERNEL_HEX } from '../canvas2d/bloom-kernel.generated.js';
import { type FilterProgram, programFilter } from './filter-program.js';

const REDUCTION = 4;
/** In local pixels. The limit bounds the size of the padding. */
const MAX_RADIUS = 512;

/** The numbers are the threshold, and the slope at which a pixel's weight rises above it. */
const EXTRACT_LIGHT: FilterProgram = {
  kernel: BLOOM_KERNEL_HEX,
  entry: 'extractLight',
  isPointwise: false,
  glsl: `
float brightnessOf(vec3 color) {
  return max(color.r, max(color.g, color.b));
}

vec4 shade(vec2 pixel) {
  vec3 sum = vec3(0);
  for (int index = 0; index < 16; index++) {
    vec3 color = texel0(4 * ivec2(pixel) + ivec2(index & 3, index >> 2)).rgb;
    sum += color * clamp((brightnessOf(color) - numbers[0]) * numbers[1], 0.0, 1.0);
  }
  return vec4(sum, brightnessOf(sum)) / 16.0;
}`,
  shade(color, x, y, [image], numbers) {
    color.fill(0);
    for (let index = 0; index < 16; index++) {
      const column = REDUCTION * (x - 0.5) + (index & 3);
      const row = REDUCTION * (y - 0.5) + (index >> 2);
      const brightness = Math.max(image.at(column, row, 0), image.at(column, row, 1), image.at(column, row, 2));
      const weight = zeroToOne((brightness - numbers[0]) * numbers[1]) / 16;
      for (let channel = 0; channel < 3; channel++) color[channel] += weight * image.at(column, row, channel);
    }
    color[3] = Math.max(color[0], color[1], color[2]);
  },
};

/** The one number is the strength. Alpha rises with the light, so that the light also shows outside the content. */
const ADD_LIGHT: FilterProgram = {
  kernel: BLOOM_KERNEL_HEX,
  entry: 'addLight',
  isPointwise: true,
  glsl: `
vec4 shade(vec2 pixel) {
  vec3 light = sample1(clamp(pixel / 4.0, vec2(0.5), size1() - 0.5)).rgb * numbers[0];
  return min(texel0(ivec2(pixel)) + vec4(light, max(light.r, max(light.g, light.b))), 1.0);
}`,
  shade(color, x, y, [image, light], numbers) {
    const lightX = clamp(x / REDUCTION, 0.5, light.width - 0.5);
    const lightY = clamp(y / REDUCTION, 0.5, light.height - 0.5);
    let brightest = 0;
    image.read(x, y, color);
    for (let channel = 0; channel < 3; channel++) {
      const added = light.sample(lightX, lightY, channel) * numbers[0];
      color[channel] += added;
      brightest = Math.max(brightest, added);
    }
    color[3] += brightest;
  },
};

export function bloomFilters(settings: Readonly<Record<'threshold' | 'radius' | 'strength', number>>): Filter[] {
  const threshold = zeroToOne(settings.threshold);
  const deviation = Math.min(nonNegative(settings.radius), MAX_RADIUS) / 2;
  const strength = nonNegative(settings.strength);
  if (threshold === 1 || strength === 0) return [];
  const filter = programFilter(
    (operations, image, { scaleX, scaleY }) => {
      const light = operations.acquire(Math.ceil(image.width / REDUCTION), Math.ceil(image.height / REDUCTION), false);
      if (!light) return false;
      const isDone =
        operations.run(EXTRACT_LIGHT, light, [image.texture], Float32Array.of(threshold, 1 / (1 - threshold))) &&
        operations.blur(light, (deviation * scaleX) / REDUCTION, (deviation * scaleY) / REDUCTION) &&
        operations.run(ADD_LIGHT, image, [image.texture, light.texture], Float32Array.of(strength));
      operations.release(light);
      return isDone;
    },
    { padding: 3 * deviation + REDUCTION },
  );
  return [filter];
}
