import type { VectorGraphic } from '../../engine/drawing/draw-list.js';
import type { Drawable, Texture } from '../../engine/drawing/texture.js';
import type { Gradient, ImagePattern } from '../../engine/geometry/paint.js';
import type { PathLayer } from '../../engine/geometry/path-layer.js';
import { toCss } from '../../engine/maths/stored-color.js';
import type { TextLayout } from '../../engine/text/lay-out-text.js';
import { createScratch, setFont } from '../scratch-canvas.js';

type Context = CanvasRenderingContext2D;

/** Returns an image of only this texture, untrimmed and unrotated, at the resolution of its source image. */
function patternTileOf({ source, region, box, turned, width, height }: Texture): Drawable {
  const density = source.density ?? 1;
  const isWhole =
    region.width === source.width && region.height === source.height && box.width === width && box.height === height;
  const tile = isWhole && !turned ? null : createScratch(Math.round(width * density), Math.round(height * density));
  if (!tile) return source.image as Drawable;
  tile.translate(box.x * density, box.y * density);
  if (turned) tile.transform(0, -1, 1, 0, 0, region.width);
  tile.drawImage(
    source.image as Drawable,
    region.x,
    region.y,
    region.width,
    region.height,
    0,
    0,
    region.width,
    region.height,
  );
  return tile.canvas;
}

function createPattern(
  context: Context,
  { texture, repeat, x, y, scaleX, scaleY, rotation }: ImagePattern,
): CanvasPattern | string {
  const pattern = context.createPattern(patternTileOf(texture), repeat);
  const density = texture.source.density ?? 1;
  const [cos, sin] = [Math.cos(rotation) / density, Math.sin(rotation) / density];
  pattern?.setTransform({ a: cos * scaleX, b: sin * scaleX, c: -sin * scaleY, d: cos * scaleY, e: x, f: y });
  return pattern ?? 'transparent';
}

function createGradient(context: Context, { kind, numbers, stops }: Gradient): CanvasGradient {
  const [first, second, third, fourth, fifth, sixth] = numbers;
  const gradient =
    kind === 'linear'
      ? context.createLinearGradient(first, second, third, fourth)
      : context.createRadialGradient(first, second, third, fourth, fifth, sixth);
  for (const { offset, color } of stops) gradient.addColorStop(offset, toCss(color));
  return gradient;
}

function drawLayer(context: Context, layer: PathLayer, pixelArt: boolean): void {
  const { paint, stroke } = layer;
  if (paint === null) return;
  const isPattern = typeof paint === 'object' && paint.kind === 'pattern';
  const style =
    typeof paint === 'number'
      ? toCss(paint)
      : isPattern
        ? createPattern(context, paint)
        : createGradient(context, paint);
  if (isPattern) context.imageSmoothingEnabled = !(paint.texture.source.pixelArt ?? pixelArt);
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
export function drawVectorGraphic(context: Context, graphic: VectorGraphic, pixelArt: boolean): void {
  if (graphic.kind === 'text') drawText(context, graphic);
  else for (const layer of graphic.layers) drawLayer(context, layer, pixelArt);
}
