import { defineLazily } from '../core/classic.js';
import { contextOf, createCanvas } from '../core/create-canvas.js';
import { assignAll, type Event } from '../core/event.js';
import { EventDispatcher } from '../core/event-dispatcher.js';
import { UID } from '../core/uid.js';
import type { Filter } from '../filters/filter.js';
import { DisplayProps } from '../geometry/display-props.js';
import { Matrix2D } from '../geometry/matrix-2d.js';
import { Point } from '../geometry/point.js';
import { Rectangle } from '../geometry/rectangle.js';
import { coversOrigin, isPixelDrawn } from '../input/pixel-hit-test.js';
import { BitmapCache, type CacheOptions } from './bitmap-cache.js';
import type { Container } from './container.js';
import type { ImageRegion } from './image-region.js';
import { Shadow } from './shadow.js';
import type { Stage } from './stage.js';

/** A value for a display object's `mask`. It is usually a `Shape`. */
export interface MaskShape extends DisplayObject {
  graphics: { isEmpty(): boolean; drawAsPath(context: CanvasRenderingContext2D): void } | null;
}

const CLONED_PROPERTIES =
  `alpha mouseEnabled tickEnabled name regX regY rotation scaleX scaleY shadow skewX skewY visible x y
  compositeOperation snapToPixel mask hitArea cursor _bounds`.split(/\s+/);

/** Rounds to an integer, with halves rounded away from zero. */
const snap = (value: number): number => (value + (value < 0 ? -0.5 : 0.5)) | 0;

/** Returns the matrix that an object is drawn with. The result is the object's scratch matrix. */
export function drawMatrixOf(object: DisplayObject): Matrix2D {
  const matrix = object.getMatrix(object._props.matrix);
  if (DisplayObject._snapToPixelEnabled && object.snapToPixel) {
    matrix.tx = snap(matrix.tx);
    matrix.ty = snap(matrix.ty);
  }
  return matrix;
}

function transform(context: CanvasRenderingContext2D, { a, b, c, d, tx, ty }: Matrix2D): void {
  context.transform(a, b, c, d, tx, ty);
}

/** The base class of everything that a stage shows. Angles are in degrees. */
export class DisplayObject extends EventDispatcher {
  /** Has no effect, because hit testing never throws on a cross-origin image. */
  static suppressCrossDomainErrors = false;
  /** @internal Set by the stage that is drawing. */
  static _snapToPixelEnabled = false;
  /** @internal */
  static _MOUSE_EVENTS = 'click dblclick mousedown mouseout mouseover pressmove pressup rollout rollover'.split(' ');

  /** @internal A 1 x 1 canvas, for pages that do their own hit testing with `_testHit`. */
  declare static _hitTestCanvas: HTMLCanvasElement;
  /** @internal */
  declare static _hitTestContext: CanvasRenderingContext2D;

  alpha = 1;
  cacheCanvas: HTMLCanvasElement | null = null;
  bitmapCache: BitmapCache | null | undefined = null;
  id = UID.get();
  mouseEnabled = true;
  tickEnabled = true;
  name: string | null = null;
  override parent: Container | null = null;
  /** The registration point (pivot): the local point that is placed at `x` and `y`, and that rotation is about. */
  regX = 0;
  regY = 0;
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  skewX = 0;
  skewY = 0;
  shadow: Shadow | null = null;
  visible = true;
  x = 0;
  y = 0;
  /** If set, it overrides the position, scale, rotation, skew and registration point. */
  transformMatrix: Matrix2D | null = null;
  compositeOperation: string | null = null;
  snapToPixel = true;
  /** Filters take effect only when the object is cached. */
  filters: Filter[] | null = null;
  /** A shape that clips the object. It is positioned in the parent's coordinates. */
  mask: MaskShape | null = null;
  /** An object to hit-test instead of this one. It is positioned in this object's local coordinates. */
  hitArea: DisplayObject | null = null;
  cursor: string | null = null;
  /** @internal This and `_rectangle` are scratch objects that methods reuse. */
  _props = new DisplayProps();
  /** @internal */
  _rectangle = new Rectangle();
  /** @internal */
  _bounds?: Rectangle | null = null;

  /**
   * @internal The class's built-in `draw`, set if `_$imageRegion` or `children` describes everything that it draws.
   * Comparing it with `draw` detects a page's override.
   */
  declare _$builtInDraw?: DisplayObject['draw'];
  /** @internal Updates the children before they are drawn. */
  _updateState?(): void;
  /** @internal Whether `_updateState` would change nothing. */
  _$isUpToDate?(): boolean;
  /** @internal Returns the single image region that the object shows when it is not cached. */
  _$imageRegion?(): ImageRegion | undefined;

