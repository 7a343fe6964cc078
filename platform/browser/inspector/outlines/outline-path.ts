import type { Rectangle } from '../../../../engine/geometry/box.js';

/** More outlines of one kind than this are slow to draw, and show nothing. */
export const MAX_OUTLINES = 2000;

/** Gathers outlines into one path on the screen, so that lines are as thick under any zoom. It leaves out what is not in view. */
export class OutlinePath {
  readonly path = new Path2D();
  readonly #clip: Rectangle;
  #count = 0;

  constructor(clip: Rectangle) {
    this.#clip = clip;
  }

  get isFull(): boolean {
    return this.#count >= MAX_OUTLINES;
  }

  /** A rectangle, through the matrix that begins at `at`. */
  addBox({ x, y, width, height }: Rectangle, matrix: ArrayLike<number>, at = 0): void {
    const left = matrix[at] * x + matrix[at + 2] * y + matrix[at + 4];
    const top = matrix[at + 1] * x + matrix[at + 3] * y + matrix[at + 5];
    const alongX = matrix[at] * width;
    const alongY = matrix[at + 1] * width;
    const downX = matrix[at + 2] * height;
    const downY = matrix[at + 3] * height;
    const reach = Math.max(Math.abs(alongX) + Math.abs(downX), Math.abs(alongY) + Math.abs(downY)) / 2;
    if (!this.#admit(left + (alongX + downX) / 2, top + (alongY + downY) / 2, reach)) return;
    this.path.moveTo(left, top);
    this.path.lineTo(left + alongX, top + alongY);
    this.path.lineTo(left + alongX + downX, top + alongY + downY);
    this.path.lineTo(left + downX, top + downY);
    // `closePath` takes longer the more there is in the path.
    this.path.lineTo(left, top);
  }

  /** A circle, through a camera's matrix, which never squashes it. */
  addCircle(x: number, y: number, radius: number, matrix: ArrayLike<number>): void {
    const middleX = matrix[0] * x + matrix[2] * y + matrix[4];
    const middleY = matrix[1] * x + matrix[3] * y + matrix[5];
    const reach = radius * Math.hypot(matrix[0], matrix[1]);
    if (!this.#admit(middleX, middleY, reach)) return;
    this.path.moveTo(middleX + reach, middleY);
    this.path.arc(middleX, middleY, reach, 0, 2 * Math.PI);
  }

  #admit(middleX: number, middleY: number, reach: number): boolean {
    const { x, y, width, height } = this.#clip;
    const isAcross = middleX + reach >= x && middleX - reach <= x + width;
    if (this.isFull || !(isAcross && middleY + reach >= y && middleY - reach <= y + height)) return false;
    this.#count++;
    return true;
  }
}
