import type { Rectangle } from '../../../../engine/geometry/box.js';

/** The limit for one colour in one camera view. More outlines would be slow to draw and impossible to read. */
export const MAX_OUTLINES = 2000;

/** Collects outlines into one screen-space path, so that zoom does not change the line width. It culls outlines that are out of view. */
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

  /** Adds a rectangle, transformed by the six numbers that start at `matrix[offset]`. */
  addBox({ x, y, width, height }: Rectangle, matrix: ArrayLike<number>, offset = 0): void {
    const left = matrix[offset] * x + matrix[offset + 2] * y + matrix[offset + 4];
    const top = matrix[offset + 1] * x + matrix[offset + 3] * y + matrix[offset + 5];
    const widthX = matrix[offset] * width;
    const widthY = matrix[offset + 1] * width;
    const heightX = matrix[offset + 2] * height;
    const heightY = matrix[offset + 3] * height;
    const halfWidth = (Math.abs(widthX) + Math.abs(heightX)) / 2;
    const halfHeight = (Math.abs(widthY) + Math.abs(heightY)) / 2;
    if (!this.#accept(left + (widthX + heightX) / 2, top + (widthY + heightY) / 2, halfWidth, halfHeight)) return;
    this.path.moveTo(left, top);
    this.path.lineTo(left + widthX, top + widthY);
    this.path.lineTo(left + widthX + heightX, top + widthY + heightY);
    this.path.lineTo(left + heightX, top + heightY);
    // This avoids `closePath`, which gets slower as the path grows.
    this.path.lineTo(left, top);
  }

  /** Adds a circle. The matrix must scale both axes equally, as a camera's does. */
  addCircle(x: number, y: number, radius: number, matrix: ArrayLike<number>): void {
    const centerX = matrix[0] * x + matrix[2] * y + matrix[4];
    const centerY = matrix[1] * x + matrix[3] * y + matrix[5];
    const screenRadius = radius * Math.hypot(matrix[0], matrix[1]);
    if (!this.#accept(centerX, centerY, screenRadius, screenRadius)) return;
    this.path.moveTo(centerX + screenRadius, centerY);
    this.path.arc(centerX, centerY, screenRadius, 0, 2 * Math.PI);
  }

  addLine(fromX: number, fromY: number, toX: number, toY: number, matrix: ArrayLike<number>): void {
    const startX = matrix[0] * fromX + matrix[2] * fromY + matrix[4];
    const startY = matrix[1] * fromX + matrix[3] * fromY + matrix[5];
    const deltaX = matrix[0] * (toX - fromX) + matrix[2] * (toY - fromY);
    const deltaY = matrix[1] * (toX - fromX) + matrix[3] * (toY - fromY);
    if (!this.#accept(startX + deltaX / 2, startY + deltaY / 2, Math.abs(deltaX) / 2, Math.abs(deltaY) / 2)) return;
    this.path.moveTo(startX, startY);
    this.path.lineTo(startX + deltaX, startY + deltaY);
  }

  /** Counts an outline and returns true, unless its bounding box is out of view or the path is full. */
  #accept(centerX: number, centerY: number, halfWidth: number, halfHeight: number): boolean {
    const { x, y, width, height } = this.#clip;
    const overlapsX = centerX + halfWidth >= x && centerX - halfWidth <= x + width;
    const overlapsY = centerY + halfHeight >= y && centerY - halfHeight <= y + height;
    if (this.isFull || !overlapsX || !overlapsY) return false;
    this.#count++;
    return true;
  }
}