  get stage(): Stage | null {
    let root: DisplayObject = this;
    while (root.parent) root = root.parent;
    return (root as Stage)._$isStage ? (root as Stage) : null;
  }

  /** Increases each time that the cache is drawn. */
  get cacheID(): number | null | undefined {
    return this.bitmapCache ? this.bitmapCache.cacheID : this.bitmapCache;
  }

  set cacheID(id: number) {
    if (this.bitmapCache) this.bitmapCache.cacheID = id;
  }

  /** Reading gives `scaleX`. Writing sets both `scaleX` and `scaleY`. */
  get scale(): number {
    return this.scaleX;
  }

  set scale(scale: number) {
    this.scaleX = this.scaleY = scale;
  }

  getStage(): Stage | null {
    return this.stage;
  }

  /** Whether drawing the object could change any pixel. */
  isVisible(): boolean {
    // biome-ignore lint/suspicious/noDoubleEquals: a slider gives a page the scale "0".
    return !!(this.visible && this.alpha > 0 && this.scaleX != 0 && this.scaleY != 0);
  }

  /**
   * Draws the object without its transform, alpha, mask or shadow. This base method draws the cache, or returns false.
   */
  draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    return !!this.bitmapCache && !ignoreCache && this.bitmapCache.draw(context);
  }

  /** Applies the object's mask, transform, alpha, composite operation and shadow to a context. */
  updateContext(context: CanvasRenderingContext2D): void {
    const { mask, shadow } = this;
    const { matrix } = this._props;
    if (mask?.graphics && !mask.graphics.isEmpty()) {
      transform(context, mask.getMatrix(matrix));
      mask.graphics.drawAsPath(context);
      context.clip();
      transform(context, matrix.invert());
    }
    if (!drawMatrixOf(this).isIdentity()) transform(context, matrix);
    if (this.alpha !== 1) context.globalAlpha *= this.alpha;
    if (this.compositeOperation) context.globalCompositeOperation = this.compositeOperation as GlobalCompositeOperation;
    if (shadow) this._applyShadow(context, shadow);
  }

  /** Draws this area of the object, with its filters, to an offscreen canvas that is shown instead from then on. */
  cache(x: number, y: number, width: number, height: number, scale?: number, options?: CacheOptions): void {
    this.bitmapCache ||= new BitmapCache();
    this.bitmapCache.define(this, x, y, width, height, scale, options);
  }

  /** Redraws the cache. With a composite operation, it draws over the existing contents. */
  updateCache(compositeOperation?: string): void {
    if (!this.bitmapCache) throw 'cache() must be called before updateCache()';
    this.bitmapCache.update(compositeOperation);
  }

  uncache(): void {
    if (!this.bitmapCache) return;
    this.bitmapCache.release();
    this.bitmapCache = undefined;
  }

  getCacheDataURL(): string | null {
    return this.bitmapCache ? this.bitmapCache.getCacheDataURL() : null;
  }

  localToGlobal(x: number, y: number, into?: object | null): Point {
    return this.getConcatenatedMatrix(this._props.matrix).transformPoint<Point>(x, y, into || new Point());
  }

  globalToLocal(x: number, y: number, into?: object | null): Point {
    const inverse = this.getConcatenatedMatrix(this._props.matrix).invert();
    return inverse.transformPoint<Point>(x, y, into || new Point());
  }

  localToLocal(x: number, y: number, target: DisplayObject, into?: object | null): Point {
    const global = this.localToGlobal(x, y, into);
    return target.globalToLocal(global.x, global.y, global);
  }

  /** Sets the whole transform. Omitted arguments reset their properties to the defaults. */
  setTransform(
    x?: number,
    y?: number,
    scaleX?: number,
    scaleY?: number,
    rotation?: number,
    skewX?: number,
    skewY?: number,
    regX?: number,
    regY?: number,
  ): this {
    this.x = x || 0;
    this.y = y || 0;
    this.scaleX = scaleX ?? 1;
    this.scaleY = scaleY ?? 1;
    this.rotation = rotation || 0;
    this.skewX = skewX || 0;
    this.skewY = skewY || 0;
    this.regX = regX || 0;
    this.regY = regY || 0;
    return this;
  }

  getMatrix(into?: Matrix2D | null): Matrix2D {
    const matrix = into ? into.identity() : new Matrix2D();
    if (this.transformMatrix) return matrix.copy(this.transformMatrix);
    const { x, y, scaleX, scaleY, rotation, skewX, skewY, regX, regY } = this;
    return matrix.appendTransform(x, y, scaleX, scaleY, rotation, skewX, skewY, regX, regY);
  }

  /** Returns the matrix from local coordinates to canvas coordinates. */
  getConcatenatedMatrix(into?: Matrix2D | null): Matrix2D {
    const matrix = this.getMatrix(into);
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent)
      matrix.prependMatrix(ancestor.getMatrix(ancestor._props.matrix));
    return matrix;
  }

  getConcatenatedDisplayProps(into?: DisplayProps | null): DisplayProps {
    const props = into ? into.identity() : new DisplayProps();
    this.getConcatenatedMatrix(props.matrix);
    for (let each: DisplayObject | null = this; each; each = each.parent)
      props.prepend(each.visible, each.alpha, each.shadow, each.compositeOperation);
    return props;
  }

  /** Whether the object draws a pixel at this point, in local coordinates. */
  hitTest(x: number, y: number): boolean {
    return coversOrigin(this, new Matrix2D(1, 0, 0, 1, -x, -y));
  }

  set<Props extends object>(props: Props): this & Props {
    return assignAll(this, props);
  }

  /** Returns the bounds in local coordinates, or null if they are unknown. The next call reuses the rectangle. */
  getBounds(): Rectangle | null {
    if (this._bounds) return this._rectangle.copy(this._bounds);
    // CreateJS 1.0 returns empty bounds for any cached object, and page layouts depend on that.
    return this.cacheCanvas && this._rectangle.setValues();
  }

  /** Like `getBounds`, but in the parent's coordinates. */
  getTransformedBounds(): Rectangle | null {
    return this._getBounds();
  }

  /** Overrides the result of `getBounds`. Pass null to have the bounds computed again. */
  setBounds(x?: number | null, y?: number, width?: number, height?: number): void {
    this._bounds = x === null || x === undefined ? x : (this._bounds || new Rectangle()).setValues(x, y, width, height);
  }

  clone(): DisplayObject {
    return this._cloneProps(new DisplayObject());
  }

  override toString(): string {
    return `[DisplayObject (name=${this.name})]`;
  }

  /** @internal */
  _cloneProps<Copy extends DisplayObject>(copy: Copy): Copy {
    for (const name of CLONED_PROPERTIES) Reflect.set(copy, name, Reflect.get(this, name));
    copy.filters = this.filters ? this.filters.slice() : null;
    return copy;
  }

  /** @internal */
  _applyShadow(context: CanvasRenderingContext2D, shadow: Shadow | null): void {
    const { color, offsetX, offsetY, blur } = shadow || Shadow.identity;
    context.shadowColor = color;
    context.shadowOffsetX = offsetX;
    context.shadowOffsetY = offsetY;
    context.shadowBlur = blur;
  }

  /** @internal */
  _testHit(context: CanvasRenderingContext2D): boolean {
    return isPixelDrawn(context);
  }

  /** @internal */
  _hasMouseEventListener(): boolean {
    return !!this.cursor || DisplayObject._MOUSE_EVENTS.some((type) => this.hasEventListener(type));
  }

  /** @internal One event object is reused for the whole tree. */
  _tick(event: Event): void {
    if (!this._listeners?.tick) return;
    event.target = null;
    event.propagationStopped = event.immediatePropagationStopped = false;
    this.dispatchEvent(event);
  }

  /** @internal Returns the bounds transformed by the object's own matrix (unless ignored), and then by `outer`. */
  _getBounds(outer?: Matrix2D | null, ignoreTransform?: boolean): Rectangle | null {
    return this._transformBounds(this.getBounds(), outer, ignoreTransform);
  }

  /** @internal */
  _transformBounds(bounds: Rectangle | null, outer?: Matrix2D | null, ignoreTransform?: boolean): Rectangle | null {
    if (!bounds) return bounds;
    const { a, b, c, d, tx, ty } = this._$combinedMatrix(outer, ignoreTransform);
    const { x, y, width, height } = bounds;
    const [right, bottom] = [x + width, y + height];
    // Each edge comes from the corner where both terms are smallest, or largest. NaN ends up as 0.
    const left = Math.min(a * x, a * right) + Math.min(c * y, c * bottom) + tx;
    const top = Math.min(b * x, b * right) + Math.min(d * y, d * bottom) + ty;
    const farX = Math.max(a * x, a * right) + Math.max(c * y, c * bottom) + tx;
    const farY = Math.max(b * x, b * right) + Math.max(d * y, d * bottom) + ty;
    return bounds.setValues(left, top, farX - left, farY - top);
  }

  /** @internal */
  _$combinedMatrix(outer?: Matrix2D | null, ignoreTransform?: boolean): Matrix2D {
    const matrix = ignoreTransform ? this._props.matrix.identity() : this.getMatrix(this._props.matrix);
    return outer ? matrix.prependMatrix(outer) : matrix;
  }

  static {
    defineLazily(DisplayObject, '_hitTestCanvas', () => createCanvas(1, 1));
    defineLazily(DisplayObject, '_hitTestContext', () => contextOf(DisplayObject._hitTestCanvas));
  }
}
