import { EDGE_ROUNDING } from '../../engine/drawing/quad-list.js';

/** The width of the data textures, in texels. A quad takes two texels, and so does a texture's record. */
export const DATA_WIDTH = 1024;

/**
 * Interpolation is the largest cost under software GL, so only `quadPosition` is interpolated. It is a position in the
 * quad's unit square.
 * `edges` gives a pixel's coverage: zw is the value at the quad's centre, and xy is how fast the value falls with the
 * distance from the centre. `fill` is the solid fill's colour, multiplied by its amount and by the quad's alpha.
 * A flat varying must have one value at all four corners, because either the first or the last vertex may supply it.
 */
const varyings = (qualifier: string, hasFills: boolean): string => `
${qualifier} vec2 quadPosition;
flat ${qualifier} vec4 edges;
flat ${qualifier} vec4 color;
flat ${qualifier} vec4 regionBox;
flat ${qualifier} vec4 regionBounds;
flat ${qualifier} float sampler;
${hasFills ? `flat ${qualifier} vec3 fill;` : ''}`;

const READ_FILL = `
  float amount = fract(record.z) * 256.0 / 255.0;
  fill = vec3((uvec3(record.w) >> uvec3(16, 8, 0)) & 255u) * (amount * color.a / 255.0);
  color.rgb *= 1.0 - amount;
  sampler = floor(sampler);`;

// There are no vertex attributes. Each vertex finds its quad in a data texture, by `gl_VertexID`.
// The height in `surfaceSize` is negative for a render target, whose first row is at the top.
export const vertexShader = (hasFills: boolean): string => `#version 300 es
uniform highp usampler2D quads;
uniform highp sampler2D records;
uniform vec2 surfaceSize;

${varyings('out', hasFills)}

ivec2 firstTexelOf(int index) {
  return ivec2(index * 2 & ${DATA_WIDTH - 1}, index * 2 >> ${Math.log2(DATA_WIDTH)});
}

void main() {
  ivec2 quadTexel = firstTexelOf(gl_VertexID >> 2);
  vec4 axes = uintBitsToFloat(texelFetch(quads, quadTexel, 0));
  uvec4 words = texelFetch(quads, quadTexel + ivec2(1, 0), 0);
  ivec2 recordTexel = firstTexelOf(int(words.w));
  vec4 region = texelFetch(records, recordTexel, 0);
  vec4 record = texelFetch(records, recordTexel + ivec2(1, 0), 0);

  mat2 toPixels = mat2(axes);
  vec2 origin = uintBitsToFloat(words.xy);
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  vec2 thickness = abs(determinant(toPixels)) / vec2(length(axes.zw), length(axes.xy));
  vec2 size = axes.xy + axes.zw;
  bool isAxisAligned = axes.yz == vec2(0) || axes.xw == vec2(0);
  vec2 position;
  if (isAxisAligned && min(abs(size.x), abs(size.y)) >= 1.0) {
    // A crisp quad covers whole pixels, and needs no antialiasing.
    position = floor(origin + toPixels * corner + ${EDGE_ROUNDING});
    corner = (position - origin) / size;
    corner = axes.x == 0.0 ? corner.yx : corner;
    edges = vec4(1, 1, 9, 9);
  } else {
    // An antialiased quad grows by half a pixel on each side.
    corner += (corner - 0.5) / thickness;
    position = origin + toPixels * corner;
    edges = vec4(thickness, thickness * 0.5 + 0.5);
  }

  gl_Position = vec4((position / abs(surfaceSize) - 0.5) * vec2(2, -2) * sign(surfaceSize), 0, 1);
  quadPosition = corner;
  regionBox = vec4(region.xy, region.zw - region.xy);
  regionBounds = region + vec4(record.xy, -record.xy);
  sampler = record.z;
  vec4 straightColor = vec4((words.zzzz >> uvec4(16, 8, 0, 24)) & 255u) / 255.0;
  color = vec4(straightColor.rgb * straightColor.a, straightColor.a);
  ${hasFills ? READ_FILL : ''}
}`;

/** GLSL ES cannot index samplers by a variable, so this generates a binary search for the right sampler. */
function chooseSampler(from: number, count: number): string {
  if (count === 1) return `textureLod(images[${from}], texturePosition, 0.0)`;
  const half = count / 2;
  return `(sampler < ${from + half - 0.5} ? ${chooseSampler(from, half)} : ${chooseSampler(from + half, half)})`;
}

/**
 * `samplers` is a power of two. Each sampler costs time under software GL, so a frame uses no more than it needs.
 * Clamping to a region also costs time, and a whole image does not need it. The same goes for solid fills.
 */
export function fragmentShader(
  samplers: number,
  clampsToRegion: boolean,
  hasFills: boolean,
  finish = '#define finish(color) (color)',
): string {
  // Staying half a texel inside the region stops neighbouring frames of an atlas from bleeding in.
  const coordinate = clampsToRegion
    ? 'clamp(regionBox.xy + regionBox.zw * quadPosition, regionBounds.xy, regionBounds.zw)'
    : 'quadPosition';
  // Inside a branch the shader must use textureLod, which is slower.
  const texel = samplers > 1 ? chooseSampler(0, samplers) : 'texture(images[0], texturePosition)';
  return `#version 300 es
precision highp float;
uniform sampler2D images[${samplers}];
${varyings('in', hasFills)}
out vec4 result;
${finish}

void main() {
  vec2 texturePosition = ${coordinate};
  vec2 coverage = clamp(edges.zw - abs(quadPosition - 0.5) * edges.xy, vec2(0), min(edges.xy, 1.0));
  vec4 texel = ${texel};
  result = finish((texel * color${hasFills ? ' + vec4(fill * texel.a, 0)' : ''}) * (coverage.x * coverage.y));
}`;
}
