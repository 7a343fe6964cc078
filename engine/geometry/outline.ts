import { cos, sin, tan } from '../maths/trigonometry.js';

/** What an outline can be traced on. A canvas's context and a `Path2D` both are. */
export interface Pen {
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

/** A cubic curve keeps within five millionths of the radius over this much of an arc. */
const LONGEST_ARC = Math.PI / 4;

/** Lines and cubic curves, into which every other kind of stretch is turned. It follows a canvas's rules. */
export class Outline implements Pen {
  /** Where the pen is. */
  x = 0;
  y = 0;
  readonly #verbs: (keyof Pen)[] = [];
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

  /** Draws a line to where the arc begins, and then the arc. A positive sweep is clockwise. */
  arc({ x, y, radiusX, radiusY, rotation = 0 }: Ellipse, start: number, sweep: number): void {
    const pieces = Math.ceil(Math.abs(sweep) / LONGEST_ARC - 1e-9);
    const handle = (4 / 3) * tan(sweep / pieces / 4);
    const pointAt = (angle: number, along = 0): [number, number] => {
      const across = radiusX * (cos(angle) - along * sin(angle));
      const down = radiusY * (sin(angle) + along * cos(angle));
      return [x + across * cos(rotation) - down * sin(rotation), y + across * sin(rotation) + down * cos(rotation)];
    };
    const [firstX, firstY] = pointAt(start);
    // A line that only rounding made would give a stroke a corner.
    if (this.isEmpty || Math.abs(firstX - this.x) + Math.abs(firstY - this.y) > 1e-9) this.lineTo(firstX, firstY);
    for (let piece = 0; piece < pieces; piece++) {
      const [from, to] = [start + (sweep * piece) / pieces, start + (sweep * (piece + 1)) / pieces];
      this.bezierCurveTo(...pointAt(from, handle), ...pointAt(to, -handle), ...pointAt(to));
    }
  }

  trace(pen: Pen): void {
    const numbers = this.#numbers;
    let at = 0;
    for (const verb of this.#verbs) {
      if (verb === 'closePath') pen.closePath();
      else if (verb !== 'bezierCurveTo') pen[verb](numbers[at++], numbers[at++]);
      else pen[verb](numbers[at++], numbers[at++], numbers[at++], numbers[at++], numbers[at++], numbers[at++]);
    }
  }

  #goTo(x: number, y: number): void {
    this.#numbers.push(x, y);
    this.x = x;
    this.y = y;
  }
}
