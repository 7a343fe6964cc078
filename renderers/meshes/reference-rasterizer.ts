import type { Rectangle } from '../../engine/geometry/box.js';
import type { ListedMesh } from '../../engine/meshes/listed-mesh.js';
import {
  FILL,
  MATRIX,
  MULTIPLIER,
  NEAREST_BIAS,
  REGION_SIZE,
  SUBPIXELS,
  shownTextureOf,
  TRIM_EDGES,
  TRIM_SHARPNESS,
  UNIFORM_COUNT,
} from './mesh-uniforms.js';

/** A vertex is x, y, and then its attributes: s and t in texels, and a premultiplied red, green, blue and alpha. */
const VERTEX_NUMBERS = 8;
/** A pixel centre exactly on an edge belongs to the triangle on its right, whatever the rounding of the slope. */
const HALF_PIXEL = 0.5 + 1e-7;

/** NaN becomes `low`. */
const clamp = (value: number, low: number, high: number): number => (value > low ? Math.min(value, high) : low);

/**
 * A scanline rasteriser in plain code, for canvases. The kernel in `kernel/extensions/mesh.ts` covers the same pixels,
 * and the tests compare the two.
 */
export class ReferenceRasterizer {
  readonly uniforms = new Float64Array(UNIFORM_COUNT);
  smooth = true;
  /** Whether overlapping triangles add up. */
  isAdditive = false;
  #vertices = new Float64Array(0);
  /** Premultiplied, from 0 to 255. */
  #pixels = new Float32Array(0);
  #area: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  #texels: Uint8ClampedArray = new Uint8ClampedArray(0);
  #firstTexel = 0;
  #texelStride = 0;
  /** The attributes at the current pixel, and how they change with x and with y. */
  readonly #values = new Float64Array(VERTEX_NUMBERS);
  readonly #stepsX = new Float64Array(VERTEX_NUMBERS);
  readonly #stepsY = new Float64Array(VERTEX_NUMBERS);

  /**
   * Draws the part of a mesh that is inside `area`, and replaces that many pixels at the top left of `image`. `texels`
   * is the whole of the mesh's image, premultiplied.
   */
  draw(mesh: ListedMesh, texels: Uint8ClampedArray, area: Rectangle, image: Pick<ImageData, 'data' | 'width'>): void {
    const { region, source } = shownTextureOf(mesh);
    const size = 4 * area.width * area.height;
    if (this.#pixels.length < size) this.#pixels = new Float32Array(Math.ceil(1.25 * size));
    this.#pixels.fill(0, 0, size);
    this.#area = area;
    this.#texels = texels;
    this.#texelStride = 4 * source.width;
    this.#firstTexel = region.y * this.#texelStride + 4 * region.x;
    this.#transform(mesh);
    const { indices } = mesh;
    for (let at = 0; at < 3 * mesh.triangleCount; at += 3)
      this.#drawTriangle(
        indices[at] * VERTEX_NUMBERS,
        indices[at + 1] * VERTEX_NUMBERS,
        indices[at + 2] * VERTEX_NUMBERS,
      );
    this.#unpremultiply(image);
  }

  #transform({ positions, uvs, colors }: ListedMesh): void {
    if (this.#vertices.length < colors.length * VERTEX_NUMBERS)
      this.#vertices = new Float64Array(colors.length * VERTEX_NUMBERS);
    const { uniforms } = this;
    const vertices = this.#vertices;
    for (let vertex = 0, at = 0; vertex < colors.length; vertex++, at += VERTEX_NUMBERS) {
      for (let axis = 0; axis < 2; axis++) {
        const position =
          uniforms[MATRIX + axis] * positions[2 * vertex] +
          uniforms[MATRIX + 2 + axis] * positions[2 * vertex + 1] +
          uniforms[MATRIX + 4 + axis];
        vertices[at + axis] = Math.floor(position * SUBPIXELS + 0.5) / SUBPIXELS;
        vertices[at + 2 + axis] = uvs[2 * vertex + axis] * uniforms[REGION_SIZE + axis];
      }
      const alpha = 1 - (colors[vertex] >>> 24) / 255;
      for (let channel = 0; channel < 4; channel++) {
        const level = channel < 3 ? ((colors[vertex] >> (16 - 8 * channel)) & 255) / 255 : 1;
        vertices[at + 4 + channel] = level * alpha * uniforms[MULTIPLIER + channel];
      }
    }
  }

