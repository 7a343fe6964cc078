import { Texture } from '../../engine/drawing/texture.js';
import { createScratch } from '../scratch-canvas.js';
import type { GroupChangeDetector } from './group-change-detector.js';
import type { RasterPlan } from './raster-planner.js';

/** The bound on all rasters together, in texels of four bytes. A large screen gets three times its own area. */
export const MAX_TEXELS = 1 << 23;
/** The bound on those that the last frame did not use. */
export const MAX_IDLE_RASTERS = 256;
/** A canvas costs about this much, however small it is. */
const LEAST_TEXELS = 512;

/** A figure or a group, drawn on a canvas of its own. */
export interface Raster extends Readonly<RasterPlan> {
  /** All the rasters of the same figure or group, this one among them. */
  readonly variants: Raster[];
  readonly context: CanvasRenderingContext2D;
  readonly texture: Texture;
  /** What a group held when it was drawn. */
  changeDetector: GroupChangeDetector | undefined;
  usedInFrame: number;
}

const weightOf = ({ width, height }: RasterPlan): number => Math.max(LEAST_TEXELS, width * height);

/** Keeps rasters within the bounds, dropping those that have gone unused for longest. */
export class RasterCache {
  texels = 0;
  /** Weak, since a path may be far larger than its raster, and only rasters count towards the bounds. */
  readonly #byKey = new WeakMap<object, Raster[]>();
  readonly #all = new Set<Raster>();
  #budget = MAX_TEXELS;
  #inUse = 0;
  #frame = 0;

  /** Whether the rasters in use are over the bound by themselves. */
  get isOverBudget(): boolean {
    return this.texels > this.#budget;
  }

  /** Marks every raster as idle. */
  beginFrame(surfaceArea: number): void {
    this.#budget = Math.max(MAX_TEXELS, 3 * surfaceArea);
    if (this.#all.size - this.#inUse > MAX_IDLE_RASTERS) this.#dropIdle();
    this.#frame++;
    this.#inUse = 0;
    if (this.isOverBudget) this.#dropIdle();
  }

  find(key: object, { scaleX, scaleY, left, top, width, height }: RasterPlan): Raster | undefined {
    const rasters = this.#byKey.get(key);
    for (let index = 0; rasters && index < rasters.length; index++) {
      const raster = rasters[index];
      if (raster.scaleX !== scaleX || raster.scaleY !== scaleY || raster.left !== left || raster.top !== top) continue;
      if (raster.width !== width || raster.height !== height) continue;
      if (raster.usedInFrame !== this.#frame) this.#inUse++;
      raster.usedInFrame = this.#frame;
      return raster;
    }
    return undefined;
  }

  /** A blank raster, or undefined if the browser gives no canvas. */
  add(key: object, plan: RasterPlan, pixelArt: boolean | undefined): Raster | undefined {
    const { width, height } = plan;
    const context = createScratch(width, height);
    if (!context) return undefined;
    const texture = new Texture('a shape, a text or a group', {
      image: context.canvas,
      width,
      height,
      pixelArt,
      context,
    });
    // Every field is written out, so that all rasters have one shape and reading them stays fast.
    const { scaleX, scaleY, left, top } = plan;
    const usedInFrame = this.#frame;
    const variants = this.#byKey.get(key) ?? [];
    const raster = {
      scaleX,
      scaleY,
      left,
      top,
      width,
      height,
      variants,
      context,
      texture,
      changeDetector: undefined,
      usedInFrame,
    };
    variants.push(raster);
    this.#byKey.set(key, variants);
    this.#all.add(raster);
    this.#inUse++;
    this.texels += weightOf(raster);
    if (this.isOverBudget) this.#dropIdle();
    return raster;
  }

  clear(): void {
    for (const raster of this.#all) this.#drop(raster);
    this.#inUse = 0;
  }

  #drop(raster: Raster): void {
    raster.variants.splice(raster.variants.indexOf(raster), 1);
    this.#all.delete(raster);
    this.texels -= weightOf(raster);
    raster.texture.source.released = true;
  }

  /** Goes well below the bounds, so that it is not needed again at once. The last frame's go only if they must. */
  #dropIdle(): void {
    const idle = [...this.#all].filter(({ usedInFrame }) => usedInFrame < this.#frame);
    let stale = idle.length;
    const wasOverfull = this.isOverBudget;
    for (const raster of idle.sort((one, other) => one.usedInFrame - other.usedInFrame)) {
      const isRecent = raster.usedInFrame === this.#frame - 1;
      const wanted = wasOverfull ? this.texels > this.#budget * (isRecent ? 0.9 : 0.5) : stale-- > MAX_IDLE_RASTERS / 2;
      if (wanted) this.#drop(raster);
    }
  }
}
