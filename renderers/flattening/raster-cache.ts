import type { RenderTarget, RenderTargets } from '../../engine/drawing/render-targets.js';
import type { GroupChangeDetector } from './group-change-detector.js';
import type { RasterPlan } from './raster-planner.js';

/**
 * The budget for all rasters together, in texels of four bytes. On a large screen it is three times the screen's area.
 */
export const MAX_TEXELS = 1 << 23;
/** The limit on the number of rasters that the last frame did not use. */
export const MAX_IDLE_RASTERS = 256;
/** Even the smallest canvas costs about as much memory as this many texels. */
const MIN_RASTER_TEXELS = 512;

/** A path, a text or a group, rasterised into a render target of its own. */
export interface Raster extends Readonly<RasterPlan> {
  /** All the rasters of the same path, text or group, including this raster. */
  readonly variants: Raster[];
  readonly target: RenderTarget;
  /** The owner of `target`. */
  readonly targets: RenderTargets;
  /** For a group, this remembers the contents that were rasterised. */
  readonly changeDetector: GroupChangeDetector | undefined;
  /** For a group, the index of the command that last used the raster, and the number of its list. */
  usedByCommand: number;
  usedInList: number;
  usedInFrame: number;
}

const NO_RASTERS: readonly Raster[] = [];

export function hasPlan(raster: RasterPlan, { scaleX, scaleY, left, top, width, height }: RasterPlan): boolean {
  const hasScale = raster.scaleX === scaleX && raster.scaleY === scaleY;
  return hasScale && raster.left === left && raster.top === top && raster.width === width && raster.height === height;
}

const costOf = ({ width, height }: RasterPlan): number => Math.max(MIN_RASTER_TEXELS, width * height);

/** A least-recently-used (LRU) cache of rasters, limited by `MAX_TEXELS` and `MAX_IDLE_RASTERS`. */
export class RasterCache {
  texels = 0;
  /** The keys are weak, because a path may be far larger than its raster, and only rasters count towards the budget. */
  readonly #byKey = new WeakMap<object, Raster[]>();
  readonly #all = new Set<Raster>();
  #budget = MAX_TEXELS;
  #inUse = 0;
  #frame = 0;

  /**
   * Whether the rasters exceed the budget. Idle rasters are evicted first, so this means that those in use exceed it.
   */
  get isOverBudget(): boolean {
    return this.texels > this.#budget;
  }

  /** Marks every raster as idle. */
  beginFrame(surfaceArea: number): void {
    this.#budget = Math.max(MAX_TEXELS, 3 * surfaceArea);
    if (this.#all.size - this.#inUse > MAX_IDLE_RASTERS) this.#evictIdle();
    this.#frame++;
    this.#inUse = 0;
    if (this.isOverBudget) this.#evictIdle();
  }

  /** All the rasters of one path, text or group. */
  variantsOf(key: object): readonly Raster[] {
    return this.#byKey.get(key) ?? NO_RASTERS;
  }

  /** Finds the raster with a plan, and marks it as in use. */
  find(key: object, plan: RasterPlan): Raster | undefined {
    const rasters = this.variantsOf(key);
    for (let index = 0; index < rasters.length; index++)
      if (hasPlan(rasters[index], plan)) return this.use(rasters[index]);
    return undefined;
  }

  isInUse(raster: Raster): boolean {
    return raster.usedInFrame === this.#frame;
  }

  /** Protects a raster from eviction until the next frame. */
  use(raster: Raster): Raster {
    if (raster.usedInFrame !== this.#frame) this.#inUse++;
    raster.usedInFrame = this.#frame;
    return raster;
  }

  /** Adds a raster, which is in use. The cache releases its target when it evicts the raster. */
  add(
    key: object,
    plan: RasterPlan,
    target: RenderTarget,
    targets: RenderTargets,
    changeDetector?: GroupChangeDetector,
  ): Raster {
    // Every field is written out, so that all rasters share one hidden class and property reads stay fast.
    const { scaleX, scaleY, left, top, width, height } = plan;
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
      target,
      targets,
      changeDetector,
      usedByCommand: -1,
      usedInList: -1,
      usedInFrame,
    };
    variants.push(raster);
    this.#byKey.set(key, variants);
    this.#all.add(raster);
    this.#inUse++;
    this.texels += costOf(raster);
    if (this.isOverBudget) this.#evictIdle();
    return raster;
  }

  clear(): void {
    for (const raster of this.#all) this.#evict(raster);
    this.#inUse = 0;
  }

  evictOwnedBy(targets: RenderTargets | undefined): void {
    for (const raster of this.#all) if (raster.targets === targets) this.#evict(raster);
  }

  /** Removes an idle raster, and leaves its target to the caller. */
  remove(raster: Raster): void {
    raster.variants.splice(raster.variants.indexOf(raster), 1);
    this.#all.delete(raster);
    this.texels -= costOf(raster);
  }

  #evict(raster: Raster): void {
    this.remove(raster);
    raster.targets.release(raster.target);
  }

  /**
   * Evicts to well below the limits, so that eviction is not needed again at once. The rasters of the previous frame
   * are evicted only if necessary.
   */
  #evictIdle(): void {
    const idle = [...this.#all].filter(({ usedInFrame }) => usedInFrame < this.#frame);
    let idleCount = idle.length;
    const wasOverBudget = this.isOverBudget;
    for (const raster of idle.sort((first, second) => first.usedInFrame - second.usedInFrame)) {
      const isRecent = raster.usedInFrame === this.#frame - 1;
      const shouldEvict = wasOverBudget
        ? this.texels > this.#budget * (isRecent ? 0.9 : 0.5)
        : idleCount-- > MAX_IDLE_RASTERS / 2;
      if (shouldEvict) this.#evict(raster);
    }
  }
}
