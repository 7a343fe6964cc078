import type { Rectangle as RectangleLike } from '../../engine/geometry/box.js';
import { Classic } from '../core/classic.js';

/** An axis-aligned rectangle. */
export class Rectangle extends Classic {
  declare x: number;
  declare y: number;
  declare width: number;
  declare height: number;

  constructor(x?: number, y?: number, width?: number, height?: number) {
    super();
    this.setValues(x, y, width, height);
  }

  setValues(x?: number, y?: number, width?: number, height?: number): this {
    this.x = x || 0;
    this.y = y || 0;
    this.width = width || 0;
    this.height = height || 0;
    return this;
  }

  /** Grows the rectangle to include a point or another rectangle. */
  extend(x: number, y: number, width?: number, height?: number): this {
    const [right, bottom] = [x + (width || 0), y + (height || 0)];
    if (right > this.x + this.width) this.width = right - this.x;
    if (bottom > this.y + this.height) this.height = bottom - this.y;
    if (x < this.x) [this.x, this.width] = [x, this.width + (this.x - x)];
    if (y < this.y) [this.y, this.height] = [y, this.height + (this.y - y)];
    return this;
  }

  pad(top: number, left: number, bottom: number, right: number): this {
    this.x -= left;
    this.y -= top;
    this.width += left + right;
    this.height += top + bottom;
    return this;
  }

  copy({ x, y, width, height }: RectangleLike): this {
    return this.setValues(x, y, width, height);
  }

  /** Whether a point or a whole rectangle is inside this one. The edges count as inside. */
  contains(x: number, y: number, width?: number, height?: number): boolean {
    const isAcross = x >= this.x && x + (width || 0) <= this.x + this.width;
    return isAcross && y >= this.y && y + (height || 0) <= this.y + this.height;
  }

  union({ x, y, width, height }: RectangleLike): Rectangle {
    return this.clone().extend(x, y, width, height);
  }

  /** Returns the overlap of two rectangles, or null if it has no area. */
  intersection(other: RectangleLike): Rectangle | null {
    const [x, y] = [Math.max(this.x, other.x), Math.max(this.y, other.y)];
    const right = Math.min(this.x + this.width, other.x + other.width);
    const bottom = Math.min(this.y + this.height, other.y + other.height);
    return right <= x || bottom <= y ? null : new Rectangle(x, y, right - x, bottom - y);
  }

  /** Whether two rectangles overlap. Touching edges count. */
  intersects({ x, y, width, height }: RectangleLike): boolean {
    return x <= this.x + this.width && this.x <= x + width && y <= this.y + this.height && this.y <= y + height;
  }

  isEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  clone(): Rectangle {
    return new Rectangle(this.x, this.y, this.width, this.height);
  }

  override toString(): string {
    return `[Rectangle (x=${this.x} y=${this.y} width=${this.width} height=${this.height})]`;
  }
}
