import { Classic } from '../core/classic.js';
import type { PointLike } from './point.js';

const DEGREE = Math.PI / 180;
/** If the ratio of the two axes' angles is this close to 1, the matrix counts as rotated and not skewed. */
const SAME_ANGLE = 1e-5;

/** Any object with the six numbers of a `Matrix2D`. */
export interface MatrixLike {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

const IDENTITY: MatrixLike = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };

/** A matrix expressed as display object properties. `rotation` is present only if the matrix is not skewed. */
export interface DecomposedMatrix extends PointLike {
  scaleX: number;
  scaleY: number;
  rotation?: number;
  skewX: number;
  skewY: number;
}

/** A 2D affine transform, in the canvas's layout. Angles are in degrees. */
export class Matrix2D extends Classic {
  static readonly DEG_TO_RAD = DEGREE;
  static readonly identity: Matrix2D = new Matrix2D();

  declare a: number;
  declare b: number;
  declare c: number;
  declare d: number;
  declare tx: number;
  declare ty: number;

  constructor(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number) {
    super();
    this.setValues(a, b, c, d, tx, ty);
  }

  setValues(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number): this {
    this.a = a ?? 1;
    this.b = b || 0;
    this.c = c || 0;
    this.d = d ?? 1;
    this.tx = tx || 0;
    this.ty = ty || 0;
    return this;
  }

  /** The given transform is applied to a point first. */
  append(a: number, b: number, c: number, d: number, tx: number, ty: number): this {
    const { a: acrossX, b: acrossY, c: downX, d: downY } = this;
    this.a = acrossX * a + downX * b;
    this.b = acrossY * a + downY * b;
    this.c = acrossX * c + downX * d;
    this.d = acrossY * c + downY * d;
    this.tx = acrossX * tx + downX * ty + this.tx;
    this.ty = acrossY * tx + downY * ty + this.ty;
    return this;
  }

  /** The given transform is applied to a point last. */
  prepend(a: number, b: number, c: number, d: number, tx: number, ty: number): this {
    const { a: acrossX, b: acrossY, c: downX, d: downY, tx: x, ty: y } = this;
    this.a = a * acrossX + c * acrossY;
    this.b = b * acrossX + d * acrossY;
    this.c = a * downX + c * downY;
    this.d = b * downX + d * downY;
    this.tx = a * x + c * y + tx;
    this.ty = b * x + d * y + ty;
    return this;
  }

  appendMatrix({ a, b, c, d, tx, ty }: MatrixLike): this {
    return this.append(a, b, c, d, tx, ty);
  }

  prependMatrix({ a, b, c, d, tx, ty }: MatrixLike): this {
    return this.prepend(a, b, c, d, tx, ty);
  }

  /** Appends the matrix that a display object with these properties has. */
  appendTransform(
    x: number,
    y: number,
    scaleX: number,
    scaleY: number,
    rotation: number,
    skewX: number,
    skewY: number,
    regX?: number,
    regY?: number,
  ): this {
    const isSkewed = skewX || skewY;
    if (isSkewed) this.translate(x, y).skew(skewX, skewY);
    const cos = rotation % 360 ? Math.cos(rotation * DEGREE) : 1;
    const sin = rotation % 360 ? Math.sin(rotation * DEGREE) : 0;
    this.append(cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, isSkewed ? 0 : x, isSkewed ? 0 : y);
    return regX || regY ? this.translate(-(regX as number), -(regY as number)) : this;
  }

  prependTransform(...transform: Parameters<Matrix2D['appendTransform']>): this {
    return this.prependMatrix(new Matrix2D().appendTransform(...transform));
  }

  rotate(angle: number): this {
    return this.skew(angle, angle);
  }

  skew(skewX: number, skewY: number): this {
    const [down, across] = [skewX * DEGREE, skewY * DEGREE];
    return this.append(Math.cos(across), Math.sin(across), -Math.sin(down), Math.cos(down), 0, 0);
  }

  scale(x: number, y: number): this {
    this.a *= x;
    this.b *= x;
    this.c *= y;
    this.d *= y;
    return this;
  }

  translate(x: number, y: number): this {
    this.tx += this.a * x + this.c * y;
    this.ty += this.b * x + this.d * y;
    return this;
  }

  identity(): this {
    this.a = this.d = 1;
    this.b = this.c = this.tx = this.ty = 0;
    return this;
  }

  invert(): this {
    const { a, b, c, d, tx, ty } = this;
    const determinant = a * d - b * c;
    this.a = d / determinant;
    this.b = -b / determinant;
    this.c = -c / determinant;
    this.d = a / determinant;
    this.tx = (c * ty - d * tx) / determinant;
    this.ty = -(a * ty - b * tx) / determinant;
    return this;
  }

  isIdentity(): boolean {
    return this.equals(IDENTITY);
  }

  equals({ a, b, c, d, tx, ty }: MatrixLike): boolean {
    return this.a === a && this.b === b && this.c === c && this.d === d && this.tx === tx && this.ty === ty;
  }

  transformPoint<Into extends PointLike = PointLike>(x: number, y: number, into?: Partial<Into> | null): Into {
    const point = (into || {}) as Into;
    point.x = x * this.a + y * this.c + this.tx;
    point.y = x * this.b + y * this.d + this.ty;
    return point;
  }

  /**
   * Returns properties that give the same transform. They may differ from the values that the matrix was built from.
   */
  decompose<Into extends object = DecomposedMatrix>(into?: Into | null): Into & DecomposedMatrix {
    const { a, b, c, d } = this;
    const positionAndScale = {
      x: this.tx,
      y: this.ty,
      scaleX: Math.sqrt(a * a + b * b),
      scaleY: Math.sqrt(c * c + d * d),
    };
    const [down, across] = [Math.atan2(-c, d), Math.atan2(b, a)];
    const angle = across / DEGREE;
    const halfTurn = a < 0 && d >= 0 ? (angle <= 0 ? 180 : -180) : 0;
    const angles =
      Math.abs(1 - down / across) < SAME_ANGLE
        ? { rotation: angle + halfTurn, skewX: 0, skewY: 0 }
        : { skewX: down / DEGREE, skewY: angle };
    return Object.assign(into ?? ({} as Into), positionAndScale, angles);
  }

  copy({ a, b, c, d, tx, ty }: MatrixLike): this {
    return this.setValues(a, b, c, d, tx, ty);
  }

  clone(): Matrix2D {
    return new Matrix2D(this.a, this.b, this.c, this.d, this.tx, this.ty);
  }

  override toString(): string {
    return `[Matrix2D (a=${this.a} b=${this.b} c=${this.c} d=${this.d} tx=${this.tx} ty=${this.ty})]`;
  }
}
