import type { Event } from '../core/event.js';
import { drawChildren } from '../drawing/draw-children.js';
import type { Matrix2D } from '../geometry/matrix-2d.js';
import type { Rectangle } from '../geometry/rectangle.js';
import { findUnderPoint, isInMask } from '../input/find-under-point.js';
import { DisplayObject } from './display-object.js';

/** Which objects can be found: 0 is all, 1 is those with `mouseEnabled`, and 2 also requires a mouse listener. */
export type PickMode = 0 | 1 | 2;

/** Moving a child within the same parent dispatches neither `removed` nor `added`. */
function attachChild(parent: Container, child: DisplayObject, index?: number): void {
  const before = child.parent;
  before?._removeChildAt(before.children.indexOf(child), before === parent);
  child.parent = parent;
  if (index === undefined) parent.children.push(child);
  else parent.children.splice(index, 0, child);
  if (before !== parent) child.dispatchEvent('added');
}

/** A list of display objects, ordered back to front, that share a transform and an alpha. */
export class Container extends DisplayObject {
  children: DisplayObject[] = [];
  /** If false, the container is the target of its children's mouse events. */
  mouseChildren = true;
  tickChildren = true;

  get numChildren(): number {
    return this.children.length;
  }

  getNumChildren(): number {
    return this.children.length;
  }

  override isVisible(): boolean {
    return super.isVisible() && !!(this.cacheCanvas || this.children.length);
  }

