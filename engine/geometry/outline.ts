import { cos, sin, tan } from '../maths/trigonometry.js';

/** A receiver of drawing commands, such as a canvas context or a `Path2D`. */
export interface PathReceiver {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

export interface Ellipse {
  readonly x: number;
  readonly y: number;
  readonly radiusX: number;
  readonly radiusY: number;
  readonly rotation?: number;
}

/** Over an arc of this angle, a cubic Bézier curve deviates by less than five millionths of the radius. */
const MAX_ARC_SEGMENT = Math.PI / 4;

/** A path's geometry. Every segment is converted to lines and cubic Bézier curves, following the rules of a canvas. */
export class Outline implements PathReceiver {
  /** The current point. */
  x = 0;
  y = 0;
  readonly #verbs: (keyof PathReceiver)[] = [];
  readonly #numbers: number[] = [];
  #startX = 0;
  #startY = 0;

  get isEmpty(): boolean {
    return this.#verbs.length === 0;
  }

  moveTo(x: number, y: number): void {
    this.#verbs.push('moveTo');
    this.#goTo(x, y);
    this.#startX = x;
    this.#startY = y;
  }

  lineTo(x: number, y: number): void {
    if (this.isEmpty) this.moveTo(x, y);
    else {
      this.#verbs.push('lineTo');
      this.#goTo(x, y);
    }
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (this.isEmpty) this.moveTo(x1, y1);
    this.#verbs.push('bezierCurveTo');
    this.#numbers.push(x1, y1, x2, y2);
    this.#goTo(x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    if (this.isEmpty) this.moveTo(controlX, controlY);
    const toward = (end: number, control: number): number => (end + 2 * control) / 3;
    this.bezierCurveTo(
      toward(this.x, controlX),
      toward(this.y, controlY),
      toward(x, controlX),
      toward(y, controlY),
      x,
      y,
    );
  }

  closePath(): void {
    if (this.isEmpty) return;
    this.#verbs.push('closePath');
    this.x = this.#startX;
    this.y = this.#startY;
  }

  /** Adds a line to the start of the arc, and then the arc. A positive sweep is clockwise. */
  arc({ x, y, radiusX, radiusY, rotation = 0 }: Ellipse, start: number, sweep: number): void {
    const segments = Math.ceil(Math.abs(sweep) / MAX_ARC_SEGMENT - 1e-9);
    const handle = (4 / 3) * tan(sweep / segments / 4);
    const pointAt = (angle: number, tangentLength = 0): [number, number] => {
      const localX = radiusX * (cos(angle) - tangentLength * sin(angle));
      const localY = radiusY * (sin(angle) + tangentLength * cos(angle));
      return [x + localX * cos(rotation) - localY * sin(rotation), y + localX * sin(rotation) + localY * cos(rotation)];
    };
    const [firstX, firstY] = pointAt(start);
    // Skip a line that is only a rounding error, because it would add a visible join to a stroke.
    if (this.isEmpty || Math.abs(firstX - this.x) + Math.abs(firstY - this.y) > 1e-9) this.lineTo(firstX, firstY);
    for (let segment = 0; segment < segments; segment++) {
      const [from, to] = [start + (sweep * segment) / segments, start + (sweep * (segment + 1)) / segments];
      this.bezierCurveTo(...pointAt(from, handle), ...pointAt(to, -handle), ...pointAt(to));
    }
  }

  trace(pen: PathReceiver): void {
    const numbers = this.#numbers;
    let index = 0;
    for (const verb of this.#verbs) {
      if (verb === 'closePath') pen.closePath();
      else if (verb !== 'bezierCurveTo') pen[verb](numbers[index++], numbers[index++]);
      else
        pen[verb](
          numbers[index++],
          numbers[index++],
          numbers[index++],
          numbers[index++],
          numbers[index++],
          numbers[index++],
        );
    }
  }

  #goTo(x: number, y: number): void {
    this.#numbers.push(x, y);
    this.x = x;
    this.y = y;
  }
}
