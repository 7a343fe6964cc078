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

float minChannel(vec3 color) {
  return min(color.r, min(color.g, color.b));
}

float maxChannel(vec3 color) {
  return max(color.r, max(color.g, color.b));
}

vec3 withLuminosity(vec3 color, vec3 reference) {
  float luminosity = luminosityOf(reference);
  vec3 offsets = color - luminosityOf(color);
  float scaleToBlack = luminosity / max(-minChannel(offsets), 1e-6);
  float scaleToWhite = (1.0 - luminosity) / max(maxChannel(offsets), 1e-6);
  return luminosity + offsets * min(min(scaleToBlack, scaleToWhite), 1.0);
}

vec3 withSaturation(vec3 color, vec3 reference) {
  float saturation = maxChannel(reference) - minChannel(reference);
  return (color - minChannel(color)) * saturation / max(maxChannel(color) - minChannel(color), 1e-6);
}

vec3 hardLight(vec3 destination, vec3 source) {
  return mix(2.0 * destination * source, 1.0 - 2.0 * (1.0 - destination) * (1.0 - source), step(0.5, source));
}

vec3 softLight(vec3 destination, vec3 source) {
  vec3 polynomial = ((16.0 * destination - 12.0) * destination + 4.0) * destination;
  vec3 lighter = mix(polynomial, sqrt(destination), step(0.25, destination));
  vec3 change = mix(destination * (1.0 - destination), lighter - destination, step(0.5, source));
  return destination + (2.0 * source - 1.0) * change;
}

vec3 blended(vec3 destination, vec3 source) {
  if (${isMode('multiply')}) return destination * source;
  if (${isMode('overlay')}) return hardLight(source, destination);
  if (${isMode('darken')}) return min(destination, source);
  if (${isMode('lighten')}) return max(destination, source);
  if (${isMode('color-dodge')}) return min(destination / max(1.0 - source, 1e-6), 1.0);
  if (${isMode('color-burn')}) return 1.0 - min((1.0 - destination) / max(source, 1e-6), 1.0);
  if (${isMode('hard-light')}) return hardLight(destination, source);
  if (${isMode('soft-light')}) return softLight(destination, source);
  if (${isMode('difference')}) return abs(destination - source);
  if (${isMode('exclusion')}) return destination + source - 2.0 * destination * source;
  if (${isMode('hue')}) return withLuminosity(withSaturation(source, destination), destination);
  if (${isMode('saturation')}) return withLuminosity(withSaturation(destination, source), destination);
  if (${isMode('color')}) return withLuminosity(source, destination);
  return withLuminosity(destination, source);
}

vec3 unpremultiply(vec4 color) {
  return min(color.rgb / max(color.a, 1e-6), 1.0);
}

vec4 finish(vec4 source) {
  vec4 destination = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
  vec3 mixed = blended(unpremultiply(destination), unpremultiply(source));
  return vec4(mix(source.rgb, mixed * source.a, destination.a), source.a);
}`;
