import { checkNumbers, zeroOrMore } from '../rules.js';
import { type Filter, fastFilter, type Pixels } from './filter.js';

/** Three box blurs approximate a Gaussian blur to within a few colour levels, at a cost independent of the radius. */
const PASSES = 3;

/** An extended box filter: `radius` whole pixels on each side, plus a fraction of one more, times `weight`. */
export interface BoxFilter {
  readonly radius: number;
  readonly edgeWeight: number;
  readonly weight: number;
}

/**
 * Returns the box filter of which three passes have exactly this standard deviation, or undefined if the blur is too
 * small to see.
 */
export function boxFilterOf(deviation: number): BoxFilter | undefined {
  if (!(deviation >= 0.05)) return undefined;
  const variance = (deviation * deviation) / PASSES;
  const radius = Math.floor(Math.sqrt(3 * variance + 0.25) - 0.5);
  const edgeWeight =
    ((2 * radius + 1) * (variance - (radius * (radius + 1)) / 3)) / (2 * ((radius + 1) * (radius + 1) - variance));
  return { radius, edgeWeight, weight: 1 / (2 * radius + 1 + 2 * edgeWeight) };
}

/** Applies one box blur to a line of RGBA values. Pixels beyond the ends are treated as transparent. */
function boxBlurLine(from: Float32Array, to: Float32Array, length: number, box: BoxFilter): void {
  const { radius, edgeWeight, weight } = box;
  const [windowOffset, end] = [4 * (radius + 1), 4 * length];
  for (let channel = 0; channel < 4; channel++) {
    let sum = 0;
    let behind = 0;
    for (let offset = channel; offset < Math.min(windowOffset, end); offset += 4) sum += from[offset];
    for (let offset = channel; offset < end; offset += 4) {
      const ahead = offset + windowOffset < end ? from[offset + windowOffset] : 0;
      to[offset] = (sum + edgeWeight * (ahead + behind)) * weight;
      behind = offset + 4 >= windowOffset ? from[offset + 4 - windowOffset] : 0;
      sum += ahead - behind;
    }
  }
}

/** Blurs along one axis, with premultiplied alpha. Otherwise transparent pixels would darken the edges. */
function blurAlong({ data, width, height }: Pixels, isHorizontal: boolean, deviation: number): void {
  const box = boxFilterOf(deviation);
  if (!box) return;
  const [lines, length, lineStep, step] = isHorizontal ? [height, width, 4 * width, 4] : [width, height, 4, 4 * width];
  let [values, scratch] = [new Float32Array(4 * length), new Float32Array(4 * length)];
  for (let line = 0; line < lines; line++) {
    for (let index = 0, offset = line * lineStep; index < 4 * length; index += 4, offset += step) {
      values[index + 3] = data[offset + 3];
      for (let channel = 0; channel < 3; channel++) values[index + channel] = data[offset + channel] * data[offset + 3];
    }
    for (let pass = 0; pass < PASSES; pass++) {
      boxBlurLine(values, scratch, length, box);
      [values, scratch] = [scratch, values];
    }
    for (let index = 0, offset = line * lineStep; index < 4 * length; index += 4, offset += step) {
      const inverseAlpha = 1 / values[index + 3];
      data[offset + 3] = values[index + 3];
      for (let channel = 0; channel < 3; channel++) data[offset + channel] = values[index + channel] * inverseAlpha;
    }
  }
}

/** Creates a Gaussian blur filter. `x` and `y` are standard deviations in local pixels, as in CSS `blur()`. */
export function blurFilter(x: number, y: number = x): Filter {
  checkNumbers('blurFilter', { x, y }, zeroOrMore);
  return fastFilter(
    (pixels, { scaleX, scaleY }) => {
      blurAlong(pixels, true, x * scaleX);
      blurAlong(pixels, false, y * scaleY);
    },
    (operations, image, { scaleX, scaleY }) => operations.blur(image, x * scaleX, y * scaleY),
    { softness: [x, y] },
  );
}
