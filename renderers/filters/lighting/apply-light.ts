import { LIGHTING_KERNEL_HEX } from '../../canvas2d/lighting-kernel.generated.js';
import type { FilterProgram } from '../filter-program.js';

/**
 * Multiplies the image by the enlarged light map. The other inputs are the light map, the part of the image that is
 * unlit, and the normals. The numbers are the ambient light (0 to 2), the size of a texel (3), the rows of one plane of
 * the light map (4), and 1 if the third input (5) and the fourth (6) are in use. Texel (i, j) of the light map lies at
 * the centre of pixel (i, j) times the size of a texel.
 */
export const APPLY_LIGHT: FilterProgram = {
  kernel: LIGHTING_KERNEL_HEX,
  entry: 'applyLight',
  isPointwise: true,
  glsl: `
vec3 planeAt(vec2 pixel, float plane) {
  return sample1(floor(pixel) / numbers[3] + vec2(0.5, 0.5 + plane * numbers[4])).rgb * (255.0 / 128.0);
}

vec4 shade(vec2 pixel) {
  vec4 color = texel0(ivec2(pixel));
  vec3 light = planeAt(pixel, 0.0);
  if (numbers[6] > 0.0) {
    vec3 normal = (255.0 * texel3(ivec2(pixel)).rgb - 128.0) / 127.0;
    vec3 slopes = normal.x * (planeAt(pixel, 1.0) - 1.0) - normal.y * (planeAt(pixel, 2.0) - 1.0);
    light = clamp(normal.z * light + 2.0 * slopes, 0.0, 3.0);
  }
  vec3 lit = numbers[5] > 0.0 ? max(color.rgb - texel2(ivec2(pixel)).rgb, 0.0) : color.rgb;
  return vec4(min(color.rgb + lit * (light + vec3(numbers[0], numbers[1], numbers[2]) - 1.0), color.a), color.a);
}`,
  shade(color, x, y, [image, lightMap, unlit, normals], numbers) {
    const mapX = (x - 0.5) / numbers[3] + 0.5;
    const mapY = (y - 0.5) / numbers[3] + 0.5;
    image.read(x, y, color);
    for (let channel = 0; channel < 3; channel++) {
      let light = (lightMap.sample(mapX, mapY, channel) * 255) / 128;
      if (numbers[6]) {
        const across = (lightMap.sample(mapX, mapY + numbers[4], channel) * 255 - 128) / 64;
        const down = (lightMap.sample(mapX, mapY + 2 * numbers[4], channel) * 255 - 128) / 64;
        const slopes = (255 * normals.at(x, y, 0) - 128) * across - (255 * normals.at(x, y, 1) - 128) * down;
        light = Math.min(Math.max(((255 * normals.at(x, y, 2) - 128) * light + slopes) / 127, 0), 3);
      }
      const lit = numbers[5] ? Math.max(color[channel] - unlit.at(x, y, channel), 0) : color[channel];
      color[channel] = Math.min(color[channel] + lit * (light + numbers[channel] - 1), color[3]);
    }
  },
};

/**
 * Turns each normal as its quad is turned. The second input has the cosine and the sine of the quad's rotation in red
 * and green, and a blue of 1 if the quad is mirrored and 255 if not. Each is 128 plus 127 times its value.
 */
export const ROTATE_NORMALS: FilterProgram = {
  kernel: LIGHTING_KERNEL_HEX,
  entry: 'rotateNormals',
  isPointwise: true,
  glsl: `
vec4 shade(vec2 pixel) {
  vec4 color = texel0(ivec2(pixel));
  vec3 turn = (255.0 * texel1(ivec2(pixel)).rgb - 128.0) / 127.0;
  vec2 normal = (255.0 * color.rg - 128.0) * vec2(1, turn.z);
  return vec4((mat2(turn.x, -turn.y, turn.y, turn.x) * normal + 128.0) / 255.0, color.ba);
}`,
  shade(color, x, y, [normals, turns]) {
    normals.read(x, y, color);
    const cosine = (255 * turns.at(x, y, 0) - 128) / 127;
    const sine = (255 * turns.at(x, y, 1) - 128) / 127;
    const right = 255 * color[0] - 128;
    const up = ((255 * color[1] - 128) * (255 * turns.at(x, y, 2) - 128)) / 127;
    color[0] = (cosine * right + sine * up + 128) / 255;
    color[1] = (cosine * up - sine * right + 128) / 255;
  },
};
