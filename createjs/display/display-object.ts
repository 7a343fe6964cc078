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

/** A `Shape`, as a mask uses it. */
export interface Mask extends DisplayObject {
  graphics: { isEmpty(): boolean; drawAsPath(context: CanvasRenderingContext2D): void } | null;
}

const CLONED_PROPERTIES =
  `alpha mouseEnabled tickEnabled name regX regY rotation scaleX scaleY shadow skewX skewY visible x y
  compositeOperation snapToPixel mask hitArea cursor _bounds`.split(/\s+/);

/** Halves go away from zero. */
const snap = (value: number): number => (value + (value < 0 ? -0.5 : 0.5)) | 0;

/** The matrix that an object is drawn with, in its scratch space. */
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

/** The base of all that a stage shows. Angles are in degrees. */
export class DisplayObject extends EventDispatcher {
  /** It does nothing: a picture from another origin never makes picking throw. */
  static suppressCrossDomainErrors = false;
  /** @internal Set by the stage that is drawing. */
  static _snapToPixelEnabled = false;
  /** @internal */
  static _MOUSE_EVENTS = 'click dblclick mousedown mouseout mouseover pressmove pressup rollout rollover'.split(' ');

  /** @internal One pixel, for pages that do their own picking with `_testHit`. */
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
  /** The point of its own that is put at `x` and `y`, and that it turns about. */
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
  /** Stands in for the position, scale, rotation, skew and registration point. */
  transformMatrix: Matrix2D | null = null;
  compositeOperation: string | null = null;
  snapToPixel = true;
  /** They are applied when it is cached. */
  filters: Filter[] | null = null;
  /** It is placed in the parent's pixels. */
  mask: Mask | null = null;
  /** Is picked in its stead, and placed in its pixels. */
  hitArea: DisplayObject | null = null;
  cursor: string | null = null;
  /** @internal Scratch space, as is `_rectangle`. */
  _props = new DisplayProps();
  /** @internal */
  _rectangle = new Rectangle();
  /** @internal */
  _bounds?: Rectangle | null = null;

  /** @internal The class's own `draw`, if `_$imageRegion` or `children` tells all that it draws. A page's own is never this. */
  declare _$builtInDraw?: DisplayObject['draw'];
  /** @internal Brings its children up to date before they are drawn. */
  _updateState?(): void;
  /** @internal True if `_updateState` would do nothing now. */
  _$isUpToDate?(): boolean;
  /** @internal The one image that it shows when it is not cached. */
  _$imageRegion?(): ImageRegion | undefined;

  get stage(): Stage | null {
    let root: DisplayObject = this;
    while (root.parent) root = root.parent;
    return (root as Stage)._$isStage ? (root as Stage) : null;
  }

  /** Rises each time that its cache is drawn. */
  get cacheID(): number | null | undefined {
    return this.bitmapCache ? this.bitmapCache.cacheID : this.bitmapCache;
  }

  set cacheID(id: number) {
    if (this.bitmapCache) this.bitmapCache.cacheID = id;
  }

  /** Reads `scaleX`, and sets both. */
  get scale(): number {
    return this.scaleX;
  }

  set scale(scale: number) {
    this.scaleX = this.scaleY = scale;
  }

  getStage(): Stage | null {
    return this.stage;
  }

  /** Whether there is any point in drawing it. */
  isVisible(): boolean {
    // biome-ignore lint/suspicious/noDoubleEquals: a slider gives a page the scale "0".
    return !!(this.visible && this.alpha > 0 && this.scaleX != 0 && this.scaleY != 0);
  }

  /** Draws it with no transform, alpha, mask or shadow of its own. Here that is its cache: false if it has none. */
  draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    return !!this.bitmapCache && !ignoreCache && this.bitmapCache.draw(context);
  }

  /** Applies what `draw` leaves out. */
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

  /** Draws this part of it, through its filters, on a canvas that is shown from then on. */
  cache(x: number, y: number, width: number, height: number, scale?: number, options?: CacheOptions): void {
    this.bitmapCache ||= new BitmapCache();
    this.bitmapCache.define(this, x, y, width, height, scale, options);
  }

  /** Draws its cache again. With a composite operation, it draws over what is there. */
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

  /** What is left out goes back to its default. */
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

  /** From its own pixels to the canvas's. */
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

  /** Whether it draws anything at this point of its own. */
  hitTest(x: number, y: number): boolean {
    return coversOrigin(this, new Matrix2D(1, 0, 0, 1, -x, -y));
  }

  set<Props extends object>(props: Props): this & Props {
    return assignAll(this, props);
  }

  /** In its own pixels, or null if they are not known. The rectangle is used again by the next call. */
  getBounds(): Rectangle | null {
    if (this._bounds) return this._rectangle.copy(this._bounds);
    // CreateJS 1.0 gives anything cached an empty box, and pages are laid out round that.
    return this.cacheCanvas && this._rectangle.setValues();
  }

  /** The same in its parent's pixels. */
  getTransformedBounds(): Rectangle | null {
    return this._getBounds();
  }

  /** Sets what `getBounds` gives. With null, they are worked out again. */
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

  /** @internal One event goes round the whole tree. */
  _tick(event: Event): void {
    if (!this._listeners?.tick) return;
    event.target = null;
    event.propagationStopped = event.immediatePropagationStopped = false;
    this.dispatchEvent(event);
  }

  /** @internal Its bounds under `outer`, and under its own transform unless that is ignored. */
  _getBounds(outer?: Matrix2D | null, ignoreTransform?: boolean): Rectangle | null {
    return this._transformBounds(this.getBounds(), outer, ignoreTransform);
  }

  /** @internal */
  _transformBounds(bounds: Rectangle | null, outer?: Matrix2D | null, ignoreTransform?: boolean): Rectangle | null {
    if (!bounds) return bounds;
    const { a, b, c, d, tx, ty } = this._$combinedMatrix(outer, ignoreTransform);
    const { x, y, width, height } = bounds;
    const [right, bottom] = [x + width, y + height];
    // Each edge is at the corner where both of its terms are least, or greatest. What is not a number ends as 0.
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
