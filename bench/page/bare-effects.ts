// Applies the effects with no engine. Filters are computed here, because Safari's canvas has no `filter`.
import { createContext, drawBare, type Picture } from './bare-canvas.js';
import { BLUR, CIRCLE, CLIP, FILL, FONT, LABELS, labelText, SATURATION, saturationMatrix, TINT } from './effects.js';
import { BACKGROUND_STYLE, HEIGHT, WIDTH } from './workload.js';

/** Returns a copy of an image, in which `convert` has computed each channel from the pixel's red, green and blue. */
function recolor(image: HTMLCanvasElement, convert: (pixel: Uint8ClampedArray, channel: number) => number) {
  const context = createContext(image.width, image.height);
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, image.width, image.height);
  for (let at = 0; at < pixels.data.length; at += 4) {
    const pixel = pixels.data.slice(at, at + 3);
    for (let channel = 0; channel < 3; channel++) pixels.data[at + channel] = convert(pixel, channel);
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

export const channelOf = (color: number, channel: number): number => (color >> (16 - 8 * channel)) & 255;

/** Colour effects are linear, so applying one to the sprites' image is the same as applying it to all the sprites. */
function imagesOf({ workload: { effect }, images }: Picture, strength: number): readonly HTMLCanvasElement[] {
  const towards = (target: (pixel: Uint8ClampedArray, channel: number) => number, amount = 1) =>
    images.map((image) =>
      recolor(
        image,
        (pixel, channel) => pixel[channel] + strength * amount * (target(pixel, channel) - pixel[channel]),
      ),
    );
  if (effect === 'tint') return towards((pixel, channel) => (pixel[channel] * channelOf(TINT, channel)) / 255);
  if (effect === 'fill') return towards((_, channel) => channelOf(FILL.color, channel), FILL.amount);
  if (effect !== 'saturation') return images;
  const matrix = saturationMatrix(SATURATION);
  return towards((pixel, channel) =>
    pixel.reduce((sum, level, column) => sum + level * matrix[5 * channel + column], 0),
  );
}

/** One pass of a separable Gaussian blur, along pixels that are `stride` bytes apart. It is wrong near the edges. */
function blurAlong(source: Uint8ClampedArray, stride: number, deviation: number): Uint8ClampedArray {
  const reach = Math.ceil(3 * deviation);
  const bell = Float64Array.from({ length: 2 * reach + 1 }, (_, tap) =>
    Math.exp(-(((tap - reach) / deviation) ** 2) / 2),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  const blurred = source.slice();
  for (let at = reach * stride; at < source.length - reach * stride; at++) {
    if (at % 4 === 3) continue;
    let sum = 0;
    for (let tap = 0; tap < bell.length; tap++) sum += bell[tap] * source[at + (tap - reach) * stride];
    blurred[at] = sum / total;
  }
  return blurred;
}

function hideOutside(context: CanvasRenderingContext2D, outline: (path: Path2D) => void): void {
  const path = new Path2D();
  outline(path);
  path.rect(0, 0, WIDTH, HEIGHT);
  context.fillStyle = BACKGROUND_STYLE;
  context.fill(path, 'evenodd');
}

export interface EffectPicture extends Picture {
  /** Scales the effect: 1 is correct, and 0 leaves it out. */
  readonly strength: number;
  /** The step whose numbers the labels show. */
  readonly labelSteps: number;
}

export function drawBareEffect(picture: EffectPicture): Uint8ClampedArray {
  const { strength, labelSteps } = picture;
  const effect = strength > 0 ? picture.workload.effect : 'none';
  const context = drawBare({ ...picture, images: imagesOf(picture, strength) }).getContext(
    '2d',
  ) as CanvasRenderingContext2D;
  context.resetTransform();
  if (effect === 'mask')
    hideOutside(context, (path) => path.arc(CIRCLE.x, CIRCLE.y, CIRCLE.radius / strength, 0, 2 * Math.PI));
  if (effect === 'clip') {
    const [x, y] = [CLIP.x * strength, CLIP.y * strength];
    hideOutside(context, (path) => path.rect(x, y, WIDTH - 2 * x, HEIGHT - 2 * y));
  }
  if (effect === 'labels') {
    Object.assign(context, { font: FONT.style, fillStyle: 'white' });
    for (const [index, { x, y }] of LABELS.slice(0, strength * LABELS.length).entries())
      context.fillText(labelText(index, labelSteps), x, y + FONT.base);
  }
  const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
  return effect === 'blur' ? blurAlong(blurAlong(data, 4, BLUR * strength), 4 * WIDTH, BLUR * strength) : data;
}