  /** Each edge is followed from its upper end, so two triangles that share it compute the same crossings. */
  #drawTriangle(first: number, second: number, third: number): void {
    const vertices = this.#vertices;
    const upper = vertices[second + 1] < vertices[first + 1] ? second : first;
    const lower = first + second - upper;
    const top = vertices[third + 1] < vertices[upper + 1] ? third : upper;
    const bottom = vertices[third + 1] < vertices[lower + 1] ? lower : third;
    const middle = first + second + third - top - bottom;
    const middleX = vertices[middle] - vertices[top];
    const middleY = vertices[middle + 1] - vertices[top + 1];
    const bottomX = vertices[bottom] - vertices[top];
    const bottomY = vertices[bottom + 1] - vertices[top + 1];
    const determinant = middleX * bottomY - bottomX * middleY;
    if (!(Math.abs(determinant) > 0)) return;
    for (let part = 2; part < VERTEX_NUMBERS; part++) {
      const toMiddle = vertices[middle + part] - vertices[top + part];
      const toBottom = vertices[bottom + part] - vertices[top + part];
      this.#stepsX[part] = (toMiddle * bottomY - toBottom * middleY) / determinant;
      this.#stepsY[part] = (toBottom * middleX - toMiddle * bottomX) / determinant;
    }

    const { x: left, y: firstRow, width, height } = this.#area;
    const endRow = clamp(Math.ceil(vertices[bottom + 1] - 0.5), firstRow, firstRow + height);
    for (let row = clamp(Math.ceil(vertices[top + 1] - 0.5), firstRow, endRow); row < endRow; row++) {
      const y = row + 0.5;
      const from = y < vertices[middle + 1] ? top : middle;
      const to = from === top ? middle : bottom;
      const slope = (vertices[to] - vertices[from]) / (vertices[to + 1] - vertices[from + 1]);
      const shortX = vertices[from] + (y - vertices[from + 1]) * slope;
      const longX = vertices[top] + (y - vertices[top + 1]) * (bottomX / bottomY);
      const start = clamp(Math.ceil(Math.min(shortX, longX) - HALF_PIXEL), left, left + width);
      const end = clamp(Math.ceil(Math.max(shortX, longX) - HALF_PIXEL), left, left + width);
      for (let part = 2; part < VERTEX_NUMBERS; part++) {
        this.#values[part] =
          vertices[top + part] +
          (start + 0.5 - vertices[top]) * this.#stepsX[part] +
          (y - vertices[top + 1]) * this.#stepsY[part];
      }
      this.#drawSpan((4 * ((row - firstRow) * width + start - left)) | 0, (end - start) | 0);
    }
  }

  #drawSpan(start: number, length: number): void {
    const { uniforms, smooth, isAdditive } = this;
    const pixels = this.#pixels;
    const texels = this.#texels;
    const values = this.#values;
    const steps = this.#stepsX;
    const sharpness = uniforms[TRIM_SHARPNESS];
    const bias = smooth ? 0 : NEAREST_BIAS;
    for (let index = 0, at = start; index < length; index++, at += 4) {
      const s = values[2] + index * steps[2] + bias;
      const t = values[3] + index * steps[3] + bias;
      const coverage =
        clamp(Math.min(s - uniforms[TRIM_EDGES], uniforms[TRIM_EDGES + 2] - s) * sharpness + 0.5, 0, 1) *
        clamp(Math.min(t - uniforms[TRIM_EDGES + 1], uniforms[TRIM_EDGES + 3] - t) * sharpness + 0.5, 0, 1);
      // Bilinear filtering measures between the centres of texels.
      const column = clamp(smooth ? s - 0.5 : Math.floor(s), 0, uniforms[REGION_SIZE] - 1);
      const row = clamp(smooth ? t - 0.5 : Math.floor(t), 0, uniforms[REGION_SIZE + 1] - 1);
      const across = column - (column | 0);
      const down = row - (row | 0);
      const texel = this.#firstTexel + (row | 0) * this.#texelStride + 4 * (column | 0);
      const right = across > 0 ? 4 : 0;
      const below = down > 0 ? this.#texelStride : 0;
      let alpha = 0;
      for (let channel = 3; channel >= 0; channel--) {
        const from = texel + channel;
        const upper = texels[from] + (texels[from + right] - texels[from]) * across;
        const lower = texels[from + below] + (texels[from + below + right] - texels[from + below]) * across;
        const weight = clamp(values[4 + channel] + index * steps[4 + channel], 0, 1) * coverage;
        let level = (upper + (lower - upper) * down) * weight;
        if (channel === 3) alpha = level;
        else level += uniforms[FILL + channel] * alpha;
        pixels[at + channel] = Math.min(level + pixels[at + channel] * (isAdditive ? 1 : 1 - alpha / 255), 255);
      }
    }
  }

  #unpremultiply({ data, width: stride }: Pick<ImageData, 'data' | 'width'>): void {
    const { width, height } = this.#area;
    const pixels = this.#pixels;
    for (let row = 0, from = 0; row < height; row++) {
      for (let to = 4 * row * stride, end = to + 4 * width; to < end; to += 4, from += 4) {
        const scale = pixels[from + 3] > 0 ? 255 / pixels[from + 3] : 0;
        data[to] = pixels[from] * scale;
        data[to + 1] = pixels[from + 1] * scale;
        data[to + 2] = pixels[from + 2] * scale;
        data[to + 3] = pixels[from + 3];
      }
    }
  }
}
