import type { Label, LabelRequest } from '../../../engine/drawing/painter.js';
import { Texture } from '../../../engine/drawing/texture.js';
import { toCss } from '../../../engine/maths/color.js';
import { createScratch } from '../../../renderers/scratch-canvas.js';

/** A label that would be larger is drawn at a smaller scale and stretched. */
const LONGEST_SIDE = 4096;
/** In texels. Smoothing and hinting put ink a little outside what is measured. */
const MARGIN = 2;
const UNLIKELY_FONT = '1px fantasy';

function applyStyle(context: CanvasRenderingContext2D, { font, color, align, baseline }: LabelRequest): void {
  context.font = font;
  context.fillStyle = toCss(color);
  context.textAlign = align;
  context.textBaseline = baseline;
}

/** Draws a line of text on a canvas that is just large enough for its ink. Undefined if it has none. */
export function drawLabel(request: LabelRequest, warn: (message: string) => void): Label | undefined {
  const context = request.text === '' ? null : createScratch(1, 1);
  if (!context) return undefined;
  // A canvas keeps its font when it is given one that it cannot parse.
  context.font = UNLIKELY_FONT;
  applyStyle(context, request);
  if (context.font === UNLIKELY_FONT && request.font !== UNLIKELY_FONT) {
    warn(
      `the font "${request.font}" is not valid CSS, so the default is used. It needs a size and a family, as in "16px serif"`,
    );
    return drawLabel({ ...request, font: '16px sans-serif' }, warn);
  }

  const ink = context.measureText(request.text);
  const inkWidth = ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight;
  const inkHeight = ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent;
  if (!(inkWidth > 0 && inkHeight > 0)) return undefined;
  const scale = Math.min(request.scale, (LONGEST_SIDE - 2 * MARGIN - 2) / Math.max(inkWidth, inkHeight));
  const originX = Math.ceil(ink.actualBoundingBoxLeft * scale) + MARGIN;
  const originY = Math.ceil(ink.actualBoundingBoxAscent * scale) + MARGIN;
  const { canvas } = context;
  canvas.width = originX + Math.ceil(ink.actualBoundingBoxRight * scale) + MARGIN;
  canvas.height = originY + Math.ceil(ink.actualBoundingBoxDescent * scale) + MARGIN;

  applyStyle(context, request);
  context.setTransform(scale, 0, 0, scale, originX, originY);
  context.fillText(request.text, 0, 0);
  const source = { image: canvas, width: canvas.width, height: canvas.height, pixelArt: false };
  return { texture: new Texture(`text:${request.text}`, source), scale, originX, originY };
}
