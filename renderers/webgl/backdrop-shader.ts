import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';

const isMode = (mode: BlendMode): string => `mode == ${BLEND_MODES.indexOf(mode)}`;

/**
 * GLSL for the blend modes that fixed-function blending lacks, with the formulas of the W3C's Compositing and Blending
 * Level 1. The shader's result is then drawn with normal blending.
 */
export const BACKDROP_BLENDING = `
uniform sampler2D backdrop;
uniform int mode;

float luminosityOf(vec3 color) {
  return dot(color, vec3(0.3, 0.59, 0.11));
}

float least(vec3 color) {
  return min(color.r, min(color.g, color.b));
}

float most(vec3 color) {
  return max(color.r, max(color.g, color.b));
}

vec3 withLuminosity(vec3 color, vec3 model) {
  float wanted = luminosityOf(model);
  vec3 spread = color - luminosityOf(color);
  float room = min(wanted / max(-least(spread), 1e-6), (1.0 - wanted) / max(most(spread), 1e-6));
  return wanted + spread * min(room, 1.0);
}

vec3 withSaturation(vec3 color, vec3 model) {
  return (color - least(color)) * (most(model) - least(model)) / max(most(color) - least(color), 1e-6);
}

vec3 hardLight(vec3 under, vec3 over) {
  return mix(2.0 * under * over, 1.0 - 2.0 * (1.0 - under) * (1.0 - over), step(0.5, over));
}

vec3 softLight(vec3 under, vec3 over) {
  vec3 lighter = mix(((16.0 * under - 12.0) * under + 4.0) * under, sqrt(under), step(0.25, under));
  return under + (2.0 * over - 1.0) * mix(under * (1.0 - under), lighter - under, step(0.5, over));
}

vec3 blended(vec3 under, vec3 over) {
  if (${isMode('multiply')}) return under * over;
  if (${isMode('overlay')}) return hardLight(over, under);
  if (${isMode('darken')}) return min(under, over);
  if (${isMode('lighten')}) return max(under, over);
  if (${isMode('color-dodge')}) return min(under / max(1.0 - over, 1e-6), 1.0);
  if (${isMode('color-burn')}) return 1.0 - min((1.0 - under) / max(over, 1e-6), 1.0);
  if (${isMode('hard-light')}) return hardLight(under, over);
  if (${isMode('soft-light')}) return softLight(under, over);
  if (${isMode('difference')}) return abs(under - over);
  if (${isMode('exclusion')}) return under + over - 2.0 * under * over;
  if (${isMode('hue')}) return withLuminosity(withSaturation(over, under), under);
  if (${isMode('saturation')}) return withLuminosity(withSaturation(under, over), under);
  if (${isMode('color')}) return withLuminosity(over, under);
  return withLuminosity(under, over);
}

vec4 finish(vec4 over) {
  vec4 under = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
  vec3 mixed = blended(min(under.rgb / max(under.a, 1e-6), 1.0), min(over.rgb / max(over.a, 1e-6), 1.0));
  return vec4(mix(over.rgb, mixed * over.a, under.a), over.a);
}`;
