// The commands that each make one path call on a canvas. A page may change their fields at any time.

import { Classic } from '../core/classic.js';

/** One drawing command of a `Graphics`. `data` is the argument given to `draw`, which for a `Shape` is the shape. */
export interface Command {
  exec(context: CanvasRenderingContext2D, data?: unknown): void;
  /** If false, the command is skipped when the graphics are used as a mask. */
  path?: boolean;
}

export class BeginPath extends Classic {
  exec(context: CanvasRenderingContext2D): void {
    context.beginPath();
  }
}

export class ClosePath extends Classic {
  exec(context: CanvasRenderingContext2D): void {
    context.closePath();
  }
}

export class MoveTo extends Classic {
  constructor(
    public x: number,
    public y: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.moveTo(this.x, this.y);
  }
}

export class LineTo extends Classic {
  constructor(
    public x: number,
    public y: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.lineTo(this.x, this.y);
  }
}

export class QuadraticCurveTo extends Classic {
  constructor(
    public cpx: number,
    public cpy: number,
    public x: number,
    public y: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.quadraticCurveTo(this.cpx, this.cpy, this.x, this.y);
  }
}

export class BezierCurveTo extends Classic {
  constructor(
    public cp1x: number,
    public cp1y: number,
    public cp2x: number,
    public cp2y: number,
    public x: number,
    public y: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.bezierCurveTo(this.cp1x, this.cp1y, this.cp2x, this.cp2y, this.x, this.y);
  }
}

export class ArcTo extends Classic {
  constructor(
    public x1: number,
    public y1: number,
    public x2: number,
    public y2: number,
    public radius: number,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.arcTo(this.x1, this.y1, this.x2, this.y2, this.radius);
  }
}

/** The angles are in radians. */
export class Arc extends Classic {
  anticlockwise: boolean;

  constructor(
    public x: number,
    public y: number,
    public radius: number,
    public startAngle: number,
    public endAngle: number,
    anticlockwise?: boolean,
  ) {
    super();
    this.anticlockwise = !!anticlockwise;
  }

  exec(context: CanvasRenderingContext2D): void {
    context.arc(this.x, this.y, this.radius, this.startAngle, this.endAngle, this.anticlockwise);
  }
}
