import type { Texture } from '../../engine/drawing/texture.js';
import type { Filter } from '../../engine/filters/filter.js';
import { levelsOf } from '../../engine/filters/lookup-table.js';
import { zeroToOne } from '../../engine/filters/sanitize.js';
import { COLOR_LOOKUP_KERNEL_HEX } from '../canvas2d/color-lookup-kernel.generated.js';
import { type FilterProgram, programFilter } from './filter-program.js';

/** Trilinear interpolation in a table. The numbers are its levels for each channel, and the amount. */
const LOOK_UP: FilterProgram = {
  kernel: COLOR_LOOKUP_KERNEL_HEX,
  entry: 'lookUp',
  isPointwise: true,
  glsl: `
vec3 lookUpInSquare(float square, vec2 position) {
  int columns = int(size1().x / numbers[0] + 0.5);
  return sample1(vec2(int(square) % columns, int(square) / columns) * numbers[0] + position + 0.5).rgb;
}

vec4 shade(vec2 pixel) {
  vec4 color = texel0(ivec2(pixel));
  vec3 position = min(color.rgb / max(color.a, 1e-6), 1.0) * (numbers[0] - 1.0);
  float square = min(floor(position.b), numbers[0] - 2.0);
  vec3 found = mix(lookUpInSquare(square, position.rg), lookUpInSquare(square + 1.0, position.rg), position.b - square);
  return vec4(mix(color.rgb, found * color.a, numbers[1]), color.a);
}`,
  shade(color, x, y, [image, table], numbers) {
    image.read(x, y, color);
    if (color[3] === 0) return;
    const levels = numbers[0];
    const columns = table.width / levels;
    const red = zeroToOne(color[0] / color[3]) * (levels - 1) + 0.5;
    const green = zeroToOne(color[1] / color[3]) * (levels - 1) + 0.5;
    const blue = zeroToOne(color[2] / color[3]) * (levels - 1);
    const first = Math.min(Math.floor(blue), levels - 2);
    for (let channel = 0; channel < 3; channel++) {
      let found = 0;
      for (let square = first; square <= first + 1; square++) {
        const level = table.sample(
          (square % columns) * levels + red,
          Math.floor(square / columns) * levels + green,
          channel,
        );
        found += level * (1 - Math.abs(blue - square));
      }
      color[channel] += (found * color[3] - color[channel]) * numbers[1];
    }
  },
};

export function colorLookupFilters({
  texture,
  amount,
}: Readonly<{ texture: Texture | null; amount: number }>): Filter[] {
  const numbers = Float32Array.of(texture ? levelsOf(texture) : 0, zeroToOne(amount));
  if (!texture || numbers.includes(0)) return [];
  const filter = programFilter(
    (operations, image) => operations.run(LOOK_UP, image, [image.texture, texture], numbers),
    {
      textures: [texture],
    },
  );
  return [filter];
}
