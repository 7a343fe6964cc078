import { Classic } from '../core/classic.js';
import { contextOf, createCanvas } from '../core/create-canvas.js';
import { applyFilters } from '../filters/apply-filters.js';
import { Rectangle } from '../geometry/rectangle.js';
import type { DisplayObject } from './display-object.js';
import { type ImageRegion, sharedRegion } from './image-region.js';

/** Options for a display object's `cache`. `useGL` is accepted, but a cache is always a 2D canvas. */
export interface CacheOptions {
  readonly useGL?: unknown;
}

/** Manages a display object's `cacheCanvas`. */
export class BitmapCache extends Classic {
  declare target: DisplayObject | null;
  x = undefined as unknown as number;
  y = undefined as unknown as number;
  width = undefined as unknown as number;
  height = undefined as unknown as number;
  scale = 1;
  /** The offset of the cache's top left corner from the object's origin, in cache pixels. */
  offX = 0;
  offY = 0;
  cacheID = 0;
  /** @internal The margins that filters add around the image, in cache pixels. */
  _$filterMargins = new Rectangle();
  /** @internal */
  _drawWidth = 0;
  /** @internal */
  _drawHeight = 0;

  /** Returns how far an object's filters extend beyond the object. */
  static getFilterBounds({ filters }: DisplayObject, into?: Rectangle | null): Rectangle {
    const bounds = into || new Rectangle();
    for (const [index, filter] of Array.from(filters || []).entries()) {
      const filterBounds = filter?.getBounds?.();
      if (filterBounds)
        bounds[index === 0 ? 'setValues' : 'extend'](
          filterBounds.x,
          filterBounds.y,
          filterBounds.width,
          filterBounds.height,
        );
    }
    return bounds;
  }

  define(
    target: DisplayObject,
    x: number,
    y: number,
    width: number,
    height: number,
    scale?: number,
    _options?: CacheOptions,
  ): void {
    if (!target) throw 'No symbol to cache';
    this.target = target;
    this.x = x || 0;
    this.y = y || 0;
    this.width = Math.max(width || 1, 1);
    this.height = Math.max(height || 1, 1);
    this.scale = scale || 1;
    this.update();
  }

  update(compositeOperation?: string): void {
    const { target, scale } = this;
    if (!target) throw 'define() must be called before update()';
    const margins = BitmapCache.getFilterBounds(target);
    const width = Math.ceil(this.width * scale) + margins.width;
    const height = Math.ceil(this.height * scale) + margins.height;
    Object.assign(this, { _$filterMargins: margins, _drawWidth: width, _drawHeight: height });
    this.offX = this.x * scale + margins.x;
    this.offY = this.y * scale + margins.y;
    target.cacheCanvas ||= createCanvas(width, height);
    const canvas = target.cacheCanvas;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });

    const context = contextOf(canvas);
    if (!compositeOperation) context.clearRect(0, 0, width + 1, height + 1);
    context.save();
    if (compositeOperation) context.globalCompositeOperation = compositeOperation as GlobalCompositeOperation;
    context.setTransform(scale, 0, 0, scale, -margins.x, -margins.y);
    context.translate(-this.x, -this.y);
    target.draw(context, true);
    context.restore();
    if (target.filters?.length) applyFilters(context, target.filters, width, height);
    Object.assign(canvas, { _invalid: true });
    this.cacheID = (this.cacheID || 0) + 1;
  }

  release(): void {
    if (this.target) this.target.cacheCanvas = null;
    Object.assign(this, { target: null, cacheID: undefined, scale: 1 });
    this.x = this.y = this.width = this.height = this.offX = this.offY = 0;
  }

  getCacheDataURL(): string | null {
    return this.target?.cacheCanvas?.toDataURL() ?? null;
  }

  draw(context: CanvasRenderingContext2D): boolean {
    this._$imageRegion()?.draw(context);
    return !!this.target;
  }

  override toString(): string {
    return '[BitmapCache]';
  }

  /** @internal */
  _$imageRegion(): ImageRegion | undefined {
    const canvas = this.target?.cacheCanvas;
    if (!canvas) return undefined;
    const { scale, _$filterMargins: margins } = this;
    sharedRegion.setSource(canvas, 0, 0, canvas.width, canvas.height);
    const left = this.x + margins.x / scale;
    return sharedRegion.setDestination(
      left,
      this.y + margins.y / scale,
      this._drawWidth / scale,
      this._drawHeight / scale,
    );
  }
}
