import { mkdirSync, writeFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';

/**
 * Returns a function that paints an image, sized in CSS pixels, into the assets/ folder beside a tool's folder.
 * It is a PNG, unless its name ends in `.webp`, which suits a large one with gradients.
 */
export function createPainter(toolUrl, defaultDensity = 2) {
  const folder = new URL('../assets/', toolUrl);
  mkdirSync(folder, { recursive: true });
  return (name, [width, height, density = defaultDensity], draw) => {
    const canvas = createCanvas(width * density, height * density);
    const context = canvas.getContext('2d');
    context.scale(density, density);
    context.lineCap = context.lineJoin = 'round';
    draw(context, width, height);
    if (name.endsWith('.webp')) writeFileSync(new URL(name, folder), canvas.toBuffer('image/webp', 85));
    else writeFileSync(new URL(`${name}.png`, folder), canvas.toBuffer('image/png'));
  };
}

/** Spreads colours evenly over a gradient. */
export function shade(gradient, ...colors) {
  for (const [index, color] of colors.entries()) gradient.addColorStop(index / (colors.length - 1), color);
  return gradient;
}

export function fill(context, style, trace) {
  context.beginPath();
  trace();
  context.fillStyle = style;
  context.fill();
}

export function stroke(context, style, width, trace) {
  context.beginPath();
  trace();
  context.strokeStyle = style;
  context.lineWidth = width;
  context.stroke();
}

/** Traces straight lines through x, y pairs. */
export function through(context, ...numbers) {
  for (let at = 0; at < numbers.length; at += 2) context[at ? 'lineTo' : 'moveTo'](numbers[at], numbers[at + 1]);
}
