// The numbers that are the same for every pixel of a mesh. All three rasterisers read them from one array.
import { COLOR_WORD, QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { ListedMesh } from '../../engine/meshes/listed-mesh.js';

// `kernel/extensions/mesh.ts` and `mesh-shaders.ts` have the same layout.
/** a, b, c, d, x, y, from the mesh's local pixels to device pixels, and then the size of the texture's region. */
export const MATRIX = 0;
export const REGION_SIZE = 6;
/** The premultiplied red, green, blue and alpha that multiply each pixel, from 0 to 1. */
export const MULTIPLIER = 8;
/** The red, green and blue that a solid fill adds to each pixel, as fractions of the pixel's alpha. */
export const FILL = 12;
/** How fast a pixel fades for each texel beyond a trimmed edge. */
export const TRIM_SHARPNESS = 15;
/** The left, top, right and bottom of the texels that are visible. A side that is not trimmed is at `FAR`. */
export const TRIM_EDGES = 16;
export const UNIFORM_COUNT = 20;

/** Vertices are rounded to this many steps a pixel, which is as many as every GPU resolves. */
export const SUBPIXELS = 16;
/** Nearest-neighbour sampling adds this many texels, so that a pixel centre on the edge of a texel has one outcome. */
export const NEAREST_BIAS = 1 / 256;
const FAR = 1e20;
const EPSILON = 1e-4;

export function meshAt({ textures, words }: QuadList, record: number): ListedMesh | undefined {
  return textures[words[record * QUAD_WORDS + TEXTURE_WORD]].mesh;
}

export const shownTextureOf = (mesh: ListedMesh): Texture => mesh.texture ?? mesh.renderers.blank;

export function isTrimmed({ box, width, height }: Texture): boolean {
  return box.width < width || box.height < height;
}

/** Sets `MATRIX` from the matrix at index `at`, which maps the unit square to the mesh's bounding box. */
export function placeMesh(
  out: Float64Array,
  { box }: ListedMesh,
  matrix: Float32Array | Float64Array,
  at: number,
): void {
  for (let axis = 0; axis < 2; axis++) {
    const across = matrix[at + axis] / box.width;
    const down = matrix[at + 2 + axis] / box.height;
    out[MATRIX + axis] = across;
    out[MATRIX + 2 + axis] = down;
    out[MATRIX + 4 + axis] = matrix[at + 4 + axis] - across * box.x - down * box.y;
  }
}

/** `color` is a record's alpha and tint, and `fill` is its solid fill. */
export function colorMesh(out: Float64Array, color: number, fill: number): void {
  const alpha = (color >>> 24) / 255;
  const amount = (fill >>> 24) / 255;
  for (let channel = 0, shift = 16; channel < 3; channel++, shift -= 8) {
    out[MULTIPLIER + channel] = (((color >> shift) & 255) / 255) * alpha * (1 - amount);
    out[FILL + channel] = (((fill >> shift) & 255) / 255) * amount;
  }
  out[MULTIPLIER + 3] = alpha;
}

/** Fills in every uniform for one record of a list, and returns the record's mesh. */
export function readUniforms(out: Float64Array, list: QuadList, record: number): ListedMesh {
  const at = record * QUAD_WORDS;
  const mesh = meshAt(list, record) as ListedMesh;
  const { region, box, width, height, turned } = shownTextureOf(mesh);
  placeMesh(out, mesh, list.floats, at);
  colorMesh(out, list.words[at + COLOR_WORD], list.fills[list.words[at + TEXTURE_WORD]]);
  const left = box.x > 0;
  const top = box.y > 0;
  const right = box.x + box.width < width - EPSILON;
  const bottom = box.y + box.height < height - EPSILON;
  out[REGION_SIZE] = region.width;
  out[REGION_SIZE + 1] = region.height;
  // Bilinear filtering would have faded into the margin over one texel.
  out[TRIM_SHARPNESS] = list.isSmooth(mesh) ? 1 : 1e6;
  out[TRIM_EDGES] = (turned ? bottom : left) ? 0 : -FAR;
  out[TRIM_EDGES + 1] = (turned ? left : top) ? 0 : -FAR;
  out[TRIM_EDGES + 2] = (turned ? top : right) ? region.width : FAR;
  out[TRIM_EDGES + 3] = (turned ? right : bottom) ? region.height : FAR;
  return mesh;
}
