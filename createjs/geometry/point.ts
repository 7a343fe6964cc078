import { Classic } from '../core/classic.js';

/** Any object with the coordinates of a `Point`. */
export interface PointLike {
  x: number;
  y: number;
}

/** A point in two dimensions. */
export class Point extends Classic {
  declare x: number;
  declare y: number;

  constructor(x?: number, y?: number) {
    super();
    this.setValues(x, y);
  }

  setValues(x?: number, y?: number): this {
    this.x = x || 0;
    this.y = y || 0;
    return this;
  }

  copy({ x, y }: PointLike): this {
    this.x = x;
    this.y = y;
    return this;
  }

  clone(): Point {
    return new Point(this.x, this.y);
  }

  override toString(): string {
    return `[Point (x=${this.x} y=${this.y})]`;
  }
}
