import type { Point } from '../../../components/coordinates.js';
import type { Size } from '../screen/mount.js';

/** How many times its natural size CSS's `object-fit` shows a picture at, or undefined if it stretches it. */
function fittedScale(objectFit: string, across: number, down: number): number | undefined {
  const scales: Record<string, number | undefined> = {
    contain: Math.min(across, down),
    cover: Math.max(across, down),
    'scale-down': Math.min(across, down, 1),
    none: 1,
  };
  return scales[objectFit];
}

/** A computed `object-position` is a length, a percentage of the room to spare, or a sum of the two. */
function offsetOf(position: string, spare: number): number {
  const terms = position.replace(/([+-]) /g, '$1').matchAll(/([+-]?[\d.]+)(%|px)/g);
  return [...terms].reduce((sum, [, size, unit]) => sum + Number(size) * (unit === '%' ? spare / 100 : 1), 0);
}

/** From the canvas's padding edge, in its own CSS pixels. */
function offsetIn(canvas: HTMLCanvasElement, event: MouseEvent): [number, number] {
  // The browser has undone any CSS transform, turns included, but only for the element that the event is aimed at.
  // Browsers differ on whether they undo CSS's zoom.
  if (event.composedPath()[0] === canvas && (canvas.currentCSSZoom ?? 1) === 1) return [event.offsetX, event.offsetY];
  const box = canvas.getBoundingClientRect();
  return [
    ((event.clientX - box.left) * canvas.offsetWidth) / box.width - canvas.clientLeft,
    ((event.clientY - box.top) * canvas.offsetHeight) / box.height - canvas.clientTop,
  ];
}

/** Where the picture is within the canvas's padding box, in CSS pixels. */
export function displayedBoxOf(canvas: HTMLCanvasElement): {
  left: number;
  top: number;
  width: number;
  height: number;
} {
  const style = getComputedStyle(canvas);
  const [left, right, top, bottom] = [style.paddingLeft, style.paddingRight, style.paddingTop, style.paddingBottom].map(
    (padding) => Number.parseFloat(padding) || 0,
  );
  const roomAcross = canvas.clientWidth - left - right;
  const roomDown = canvas.clientHeight - top - bottom;
  const scale = fittedScale(style.objectFit, roomAcross / canvas.width, roomDown / canvas.height);
  const width = scale === undefined ? roomAcross : canvas.width * scale;
  const height = scale === undefined ? roomDown : canvas.height * scale;
  const [across = '', down = ''] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  return {
    left: left + offsetOf(across, roomAcross - width),
    top: top + offsetOf(down, roomDown - height),
    width,
    height,
  };
}

/** Where an event falls in the game's coordinates. It is not finite if the canvas is not shown. */
export function positionOf(event: MouseEvent, canvas: HTMLCanvasElement, game: Size): [number, number] {
  const [x, y] = offsetIn(canvas, event);
  const { left, top, width, height } = displayedBoxOf(canvas);
  return [((x - left) * game.width) / width, ((y - top) * game.height) / height];
}

/** Where a point in the game's coordinates lies in the window. */
export function clientPointOf(x: number, y: number, canvas: HTMLCanvasElement, game: Size): Point {
  const { left, top, width, height } = displayedBoxOf(canvas);
  const box = canvas.getBoundingClientRect();
  return {
    x: box.left + ((canvas.clientLeft + left + (x * width) / game.width) * box.width) / canvas.offsetWidth,
    y: box.top + ((canvas.clientTop + top + (y * height) / game.height) * box.height) / canvas.offsetHeight,
  };
}
