// Adds ellipses, rectangles, polygons and arcs to an outline. The built-in closed shapes wind clockwise.

import { hypot } from '../maths/scalars.js';
import { atan2, cos, FULL_TURN, sin, tan } from '../maths/trigonometry.js';
import type { Rectangle } from './box.js';
import type { Ellipse, Outline } from './outline.js';

/** Returns the signed angle that an arc sweeps from `start` to `end`, by the rules of a canvas's `arc`. */
export function sweepBetween(start: number, end: number, anticlockwise: boolean): number {
  const angleDelta = anticlockwise ? start - end : end - start;
  const sweep =
    angleDelta >= FULL_TURN ? FULL_TURN : angleDelta >= 0 ? angleDelta : FULL_TURN + (angleDelta % FULL_TURN);
  return anticlockwise ? -sweep : sweep;
}

export function addEllipse(outline: Outline, ellipse: Ellipse): void {
  outline.moveTo(ellipse.x + ellipse.radiusX, ellipse.y);
  outline.arc(ellipse, 0, FULL_TURN);
  outline.closePath();
}

/** The corner radii are listed clockwise from the top left. If they would overlap, all are scaled down, as in CSS. */
export function addRectangle(outline: Outline, rectangle: Rectangle, radii: readonly number[]): void {
  const [width, height] = [Math.abs(rectangle.width), Math.abs(rectangle.height)];
  const [left, top] = [rectangle.x + Math.min(0, rectangle.width), rectangle.y + Math.min(0, rectangle.height)];
  const maxScales = radii.map(
    (radius, corner) => (corner % 2 ? height : width) / (radius + radii[(corner + 1) % 4]) || 0,
  );
  const shrink = radii.some(Boolean) ? Math.min(1, ...maxScales.filter(Number.isFinite)) : 0;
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
  for (let index = 0; index < numbers.length; index += 2)
    outline[index === 0 ? 'moveTo' : 'lineTo'](numbers[index], numbers[index + 1]);
  outline.closePath();
}

/** Returns evenly spaced points around a centre, starting straight up. Their distances cycle through `radii`. */
export function pointsAround(x: number, y: number, radii: readonly number[], count: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const [radius, angle] = [radii[index % radii.length], (index * FULL_TURN) / count];
    return [x + radius * sin(angle), y - radius * cos(angle)];
  }).flat();
}

/** Rounds the corner at (x1, y1) between the current point and (x2, y2), like a canvas's `arcTo`. */
export function addRoundedCorner(outline: Outline, [x1, y1, x2, y2]: readonly number[], radius: number): void {
  const [inX, inY, outX, outY] = [x1 - outline.x, y1 - outline.y, x2 - x1, y2 - y1];
  const cross = inX * outY - inY * outX;
  if (outline.isEmpty || cross === 0 || radius === 0) {
    outline.lineTo(x1, y1);
    return;
  }
  const angleDelta = atan2(cross, inX * outX + inY * outY);
  const tangentOffset = (radius * tan(Math.abs(angleDelta) / 2)) / hypot(inX, inY);
  const normalOffset = (radius * Math.sign(angleDelta)) / hypot(inX, inY);
  const circle = {
    x: x1 - inX * tangentOffset - inY * normalOffset,
    y: y1 - inY * tangentOffset + inX * normalOffset,
    radiusX: radius,
    radiusY: radius,
  };
  outline.arc(circle, atan2(-inX * normalOffset, inY * normalOffset), angleDelta);
}

/**
 * Adds an elliptical arc from the current point, given the seven numbers of SVG's `A` command. This is the endpoint to
 * centre conversion of the SVG specification. Radii that are too small are scaled up.
 */
export function addEndpointArc(
  outline: Outline,
  [givenRadiusX, givenRadiusY, degrees, large, clockwise, x, y]: readonly number[],
): void {
  if (x === outline.x && y === outline.y) return;
  if (givenRadiusX === 0 || givenRadiusY === 0) {
    outline.lineTo(x, y);
    return;
  }
  const rotation = (degrees * Math.PI) / 180;
  const [sine, cosine] = [sin(rotation), cos(rotation)];
  const [halfX, halfY] = [(outline.x - x) / 2, (outline.y - y) / 2];
  // In the space where the ellipse is a unit circle, the endpoints are at plus and minus this vector from their
  // midpoint.
  const unit = [
    (cosine * halfX + sine * halfY) / Math.abs(givenRadiusX),
    (cosine * halfY - sine * halfX) / Math.abs(givenRadiusY),
  ];
  const radiusScale = Math.max(1, hypot(unit[0], unit[1]));
  const [u, v] = unit.map((part) => part / radiusScale);
  const [radiusX, radiusY] = [Math.abs(givenRadiusX) * radiusScale, Math.abs(givenRadiusY) * radiusScale];
  const normalOffset =
    radiusScale > 1 ? 0 : (large === clockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1));
  const [centerU, centerV] = [normalOffset * v, -normalOffset * u];
  const ellipse = {
    x: x + halfX + cosine * centerU * radiusX - sine * centerV * radiusY,
    y: y + halfY + sine * centerU * radiusX + cosine * centerV * radiusY,
    radiusX,
    radiusY,
    rotation,
  };
  const start = atan2(v - centerV, u - centerU);
  outline.arc(ellipse, start, sweepBetween(start, atan2(-v - centerV, -u - centerU), !clockwise));
  Object.assign(outline, { x, y });
}
