import type { VectorGraphic } from '../../engine/drawing/draw-list.js';
import type { Gradient } from '../../engine/geometry/paint.js';
import type { PathLayer } from '../../engine/geometry/path-layer.js';
import { toCss } from '../../engine/maths/stored-color.js';
import type { TextLayout } from '../../engine/text/lay-out-text.js';
import type { Mipmaps } from '../mipmaps/mipmaps.js';
import { setFont } from '../scratch-canvas.js';
import { createPattern } from './create-pattern.js';

type Context = CanvasRenderingContext2D;

function createGradient(context: Context, { kind, numbers, stops }: Gradient): CanvasGradient {
  const [first, second, third, fourth, fifth, sixth] = numbers;
  const gradient =
    kind === 'linear'
      ? context.createLinearGradient(first, second, third, fourth)
      : context.createRadialGradient(first, second, third, fourth, fifth, sixth);
  for (const { offset, color } of stops) gradient.addColorStop(offset, toCss(color));
  return gradient;
}

function drawLayer(context: Context, layer: PathLayer, pixelArt: boolean, mipmaps: Mipmaps): void {
  const { paint, stroke } = layer;
  if (paint === null) return;
  const isPattern = typeof paint === 'object' && paint.kind === 'pattern';
  if (isPattern) context.imageSmoothingEnabled = !(paint.texture.source.pixelArt ?? pixelArt);
  const style =
    typeof paint === 'number'
      ? toCss(paint)
      : isPattern
        ? createPattern(context, paint, mipmaps)
        : createGradient(context, paint);
  context.beginPath();
  layer.trace(context);
  if (!stroke) {
    context.fillStyle = style;
    context.fill(layer.rule);
    return;
  }
  const { width: lineWidth, cap: lineCap, join: lineJoin, miterLimit, dash, dashOffset: lineDashOffset } = stroke;
  Object.assign(context, { strokeStyle: style, lineWidth, lineCap, lineJoin, miterLimit, lineDashOffset });
  context.setLineDash(dash);
  context.stroke();
}

/** All outlines are drawn before any letter, so that an outline never covers a neighbouring letter. */
function drawText(context: Context, { pieces }: TextLayout): void {
  const base = context.getTransform();
  context.lineJoin = 'round';
  // A canvas can inherit the direction of its page, and the pieces are laid out for a left-to-right canvas.
  context.direction = 'ltr';
  for (const outlining of [true, false]) {
    for (const { text, font, color, outlineColor, outlineWidth, x, y, squeeze } of pieces) {
      if (outlining && !(outlineWidth > 0)) continue;
      setFont(context, font);
      context.setTransform(base);
      context.transform(squeeze, 0, 0, 1, x, y);
      if (outlining)
        Object.assign(context, { strokeStyle: toCss(outlineColor), lineWidth: 2 * outlineWidth }).strokeText(
          text,
          0,
          0,
        );
      else Object.assign(context, { fillStyle: toCss(color) }).fillText(text, 0, 0);
    }
  }
}

/** Draws a path or a text with the context's current transform. `pixelArt` is the game's option of that name. */
export function drawVectorGraphic(context: Context, graphic: VectorGraphic, pixelArt: boolean, mipmaps: Mipmaps): void {
  if (graphic.kind === 'text') drawText(context, graphic);
  else for (const layer of graphic.layers) drawLayer(context, layer, pixelArt, mipmaps);
}
