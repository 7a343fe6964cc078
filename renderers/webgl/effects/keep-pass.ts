// The KEEP blend mode changes the pixels outside its quad too, so it is a pass over the whole clip and not a quad.
import {
  COLOR_WORD,
  EDGE_ROUNDING,
  isAxisAligned,
  QUAD_WORDS,
  type QuadList,
} from '../../../engine/drawing/quad-list.js';

export const KEEP_NUMBERS = 9;

/** Gives the alpha that the quad shader would give. The numbers are those of `describeKeptQuad`. */
export const KEEP_GLSL = `
vec4 shade(vec2 pixel) {
  mat2 toPixels = mat2(numbers[0], numbers[1], numbers[2], numbers[3]);
  vec2 origin = vec2(numbers[4], numbers[5]);
  vec2 position = inverse(toPixels) * (pixel - origin);
  vec2 coverage;
  if (numbers[6] > 0.0) {
    vec2 start = floor(origin + ${EDGE_ROUNDING});
    vec2 end = floor(origin + toPixels[0] + toPixels[1] + ${EDGE_ROUNDING});
    coverage = step(min(start, end), pixel) * step(pixel, max(start, end));
  } else {
    vec2 thickness = abs(determinant(toPixels)) / vec2(length(toPixels[1]), length(toPixels[0]));
    coverage = clamp((0.5 - abs(position - 0.5)) * thickness + 0.5, vec2(0), min(thickness, 1.0));
  }
  vec2 at = clamp(position * size0(), vec2(0.5), size0() - 0.5);
  return vec4(sample0(numbers[7] > 0.0 ? at : floor(at) + 0.5).a * numbers[8] * coverage.x * coverage.y);
}`;

/** Writes a quad's matrix, whether its edges are crisp, whether it is smoothed, and its alpha. */
export function describeKeptQuad(numbers: Float32Array, list: QuadList, quad: number, isSmooth: boolean): void {
  const at = quad * QUAD_WORDS;
  for (let word = 0; word < 6; word++) numbers[word] = list.floats[at + word];
  numbers[6] = +isAxisAligned(list.floats, at);
  numbers[7] = +isSmooth;
  numbers[8] = (list.words[at + COLOR_WORD] >>> 24) / 255;
}
