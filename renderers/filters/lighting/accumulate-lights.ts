// Adds a batch of lights to the light map, in which a level of 128 leaves a colour unchanged. For normal maps the light
// map has two more planes below the first. They hold the light weighted by x and by y of the direction to its source,
// at half the scale and around a level of 128.
import { zeroToOne } from '../../../engine/filters/sanitize.js';
import { clamp } from '../../../engine/maths/scalars.js';
import { LIGHTING_KERNEL_HEX } from '../../canvas2d/lighting-kernel.generated.js';
import type { FilterProgram } from '../filter-program.js';
import type { TexelGrid } from '../texel-grid.js';

/** The numbers start with the count of lights, the rows of one plane, and 1 if the light map is to be cleared first. */
export const HEADER_NUMBERS = 4;
/**
 * Each light then has these numbers, with distances in texels:
 *
 *     0, 1      its position
 *     2 to 5    the matrix from an offset to the unit disc
 *     6 to 8    its colour, in levels
 *     9         its falloff
 *     10, 11    the sine and the cosine of half of its cone's angle. The cosine is -1 if it has no cone.
 *     12, 13    the width of the cone's soft edge at the rim, and the size of a texel, both on the unit disc
 *     14        the square of its height
 *     15, 16    the bins of its shadow map, or 0 for none, and the unit of that map's distances
 *     17        the square of the distance within which every tap gives full light, so that the kernel can skip them
 */
export const LIGHT_NUMBERS = 18;
/** WebGL guarantees 224 uniform vectors, and each number may take one. */
export const BATCH_LIGHTS = 11;

/** Percentage-closer filtering: nine taps, over this many texels to each side, but over no more than this diamond angle. */
const [FILTER_RADIUS, MAX_FILTER_ANGLE] = [0.8, 0.25];

function visibilityAt(maps: TexelGrid, row: number, x: number, y: number, bins: number, unit: number): number {
  const distance = Math.sqrt(x * x + y * y);
  const sum = Math.abs(x) + Math.abs(y) + 1e-6;
  const angle = x >= 0 ? 5 + y / sum : 7 - y / sum;
  const spacing = Math.min((FILTER_RADIUS * distance) / (sum * sum), MAX_FILTER_ANGLE) / 4;
  const tap = (step: number): number => {
    const bin = Math.round(((angle + step * spacing) * bins) / 4) & (bins - 1);
    const end = 255 * (maps.at(bin, row, 0) + 256 * maps.at(bin, row, 1)) * unit;
    return zeroToOne((end - distance) * maps.at(bin, row, 2));
  };
  const probes = tap(-4) + tap(0) + tap(4);
  if (probes === 0 || probes === 3) return probes / 3;
  return (probes + tap(-3) + tap(-2) + tap(-1) + tap(1) + tap(2) + tap(3)) / 9;
}

