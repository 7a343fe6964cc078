import { mat2d } from 'gl-matrix';
import type { Surface } from '../../engine/drawing/quad-list.js';
import type { Filter } from '../../engine/filters/filter.js';
import { type Affine, Box, createAffine, type Rectangle } from '../../engine/geometry/box.js';
import { filterPaddingOf } from './group-bounds.js';

/** The texels that a raster has: how many to a pixel of its subject's, and which of them. */
export interface RasterPlan {
  scaleX: number;
  scaleY: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Every GPU takes a texture this large. A surface that is larger still raises it. */
const LONGEST_SIDE = 4096;
/** What is smaller than this, or than the surface, is drawn whole. Anything larger is cut to the part in view. */
const WHOLE_TEXELS = 1 << 20;
/** That part is rounded out to this many texels, so that scrolling seldom needs a new raster. */
const GRID = 64;
/** Turning smooths a raster a second time. Up to this size, that is made up for by this many more texels each way. */
const FINE_TEXELS = 1 << 16;
const FINENESS = 1.5;
/** A blur that is wider than this many texels is worked at a smaller scale, which nobody can see. */
const WIDEST_BLUR = 6;

/** Works out the raster that something needs. Its own fields are the plan, until the next call. */
export class RasterPlanner implements RasterPlan {
  scaleX = 0.5;
  scaleY = 0.5;
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  /** Clear texels to leave all round. Smoothing needs one, and hinting puts a text's ink a little beyond its measure. */
  margin = 2;
  /** Whether a texel is just one pixel of the surface. */
  isExact = false;
  readonly #floats = new Float32Array(2);
  readonly #bits = new Int32Array(this.#floats.buffer);
  readonly #inverse = createAffine();
  readonly #area = new Box();
  readonly #view = new Box();
  readonly #screen = { x: 0, y: 0, width: 0, height: 0 };

  /** `bounds` are without the filters' reach. Returns false if there is nothing to see. */
  plan(bounds: Rectangle, filters: readonly Filter[], matrix: Affine, surface: Surface): boolean {
    this.#chooseScale(filters, matrix, surface);
    const area = this.#area.clear().add(bounds);
    if (filters.length > 0) area.pad(filterPaddingOf(filters, 0), filterPaddingOf(filters, 1));
    this.#cover(area, 1);
    const room = Math.max(WHOLE_TEXELS, 1.1 * surface.width * surface.height);
    const longest = Math.max(LONGEST_SIDE, surface.width + 4 * GRID, surface.height + 4 * GRID);
    if (this.#fits(room, longest)) {
      const isTurned = matrix[0] * matrix[1] !== 0 || matrix[2] * matrix[3] !== 0;
      if (!isTurned || filters.length > 0 || !this.#fits(FINE_TEXELS, longest / 2)) return true;
      this.scaleX *= FINENESS;
      this.scaleY *= FINENESS;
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
    // A turned view takes up to twice its area. Beyond that, as under a hard skew, sharpness gives way.
    for (let tries = 0; tries < 200; tries++) {
      this.#cover(area, GRID);
      if (this.#fits(2.5 * room, longest)) return true;
      if (this.width >= this.height) this.scaleX *= 0.5;
      else this.scaleY *= 0.5;
      this.isExact = false;
    }
    return false;
  }

  /** Scales are rounded up to eight steps an octave, so that something which grows is not redrawn in each frame. */
  #chooseScale(filters: readonly Filter[], matrix: Affine, surface: Surface): void {
    const floats = this.#floats;
    const across = Math.sqrt(matrix[0] * matrix[0] + matrix[1] * matrix[1]) / surface.scaleX;
    const down = Math.sqrt(matrix[2] * matrix[2] + matrix[3] * matrix[3]) / surface.scaleY;
    floats[0] = across;
    floats[1] = down;
    for (let axis = 0; axis < 2; axis++) {
      for (let at = 0; at < filters.length; at++) {
        const softness = (filters[at].softness?.[axis] ?? 0) * (axis ? surface.scaleY : surface.scaleX);
        floats[axis] = Math.min(floats[axis], WIDEST_BLUR / softness);
      }
      // This keeps three bits of the fraction, and forgives the thousandth that turning can add.
      this.#bits[axis] = (this.#bits[axis] + 0xfdfff) & ~0xfffff;
    }
    this.scaleX = floats[0] * surface.scaleX;
    this.scaleY = floats[1] * surface.scaleY;
    this.isExact = Math.abs(floats[0] / across - 1) + Math.abs(floats[1] / down - 1) < 1e-5;
  }

  #cover({ x, y, right, bottom }: Box, grid: number): void {
    this.left = Math.floor((x * this.scaleX - this.margin) / grid) * grid;
    this.top = Math.floor((y * this.scaleY - this.margin) / grid) * grid;
    this.width = Math.ceil((right * this.scaleX + this.margin) / grid) * grid - this.left;
    this.height = Math.ceil((bottom * this.scaleY + this.margin) / grid) * grid - this.top;
  }

  /** False for NaN. */
  #fits(texels: number, longest: number): boolean {
    const { width, height } = this;
    return (
      width * height <= texels &&
      Math.max(width, height) <= longest &&
      Math.min(width, height, this.scaleX, this.scaleY) > 0
    );
  }
}
