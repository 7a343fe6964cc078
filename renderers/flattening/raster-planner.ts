import { mat2d } from 'gl-matrix';
import type { Surface } from '../../engine/drawing/quad-list.js';
import { type Filter, filterPaddingOf } from '../../engine/filters/filter.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import { Box, type Rectangle } from '../../engine/geometry/box.js';

/** The resolution of a raster, in texels per local pixel of its content, and the rectangle of texels that it covers. */
export interface RasterPlan {
  scaleX: number;
  scaleY: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Every GPU supports a texture of this size. A surface that is even larger raises the limit. */
const MAX_SIDE = 4096;
/** A raster smaller than this, or than the surface, is drawn whole. A larger raster is cropped to the visible part. */
const MAX_UNCROPPED_TEXELS = 1 << 20;
/** A crop is rounded outwards to a multiple of this many texels, so that scrolling rarely needs a new raster. */
const CROP_GRID = 64;
/** Rotation filters a raster a second time, which blurs it. A raster up to this size is supersampled to compensate. */
const MAX_SUPERSAMPLED_TEXELS = 1 << 16;
const SUPERSAMPLING = 1.5;
/** A blur that is wider than this many texels is computed at a lower resolution. The difference is not visible. */
const MAX_BLUR_TEXELS = 6;

/** Chooses the resolution and the area of a raster. The planner's own fields hold the plan until the next call. */
export class RasterPlanner implements RasterPlan {
  scaleX = 0.5;
  scaleY = 0.5;
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  /**
   * The transparent texels to leave on every side. Smoothing needs one texel, and font hinting can draw text slightly
   * outside its measured bounds.
   */
  margin = 2;
  /** Whether one texel maps to exactly one pixel of the surface. */
  isExact = false;
  readonly #floats = new Float32Array(2);
  readonly #bits = new Int32Array(this.#floats.buffer);
  readonly #inverse = createAffine();
  readonly #area = new Box();
  readonly #view = new Box();
  readonly #screen = { x: 0, y: 0, width: 0, height: 0 };

  /** `bounds` must not include the filters' padding. Returns false if nothing would be visible. */
  plan(bounds: Rectangle, filters: readonly Filter[], matrix: Affine, surface: Surface): boolean {
    this.#chooseScale(filters, matrix, surface);
    const area = this.#area.clear().add(bounds);
    if (filters.length > 0) area.pad(filterPaddingOf(filters, 0), filterPaddingOf(filters, 1));
    this.#cover(area, 1);
    const maxTexels = Math.max(MAX_UNCROPPED_TEXELS, 1.1 * surface.width * surface.height);
    const maxSide = Math.max(MAX_SIDE, surface.width + 4 * CROP_GRID, surface.height + 4 * CROP_GRID);
    if (this.#fits(maxTexels, maxSide)) {
      const isRotated = matrix[0] * matrix[1] !== 0 || matrix[2] * matrix[3] !== 0;
      if (!isRotated || filters.length > 0 || !this.#fits(MAX_SUPERSAMPLED_TEXELS, maxSide / 2)) return true;
      this.scaleX *= SUPERSAMPLING;
      this.scaleY *= SUPERSAMPLING;
      this.isExact = false;
      this.#cover(area, 1);
      return true;
    }

    if (!mat2d.invert(this.#inverse, matrix)) return false;
    this.#screen.width = surface.width;
    this.#screen.height = surface.height;
    area.clip(
      this.#view
        .clear()
        .addTransformed(this.#screen, this.#inverse)
        .pad(filterPaddingOf(filters, 0), filterPaddingOf(filters, 1)),
    );
    if (area.isEmpty) return false;
    // A rotated view needs up to twice its area. If it needs more, as under a strong skew, lower the resolution.
    for (let tries = 0; tries < 200; tries++) {
      this.#cover(area, CROP_GRID);
      if (this.#fits(2.5 * maxTexels, maxSide)) return true;
      if (this.width >= this.height) this.scaleX *= 0.5;
      else this.scaleY *= 0.5;
      this.isExact = false;
    }
    return false;
  }

  /**
   * Rounds each scale up to one of eight steps per doubling, so that a growing object is not redrawn in every frame.
   */
  #chooseScale(filters: readonly Filter[], matrix: Affine, surface: Surface): void {
    const floats = this.#floats;
    const exactScaleX = Math.sqrt(matrix[0] * matrix[0] + matrix[1] * matrix[1]) / surface.scaleX;
    const exactScaleY = Math.sqrt(matrix[2] * matrix[2] + matrix[3] * matrix[3]) / surface.scaleY;
    floats[0] = exactScaleX;
    floats[1] = exactScaleY;
    for (let axis = 0; axis < 2; axis++) {
      for (let index = 0; index < filters.length; index++) {
        const softness = (filters[index].softness?.[axis] ?? 0) * (axis ? surface.scaleY : surface.scaleX);
        floats[axis] = Math.min(floats[axis], MAX_BLUR_TEXELS / softness);
      }
      // Round up to three bits of mantissa, but ignore an excess of a thousandth, which rotation can add.
      this.#bits[axis] = (this.#bits[axis] + 0xfdfff) & ~0xfffff;
    }
    this.scaleX = floats[0] * surface.scaleX;
    this.scaleY = floats[1] * surface.scaleY;
    this.isExact = Math.abs(floats[0] / exactScaleX - 1) + Math.abs(floats[1] / exactScaleY - 1) < 1e-5;
  }

  #cover({ x, y, right, bottom }: Box, grid: number): void {
    this.left = Math.floor((x * this.scaleX - this.margin) / grid) * grid;
    this.top = Math.floor((y * this.scaleY - this.margin) / grid) * grid;
    this.width = Math.ceil((right * this.scaleX + this.margin) / grid) * grid - this.left;
    this.height = Math.ceil((bottom * this.scaleY + this.margin) / grid) * grid - this.top;
  }

  /** Returns false if any number of the plan is NaN. */
  #fits(maxTexels: number, maxSide: number): boolean {
    const { width, height } = this;
    return (
      width * height <= maxTexels &&
      Math.max(width, height) <= maxSide &&
      Math.min(width, height, this.scaleX, this.scaleY) > 0
    );
  }
}
