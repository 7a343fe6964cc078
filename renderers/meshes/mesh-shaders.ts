import { SUBPIXELS, UNIFORM_COUNT } from './mesh-uniforms.js';

/**
 * `numbers` has the layout of `mesh-uniforms.ts`, four to a vector. Two more vectors follow. The first has the surface's
 * size, whose height is negative for a render target, the bias for sampling, and the least distance that the GPU
 * resolves. The second has the position of the texture's region and the size of its image.
 */
export const VECTOR_COUNT = UNIFORM_COUNT / 4 + 2;

const NUMBERS = `
precision highp float;
uniform vec4 numbers[${VECTOR_COUNT}];
#define axes numbers[0]
#define origin numbers[1].xy
#define regionSize numbers[1].zw
#define multiplier numbers[2]
#define fill numbers[3].rgb
#define trimSharpness numbers[3].w
#define trimEdges numbers[4]
#define surfaceSize numbers[5].xy
#define samplingBias numbers[5].z
#define subpixel numbers[5].w
#define regionCorner numbers[6].xy
#define imageSize numbers[6].zw`;

export const MESH_VERTEX_SHADER = `#version 300 es
${NUMBERS}
layout(location = 0) in vec2 localPosition;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 storedColor;
out vec2 texelPosition;
out vec4 vertexColor;

void main() {
  vec2 position = floor((mat2(axes) * localPosition + origin) * ${SUBPIXELS}.0 + 0.5) / ${SUBPIXELS}.0;
  // Which side owns a horizontal edge through pixel centres depends on the driver. Raising the edge gives it to the lower.
  if (fract(position.y) == 0.5) position.y -= subpixel;
  gl_Position = vec4((position / abs(surfaceSize) - 0.5) * vec2(2, -2) * sign(surfaceSize), 0, 1);
  texelPosition = uv * regionSize + samplingBias;
  // A stored colour's bytes are blue, green, red and transparency.
  vertexColor = vec4(storedColor.bgr, 1) * (1.0 - storedColor.a) * multiplier;
}`;

export const meshFragmentShader = (finish = '#define finish(color) (color)'): string => `#version 300 es
${NUMBERS}
uniform sampler2D image;
in vec2 texelPosition;
in vec4 vertexColor;
out vec4 result;
${finish}

void main() {
  // Staying half a texel inside the region stops neighbouring frames of an atlas from bleeding in.
  vec2 inRegion = clamp(texelPosition, vec2(0.5), regionSize - 0.5);
  vec2 inside = min(texelPosition - trimEdges.xy, trimEdges.zw - texelPosition);
  vec2 coverage = clamp(inside * trimSharpness + 0.5, 0.0, 1.0);
  vec4 color = texture(image, (regionCorner + inRegion) / imageSize) * vertexColor * (coverage.x * coverage.y);
  result = finish(color + vec4(fill * color.a, 0));
}`;
