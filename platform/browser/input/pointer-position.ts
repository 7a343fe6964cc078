import type { Point } from '../../../components/coordinates.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { Size } from '../screen/mount.js';

/** The scale at which CSS `object-fit` shows the canvas's pixels, or undefined if it stretches them to fill the box. */
export function fittedScale(objectFit: string, scaleX: number, scaleY: number): number | undefined {
  const scales: Record<string, number | undefined> = {
    contain: Math.min(scaleX, scaleY),
    cover: Math.max(scaleX, scaleY),
    'scale-down': Math.min(scaleX, scaleY, 1),
    none: 1,
  };
  return scales[objectFit];
}

/** A computed `object-position` is a length, a percentage of the free space, or a sum of the two. */
function offsetOf(position: string, freeSpace: number): number {
  const terms = position.replace(/([+-]) /g, '$1').matchAll(/([+-]?[\d.]+)(%|px)/g);
  return [...terms].reduce((sum, [, size, unit]) => sum + Number(size) * (unit === '%' ? freeSpace / 100 : 1), 0);
}

/** The event's position relative to the canvas's padding edge, in the canvas's local CSS pixels. */
function offsetIn(canvas: HTMLCanvasElement, event: MouseEvent): [number, number] {
  // offsetX and offsetY undo any CSS transform, including rotation, but only for the event's target.
  // Browsers differ on whether they also undo CSS `zoom`.
  if (event.composedPath()[0] === canvas && (canvas.currentCSSZoom ?? 1) === 1) return [event.offsetX, event.offsetY];
  const box = canvas.getBoundingClientRect();
  return [
    ((event.clientX - box.left) * canvas.offsetWidth) / box.width - canvas.clientLeft,
    ((event.clientY - box.top) * canvas.offsetHeight) / box.height - canvas.clientTop,
  ];
}

/** The canvas's content box, in CSS pixels within its padding box. */
export function contentBoxOf(canvas: HTMLCanvasElement): Rectangle {
  const style = getComputedStyle(canvas);
  const [x, right, y, bottom] = [style.paddingLeft, style.paddingRight, style.paddingTop, style.paddingBottom].map(
    (padding) => Number.parseFloat(padding) || 0,
  );
  return { x, y, width: canvas.clientWidth - x - right, height: canvas.clientHeight - y - bottom };
}

/** The rectangle in which the canvas's pixels are displayed, in CSS pixels within its padding box. */
export function displayedBoxOf(canvas: HTMLCanvasElement): {
  left: number;
  top: number;
  width: number;
  height: number;
} {
  const style = getComputedStyle(canvas);
  const { x: left, y: top, width: contentWidth, height: contentHeight } = contentBoxOf(canvas);
  const scale = fittedScale(style.objectFit, contentWidth / canvas.width, contentHeight / canvas.height);
  const width = scale === undefined ? contentWidth : canvas.width * scale;
  const height = scale === undefined ? contentHeight : canvas.height * scale;
  const [positionX = '', positionY = ''] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return {
    left: left + offsetOf(positionX, contentWidth - width),
    top: top + offsetOf(positionY, contentHeight - height),
    width,
    height,
  };
}

/** Converts an event's position to game coordinates. The result is not finite if the canvas is not displayed. */
export function positionOf(event: MouseEvent, canvas: HTMLCanvasElement, game: Size): [number, number] {
  const [x, y] = offsetIn(canvas, event);
  const { left, top, width, height } = displayedBoxOf(canvas);
  return [((x - left) * game.width) / width, ((y - top) * game.height) / height];
}

/** Converts a point in game coordinates to client (window) coordinates. */
export function clientPointOf(x: number, y: number, canvas: HTMLCanvasElement, game: Size): Point {
  const { left, top, width, height } = displayedBoxOf(canvas);
  const box = canvas.getBoundingClientRect();
  return {
    x: box.left + ((canvas.clientLeft + left + (x * width) / game.width) * box.width) / canvas.offsetWidth,
    y: box.top + ((canvas.clientTop + top + (y * height) / game.height) * box.height) / canvas.offsetHeight,
  };
}
