/** An axis-aligned rectangle. (x, y) is its top left corner. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const UNIT_SQUARE: Rectangle = { x: 0, y: 0, width: 1, height: 1 };

export function isInside({ x: left, y: top, width, height }: Rectangle, x: number, y: number): boolean {
  return x >= left && y >= top && x < left + width && y < top + height;
}

/** An axis-aligned bounding box (AABB) that grows to contain what is added to it. It starts empty. */
export class Box implements Rectangle {
  x = Infinity;
  y = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get width(): number {
    return this.right - this.x;
  }

  get height(): number {
    return this.bottom - this.y;
  }

  get isEmpty(): boolean {
    return !(this.right >= this.x && this.bottom >= this.y);
  }

  clear(): this {
    this.x = this.y = Infinity;
    this.right = this.bottom = -Infinity;
    return this;
  }

  addPoint(x: number, y: number): void {
    if (x < this.x) this.x = x;
    if (y < this.y) this.y = y;
    if (x > this.right) this.right = x;
    if (y > this.bottom) this.bottom = y;
  }

  add({ x, y, width, height }: Rectangle): this {
    this.addPoint(x, y);
    this.addPoint(x + width, y + height);
    return this;
  }

  /** Adds a rectangle, transformed by the six matrix values that start at `offset`. */
  addTransformed({ x, y, width, height }: Rectangle, matrix: ArrayLike<number>, offset = 0): this {
    for (let corner = 0; corner < 4; corner++) {
      const cornerX = corner & 1 ? x + width : x;
      const cornerY = corner & 2 ? y + height : y;
      this.addPoint(
        matrix[offset] * cornerX + matrix[offset + 2] * cornerY + matrix[offset + 4],
        matrix[offset + 1] * cornerX + matrix[offset + 3] * cornerY + matrix[offset + 5],
      );
    }
    return this;
  }

  pad(paddingX: number, paddingY: number): this {
    if (this.isEmpty) return this;
    this.x -= paddingX;
    this.y -= paddingY;
    this.right += paddingX;
    this.bottom += paddingY;
    return this;
  }

  /** Shrinks this box to its intersection with another. */
  clip(other: Box): this {
    this.x = Math.max(this.x, other.x);
    this.y = Math.max(this.y, other.y);
    this.right = Math.min(this.right, other.right);
    this.bottom = Math.min(this.bottom, other.bottom);
    return this.isEmpty ? this.clear() : this;
  }

  /** An empty box becomes a zero-sized rectangle at the origin. */
  toRectangle(): Rectangle {
    // Adding 0 turns a -0 into 0.
    return this.isEmpty
      ? { x: 0, y: 0, width: 0, height: 0 }
      : { x: this.x + 0, y: this.y + 0, width: this.width, height: this.height };
  }
}