  override draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    if (!super.draw(context, ignoreCache)) drawChildren(context, this);
    return true;
  }

  /** Adds children at the front, and returns the last one. */
  addChild<Last extends DisplayObject>(...children: [...DisplayObject[], Last]): Last;
  addChild(...children: DisplayObject[]): DisplayObject;
  addChild(...children: DisplayObject[]): DisplayObject {
    if (children.length === 1 && children[0]) attachChild(this, children[0]);
    else if (children[0]) for (const child of children) this.addChild(child);
    return children[0] && children[children.length - 1];
  }

  /** The last argument is the index. Nothing is added if the index is out of range. */
  addChildAt<Last extends DisplayObject>(...childrenAndIndex: [...DisplayObject[], Last, number]): Last {
    const index = childrenAndIndex.at(-1) as number;
    const children = childrenAndIndex.slice(0, -1) as Last[];
    if (index < 0 || index > this.children.length) return children.at(-1) as Last;
    if (children.length > 1) for (const [offset, child] of children.entries()) this.addChildAt(child, index + offset);
    else attachChild(this, childrenAndIndex[0] as Last, Number(index));
    return (children.at(-1) ?? childrenAndIndex[0]) as Last;
  }

  /** Removes children. It stops and returns false at the first argument that is not a child. */
  removeChild(...children: DisplayObject[]): boolean {
    if (children.length > 1) return children.every((child) => this.removeChild(child));
    return this._removeChildAt(this.children.indexOf(children[0]));
  }

  removeChildAt(...indices: number[]): boolean {
    if (indices.length < 2) return this._removeChildAt(indices[0]);
    return indices.sort((one, other) => other - one).every((index) => this._removeChildAt(index));
  }

  removeAllChildren(): void {
    const { children } = this;
    while (children.length > 0) this._removeChildAt(0);
  }

  getChildAt(index: number): DisplayObject {
    return this.children[index];
  }

  getChildByName(name: string): DisplayObject | null {
    // biome-ignore lint/suspicious/noDoubleEquals: pages name children by numbers, and ask for them by strings.
    return this.children.find((child) => child.name == name) ?? null;
  }

  sortChildren(compare: (one: DisplayObject, other: DisplayObject) => number): void {
    this.children.sort(compare);
  }

  getChildIndex(child: DisplayObject): number {
    return this.children.indexOf(child);
  }

  swapChildrenAt(one: number, other: number): void {
    const { children } = this;
    if (children[one] && children[other]) [children[one], children[other]] = [children[other], children[one]];
  }

  swapChildren(one: DisplayObject, other: DisplayObject): void {
    this.swapChildrenAt(this.children.indexOf(one), this.children.indexOf(other));
  }

  setChildIndex(child: DisplayObject, index: number): void {
    const { children } = this;
    if (child.parent !== this || index < 0 || index >= children.length || !children.includes(child)) return;
    children.splice(children.indexOf(child), 1);
    children.splice(index, 0, child);
  }

  /** Whether the object is this container or one of its descendants. */
  contains(child: DisplayObject | null): boolean {
    return !!child && (child === this || this.contains(child.parent));
  }

  override hitTest(x: number, y: number): boolean {
    return !!this.getObjectUnderPoint(x, y);
  }

  /** Returns the descendants under a point, from front to back. The point is in local coordinates. */
  getObjectsUnderPoint(x: number, y: number, mode: PickMode = 0): DisplayObject[] {
    const found: DisplayObject[] = [];
    const point = this.localToGlobal(x, y);
    this._getObjectsUnderPoint(point.x, point.y, found, mode > 0, Number(mode) === 1);
    return found;
  }

  getObjectUnderPoint(x: number, y: number, mode: PickMode = 0): DisplayObject | null {
    const point = this.localToGlobal(x, y);
    return this._getObjectsUnderPoint(point.x, point.y, null, mode > 0, Number(mode) === 1);
  }

  override getBounds(): Rectangle | null {
    return this._getBounds(null, true);
  }

  /** This override exists so that `promote` adds `DisplayObject_getTransformedBounds`, as in the original. */
  override getTransformedBounds(): Rectangle | null {
    return this._getBounds();
  }

  override clone(recursive?: boolean): Container {
    const copy = this._cloneProps(new Container());
    if (recursive) this._cloneChildren(copy);
    return copy;
  }

  override toString(): string {
    return `[Container (name=${this.name})]`;
  }

  /** @internal */
  override _tick(event: Event): void {
    if (this.tickChildren) {
      for (let index = this.children.length - 1; index >= 0; index--) {
        // A listener may have removed children.
        const child = this.children[index];
        if (child?.tickEnabled) child._tick?.(event);
      }
    }
    super._tick(event);
  }

  /** @internal */
  _cloneChildren(copy: Container): void {
    copy.removeAllChildren();
    for (const child of this.children) copy.children.push((child as Container).clone(true).set({ parent: copy }));
  }

  /** @internal */
  _removeChildAt(index: number, silent?: boolean): boolean {
    if (index < 0 || index >= this.children.length) return false;
    const child = this.children[index];
    if (child) child.parent = null;
    this.children.splice(index, 1);
    if (!silent) child.dispatchEvent('removed');
    return true;
  }

  /** @internal */
  _testMask(object: DisplayObject, x: number, y: number): boolean {
    return isInMask(object, x, y);
  }

  /** @internal The point is in canvas coordinates. */
  _getObjectsUnderPoint(
    x: number,
    y: number,
    all?: DisplayObject[] | null,
    isMouse?: boolean,
    hasListeningAncestor?: boolean,
    depth = 0,
  ): DisplayObject | null {
    return findUnderPoint(this, { x, y, all, isMouse }, hasListeningAncestor, depth);
  }

  /** @internal */
  override _getBounds(outer?: Matrix2D | null, ignoreTransform?: boolean): Rectangle | null {
    const given = DisplayObject.prototype.getBounds.call(this);
    if (given) return this._transformBounds(given, outer, ignoreTransform);
    const matrix = this._$combinedMatrix(outer, ignoreTransform);
    let union: Rectangle | null = null;
    for (const child of this.children) {
      const bounds = child.visible && child._getBounds(matrix);
      if (bounds) union = union ? union.extend(bounds.x, bounds.y, bounds.width, bounds.height) : bounds.clone();
    }
    return union;
  }

  static {
    Container.prototype._$builtInDraw = Container.prototype.draw;
  }
}
