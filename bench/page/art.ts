import type { Workload } from './workload.js';

/** The animated workload's image is a strip of frames. Each frame is shown for `steps` steps. */
export const STRIP = { frames: 4, steps: 5 };

export interface Star {
  /** x, y, x, y and so on. */
  readonly points: readonly number[];
  readonly fill: string;
}

export const STAR_OUTLINE = '#000';
/** The rectangle and colour of the labelled workload's panel. */
export const PANEL = { x: 10, y: 10, width: 190, height: 44, color: 0x283c78 };

/** Each mover has a different star, so that no engine can draw one star and reuse it for the rest. */
export function starOf(index: number): Star {
  const corners = 2 * (4 + (index % 4));
  const points = Array.from({ length: corners }, (_, corner) => {
    const radius = (7 + ((index * 0.618) % 3)) * (corner % 2 ? 0.55 : 1);
    return [radius * Math.sin((2 * Math.PI * corner) / corners), -radius * Math.cos((2 * Math.PI * corner) / corners)];
  }).flat();
  return { points, fill: `hsl(${(index * 47) % 360}, 80%, 60%)` };
}

export function frameOf(index: number, steps: number): number {
  return Math.floor((index + steps) / STRIP.steps) % STRIP.frames;
}

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

export function drawStar(context: CanvasRenderingContext2D, index: number): void {
  const { points, fill } = starOf(index);
  context.beginPath();
  for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
  context.closePath();
  Object.assign(context, { fillStyle: fill, strokeStyle: STAR_OUTLINE, lineJoin: 'round' }).fill();
  context.stroke();
}

/** Draws a disc with a soft rim, clear corners and four colours, so that a wrong position or angle is visible. */
export function drawDisc({ look, size, textures, isPixelArt }: Workload, texture: number): HTMLCanvasElement {
  const frames = look === 'animated' ? STRIP.frames : 1;
  const canvas = createCanvas(frames * size, size);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let frame = 0; frame < frames; frame++) {
    const middle = (frame + 0.5) * size;
    const circle = (radius: number): Path2D => {
      const outline = new Path2D();
      outline.arc(middle, size / 2, radius, 0, 2 * Math.PI);
      return outline;
    };
    const colors = context.createConicGradient(2 * Math.PI * (frame / frames + texture / textures), middle, size / 2);
    for (const [index, color] of ['#f43', '#fd3', '#2c8', '#38f', '#f43'].entries())
      colors.addColorStop(index / 4, color);
    context.fillStyle = colors;
    context.fill(circle(size / 2 - 0.5));
    // Without fine detail, a large disc would look the same smoothed or not.
    for (let radius = 12; radius < size / 2 - 2; radius += 8) context.stroke(circle(radius));
  }
  if (isPixelArt) {
    const pixels = context.getImageData(0, 0, canvas.width, size);
    for (let at = 3; at < pixels.data.length; at += 4) pixels.data[at] = pixels.data[at] < 128 ? 0 : 255;
    context.putImageData(pixels, 0, 0);
  }
  return canvas;
}
