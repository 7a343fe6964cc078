import type { RenderTarget } from '../../engine/drawing/render-targets.js';
import { HALO_KERNEL_HEX } from '../canvas2d/halo-kernel.generated.js';
import { channelsOf, type FilterProgram, type ProgramOperations } from './filter-program.js';

/** The numbers are the colour, its opacity, and a gain for the silhouette's alpha. */
const ADD_HALO: FilterProgram = {
  kernel: HALO_KERNEL_HEX,
  entry: 'addHalo',
  isPointwise: true,
  glsl: `
vec4 shade(vec2 pixel) {
  vec4 color = texel0(ivec2(pixel));
  float opacity = min(texel1(ivec2(pixel)).a * numbers[4], 1.0) * numbers[3];
  return color + vec4(numbers[0], numbers[1], numbers[2], 1) * opacity * (1.0 - color.a);
}`,
  shade(color, x, y, [image, silhouette], numbers) {
    image.read(x, y, color);
    const added = Math.min(silhouette.at(x, y, 3) * numbers[4], 1) * numbers[3] * (1 - color[3]);
    for (let channel = 0; channel < 4; channel++) color[channel] += added * (channel < 3 ? numbers[channel] : 1);
  },
};

/** Draws an image's silhouette behind it in one colour, after `spread` has enlarged that silhouette. */
export function addHalo(
  operations: ProgramOperations,
  image: RenderTarget,
  { color, gain }: { readonly color: number; readonly gain: number },
  spread: (silhouette: RenderTarget) => boolean,
): boolean {
  const silhouette = operations.copy(image);
  if (!silhouette) return false;
  const numbers = Float32Array.of(...channelsOf(color), gain);
  const isDone = spread(silhouette) && operations.run(ADD_HALO, image, [image.texture, silhouette.texture], numbers);
  operations.release(silhouette);
  return isDone;
}