export const ACCUMULATE_LIGHTS: FilterProgram = {
  kernel: LIGHTING_KERNEL_HEX,
  entry: 'accumulateLights',
  isPointwise: true,
  glsl: `
float tap(float angle, float fromLight, int row, float bins, float unit) {
  vec3 stored = texel1(ivec2(int(angle * bins / 4.0 + 0.5) & (int(bins) - 1), row)).rgb;
  vec2 bytes = floor(255.0 * stored.rg + 0.5);
  return clamp(((bytes.x + 256.0 * bytes.y) * unit - fromLight) * stored.b, 0.0, 1.0);
}

float visibilityAt(vec2 offset, int row, float bins, float unit) {
  float fromLight = length(offset);
  float sum = abs(offset.x) + abs(offset.y) + 1e-6;
  float angle = offset.x >= 0.0 ? 5.0 + offset.y / sum : 7.0 - offset.y / sum;
  float spacing = min(${FILTER_RADIUS} * fromLight / (sum * sum), ${MAX_FILTER_ANGLE}) / 4.0;
  float total = 0.0;
  for (int side = -4; side <= 4; side += 4) total += tap(angle + float(side) * spacing, fromLight, row, bins, unit);
  if (total == 0.0 || total == 3.0) return total / 3.0;
  for (int side = 1; side < 4; side++) {
    total += tap(angle - float(side) * spacing, fromLight, row, bins, unit);
    total += tap(angle + float(side) * spacing, fromLight, row, bins, unit);
  }
  return total / 9.0;
}

vec4 shade(vec2 pixel) {
  float plane = floor(pixel.y / numbers[1]);
  vec2 position = floor(pixel) - vec2(0, plane * numbers[1]);
  vec3 levels = numbers[2] > 0.0 ? vec3(plane > 0.0 ? 128 : 0) : floor(255.0 * texel0(ivec2(pixel)).rgb + 0.5);
  for (int light = 0; light < int(numbers[0]); light++) {
    int at = ${HEADER_NUMBERS} + ${LIGHT_NUMBERS} * light;
    vec2 offset = position - vec2(numbers[at], numbers[at + 1]);
    vec2 onDisc = mat2(numbers[at + 2], numbers[at + 3], numbers[at + 4], numbers[at + 5]) * offset;
    float squared = dot(onDisc, onDisc);
    if (squared >= 1.0) continue;
    float strength = (1.0 - squared) * (1.0 - squared) / (1.0 + numbers[at + 9] * squared);
    if (numbers[at + 11] > -1.0) {
      float inside = onDisc.x * numbers[at + 10] - abs(onDisc.y) * numbers[at + 11];
      float along = onDisc.x * numbers[at + 11] + abs(onDisc.y) * numbers[at + 10];
      if (along < 0.0) inside = inside > 0.0 ? sqrt(squared) : -sqrt(squared);
      float width = sqrt(squared) * numbers[at + 12] + 2.0 * numbers[at + 13];
      strength *= smoothstep(0.0, 1.0, (inside + numbers[at + 13]) / width);
    }
    if (numbers[at + 15] > 0.0) strength *= visibilityAt(offset, light, numbers[at + 15], numbers[at + 16]);
    if (plane > 0.0)
      strength *= -0.5 * (plane > 1.0 ? offset.y : offset.x) / sqrt(dot(offset, offset) + numbers[at + 14]);
    vec3 added = floor(strength * vec3(numbers[at + 6], numbers[at + 7], numbers[at + 8]) + 0.5);
    levels = clamp(levels + (plane > 0.0 ? clamp(added, -128.0, 127.0) : added), 0.0, 255.0);
  }
  return vec4(levels / 255.0, 0);
}`,
  shade(color, x, y, [lightMap, maps], numbers) {
    const plane = Math.floor(y / numbers[1]);
    lightMap.read(x, y, color);
    if (numbers[2]) color.fill(plane > 0 ? 128 / 255 : 0);
    for (let light = 0, at = HEADER_NUMBERS; light < numbers[0]; light++, at += LIGHT_NUMBERS) {
      const offsetX = x - 0.5 - numbers[at];
      const offsetY = y - 0.5 - plane * numbers[1] - numbers[at + 1];
      const forward = numbers[at + 2] * offsetX + numbers[at + 4] * offsetY;
      const sideways = Math.abs(numbers[at + 3] * offsetX + numbers[at + 5] * offsetY);
      const squared = forward * forward + sideways * sideways;
      if (!(squared < 1)) continue;
      let strength = (1 - squared) ** 2 / (1 + numbers[at + 9] * squared);
      if (numbers[at + 11] > -1) {
        // The signed distance from the cone's edge. Behind the apex, the nearest point of the edge is the apex.
        const distance = Math.sqrt(squared);
        let inside = forward * numbers[at + 10] - sideways * numbers[at + 11];
        if (forward * numbers[at + 11] + sideways * numbers[at + 10] < 0) inside = inside > 0 ? distance : -distance;
        const fade = zeroToOne((inside + numbers[at + 13]) / (distance * numbers[at + 12] + 2 * numbers[at + 13]));
        strength *= fade * fade * (3 - 2 * fade);
      }
      if (numbers[at + 15]) strength *= visibilityAt(maps, light, offsetX, offsetY, numbers[at + 15], numbers[at + 16]);
      if (plane > 0)
        strength *=
          (-0.5 * (plane > 1 ? offsetY : offsetX)) / Math.sqrt(offsetX ** 2 + offsetY ** 2 + numbers[at + 14]);
      for (let channel = 0; channel < 3; channel++) {
        const added = Math.round(strength * numbers[at + 6 + channel]);
        color[channel] = zeroToOne(color[channel] + (plane > 0 ? clamp(added, -128, 127) : added) / 255);
      }
    }
  },
};
