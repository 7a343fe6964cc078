// Whole figures, and the arcs that are given by their ends. Every closed figure runs clockwise.

import { hypot } from '../maths/scalars.js';
import { atan2, cos, FULL_TURN, sin, tan } from '../maths/trigonometry.js';
import type { Rectangle } from './box.js';
import type { Ellipse, Outline } from './outline.js';

/** How far an arc turns on its way from one angle to another, as a canvas reckons it. */
export function sweepBetween(start: number, end: number, anticlockwise: boolean): number {
  const turn = anticlockwise ? start - end : end - start;
  const sweep = turn >= FULL_TURN ? FULL_TURN : turn >= 0 ? turn : FULL_TURN + (turn % FULL_TURN);
  return anticlockwise ? -sweep : sweep;
}

export function addEllipse(outline: Outline, ellipse: Ellipse): void {
  outline.moveTo(ellipse.x + ellipse.radiusX, ellipse.y);
  outline.arc(ellipse, 0, FULL_TURN);
  outline.closePath();
}

/** The radii go clockwise from the top left. Where they would overlap, all shrink alike, as in CSS. */
export function addRectangle(outline: Outline, given: Rectangle, radii: readonly number[]): void {
  const [width, height] = [Math.abs(given.width), Math.abs(given.height)];
  const [left, top] = [given.x + Math.min(0, given.width), given.y + Math.min(0, given.height)];
  const room = radii.map((radius, corner) => (corner % 2 ? height : width) / (radius + radii[(corner + 1) % 4]) || 0);
  const shrink = radii.some(Boolean) ? Math.min(1, ...room.filter(Number.isFinite)) : 0;
  outline.moveTo(left + radii[0] * shrink, top);
  for (const corner of [1, 2, 3, 0]) {
    const radius = radii[corner] * shrink;
    const x = corner === 1 || corner === 2 ? left + width - radius : left + radius;
    const y = corner >= 2 ? top + height - radius : top + radius;
    if (radius > 0) outline.arc({ x, y, radiusX: radius, radiusY: radius }, ((corner - 2) * Math.PI) / 2, Math.PI / 2);
    else if (corner !== 0) outline.lineTo(x, y);
  }
  outline.closePath();
}

export function addPolygon(outline: Outline, numbers: readonly number[]): void {
  for (let at = 0; at < numbers.length; at += 2) outline[at === 0 ? 'moveTo' : 'lineTo'](numbers[at], numbers[at + 1]);
  outline.closePath();
}

/** Points evenly spread round a middle, the first straight up, taking their distances from `radii` in turn. */
export function pointsAround(x: number, y: number, radii: readonly number[], count: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const [radius, angle] = [radii[index % radii.length], (index * FULL_TURN) / count];
    return [x + radius * sin(angle), y - radius * cos(angle)];
  }).flat();
}

/** Rounds the corner at (x1, y1), on the way from the pen to (x2, y2). */
export function addRoundedCorner(outline: Outline, [x1, y1, x2, y2]: readonly number[], radius: number): void {
  const [inX, inY, outX, outY] = [x1 - outline.x, y1 - outline.y, x2 - x1, y2 - y1];
  const cross = inX * outY - inY * outX;
  if (outline.isEmpty || cross === 0 || radius === 0) {
    outline.lineTo(x1, y1);
    return;
  }
  const turn = atan2(cross, inX * outX + inY * outY);
  const back = (radius * tan(Math.abs(turn) / 2)) / hypot(inX, inY);
  const aside = (radius * Math.sign(turn)) / hypot(inX, inY);
  const circle = {
    x: x1 - inX * back - inY * aside,
    y: y1 - inY * back + inX * aside,
    radiusX: radius,
    radiusY: radius,
  };
  outline.arc(circle, atan2(-inX * aside, inY * aside), turn);
}

/** An arc from the pen to a point, by the seven numbers of SVG's `A`. Radii that are too small grow to reach. */
export function addEndpointArc(
  outline: Outline,
  [wide, tall, degrees, large, clockwise, x, y]: readonly number[],
): void {
  if (x === outline.x && y === outline.y) return;
  if (wide === 0 || tall === 0) {
    outline.lineTo(x, y);
    return;
  }
  const rotation = (degrees * Math.PI) / 180;
  const [sine, cosine] = [sin(rotation), cos(rotation)];
  const [halfX, halfY] = [(outline.x - x) / 2, (outline.y - y) / 2];
  // Where the ellipse is the unit circle, the two ends lie at plus and minus this from their own middle.
  const unit = [(cosine * halfX + sine * halfY) / Math.abs(wide), (cosine * halfY - sine * halfX) / Math.abs(tall)];
  const growth = Math.max(1, hypot(unit[0], unit[1]));
  const [u, v] = unit.map((part) => part / growth);
  const [radiusX, radiusY] = [Math.abs(wide) * growth, Math.abs(tall) * growth];
  const aside = growth > 1 ? 0 : (large === clockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1));
  const [middleU, middleV] = [aside * v, -aside * u];
  const ellipse = {
    x: x + halfX + cosine * middleU * radiusX - sine * middleV * radiusY,
    y: y + halfY + sine * middleU * radiusX + cosine * middleV * radiusY,
    radiusX,
    radiusY,
    rotation,
  };
  const start = atan2(v - middleV, u - middleU);
  outline.arc(ellipse, start, sweepBetween(start, atan2(-v - middleV, -u - middleU), !clockwise));
  Object.assign(outline, { x, y });
}
