// The commands that add a whole shape to the path.

import { Classic } from '../core/classic.js';

/**
 * The distance of the control points along the tangents, for a cubic Bézier that approximates a quarter unit circle.
 */
const KAPPA = 0.5522848;

export class Rect extends Classic {
  constructor(
    public x: number,
    public y: number,
    public w: number,
    public h: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.rect(this.x, this.y, this.w, this.h);
  }
}

/** Rounds the corner at (x, y). `inX` and `inY` point into the rectangle, and decide which side the arc ends on. */
function roundCorner(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  inX: number,
  inY: number,
  radius: number,
): void {
  const size = Math.abs(radius);
  const [nearX, nearY] = [x + inX * size, y + inY * size];
  const endsOnVerticalSide = inX !== inY;
  context.arcTo(
    radius < 0 ? nearX : x,
    radius < 0 ? nearY : y,
    endsOnVerticalSide ? x : nearX,
    endsOnVerticalSide ? nearY : y,
    size,
  );
}

/** A negative radius makes a concave corner. Radii that are too large for the rectangle are not clamped. */
export class RoundRect extends Classic {
  constructor(
    public x: number,
    public y: number,
    public w: number,
    public h: number,
    public radiusTL: number,
    public radiusTR: number,
    public radiusBR: number,
    public radiusBL: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    const { x, y, radiusTL, radiusTR, radiusBR, radiusBL } = this;
    const [right, bottom] = [x + this.w, y + this.h];
    context.moveTo(right - Math.abs(radiusTR), y);
    roundCorner(context, right, y, -1, 1, radiusTR);
    context.lineTo(right, bottom - Math.abs(radiusBR));
    roundCorner(context, right, bottom, -1, -1, radiusBR);
    context.lineTo(x + Math.abs(radiusBL), bottom);
    roundCorner(context, x, bottom, 1, -1, radiusBL);
    context.lineTo(x, y + Math.abs(radiusTL));
    roundCorner(context, x, y, 1, 1, radiusTL);
    context.closePath();
  }
}

export class Circle extends Classic {
  constructor(
    public x: number,
    public y: number,
    public radius: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.arc(this.x, this.y, this.radius, 0, 2 * Math.PI);
  }
}

/** An ellipse, given by its bounding box and not by its centre. */
export class Ellipse extends Classic {
  constructor(
    public x: number,
    public y: number,
    public w: number,
    public h: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    const { x: left, y: top, w, h } = this;
    const [right, bottom, x, y] = [left + w, top + h, left + w / 2, top + h / 2];
    const [across, down] = [(w / 2) * KAPPA, (h / 2) * KAPPA];
    context.moveTo(left, y);
    context.bezierCurveTo(left, y - down, x - across, top, x, top);
    context.bezierCurveTo(x + across, top, right, y - down, right, y);
    context.bezierCurveTo(right, y + down, x + across, bottom, x, bottom);
    context.bezierCurveTo(x - across, bottom, left, y + down, left, y);
  }
}

/**
 * A regular polygon, or a star whose notches are as deep as the fraction `pointSize` of the radius. `angle` is in
 * degrees.
 */
export class PolyStar extends Classic {
  constructor(
    public x: number,
    public y: number,
    public radius: number,
    public sides: number,
    public pointSize?: number,
    public angle?: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    const { x, y, radius, sides } = this;
    const notch = 1 - (this.pointSize || 0);
    let angle = ((this.angle || 0) / 180) * Math.PI;
    context.moveTo(x + Math.cos(angle) * radius, y + Math.sin(angle) * radius);
    for (let half = 0; half < 2 * Math.ceil(sides); half++) {
      angle += Math.PI / sides;
      const radiusScale = half % 2 ? 1 : notch;
      if (half % 2 || notch !== 1)
        context.lineTo(x + Math.cos(angle) * radius * radiusScale, y + Math.sin(angle) * radius * radiusScale);
    }
    context.closePath();
  }
}
