// Blends pixels with straight alpha. The modes are those of the W3C's "Compositing and Blending", plus addition,
// subtraction and division. Levels are from 0 to 255.

type Color = readonly number[];
type BlendColors = (backdrop: Color, source: Color) => Color;

export const multiply = (first: number, second: number): number => Math.round((first * second) / 255);
const screen = (backdrop: number, source: number): number => backdrop + source - multiply(backdrop, source);
const divide = (dividend: number, divisor: number): number =>
  dividend === 0 ? 0 : Math.min(255, Math.round((dividend * 255) / divisor));
const hardLight = (backdrop: number, source: number): number =>
  source < 128 ? multiply(backdrop, 2 * source) : screen(backdrop, 2 * source - 255);

function softLight(backdrop: number, source: number): number {
  const [base, light] = [backdrop / 255, (2 * source) / 255 - 1];
  const lightest = base <= 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  return Math.round(255 * (base + light * (light <= 0 ? base * (1 - base) : lightest - base)));
}

const luminosityOf = ([red, green, blue]: Color): number => 0.3 * red + 0.59 * green + 0.11 * blue;
const saturationOf = (color: Color): number => Math.max(...color) - Math.min(...color);

function withLuminosity(color: Color, luminosity: number): Color {
  const offsets = color.map((level) => level - luminosityOf(color));
  // A colour that would leave the range moves toward the grey of the same luminosity.
  const limits = offsets.map((offset) => (offset === 0 ? 1 : ((offset > 0 ? 255 : 0) - luminosity) / offset));
  const scale = Math.max(0, Math.min(1, ...limits));
  return offsets.map((offset) => Math.round(luminosity + offset * scale));
}

function withSaturation(color: Color, saturation: number): Color {
  const [lowest, range] = [Math.min(...color), saturationOf(color)];
  return color.map((level) => (range > 0 ? ((level - lowest) * saturation) / range : 0));
}

const perChannel =
  (blendLevels: (backdrop: number, source: number) => number): BlendColors =>
  (backdrop, source) =>
    backdrop.map((level, channel) => blendLevels(level, source[channel]));

/** In the order of their numbers in the file. */
const MODES: readonly BlendColors[] = Object.values({
  normal: (_, source) => source,
  multiply: perChannel(multiply),
  screen: perChannel(screen),
  overlay: perChannel((backdrop, source) => hardLight(source, backdrop)),
  darken: perChannel(Math.min),
  lighten: perChannel(Math.max),
  colorDodge: perChannel((backdrop, source) => divide(backdrop, 255 - source)),
  colorBurn: perChannel((backdrop, source) => 255 - divide(255 - backdrop, source)),
  hardLight: perChannel(hardLight),
  softLight: perChannel(softLight),
  difference: perChannel((backdrop, source) => Math.abs(backdrop - source)),
  exclusion: perChannel((backdrop, source) => backdrop + source - 2 * multiply(backdrop, source)),
  hue: (backdrop, source) => withLuminosity(withSaturation(source, saturationOf(backdrop)), luminosityOf(backdrop)),
  saturation: (backdrop, source) =>
    withLuminosity(withSaturation(backdrop, saturationOf(source)), luminosityOf(backdrop)),
  color: (backdrop, source) => withLuminosity(source, luminosityOf(backdrop)),
  luminosity: (backdrop, source) => withLuminosity(backdrop, luminosityOf(source)),
  addition: perChannel((backdrop, source) => Math.min(255, backdrop + source)),
  subtract: perChannel((backdrop, source) => Math.max(0, backdrop - source)),
  divide: perChannel(divide),
} satisfies Record<string, BlendColors>);

export const BLEND_MODE_COUNT = MODES.length;

const mix = (from: number, to: number, amount: number): number => from + multiply(to - from, amount);

/** Draws the RGBA pixel `source` over the pixel at `offset` in `target`. */
export function blendPixel(
  target: Uint8Array,
  offset: number,
  source: Uint8Array,
  opacity: number,
  mode: number,
): void {
  const [sourceAlpha, backdropAlpha] = [multiply(source[3], opacity), target[offset + 3]];
  if (sourceAlpha === 0) return;
  const alpha = screen(backdropAlpha, sourceAlpha);
  const blended =
    mode > 0 && backdropAlpha > 0
      ? MODES[mode]([target[offset], target[offset + 1], target[offset + 2]], [source[0], source[1], source[2]])
      : undefined;
  for (let channel = 0; channel < 3; channel++) {
    const backdrop = target[offset + channel];
    let level = backdrop + Math.trunc(((source[channel] - backdrop) * sourceAlpha) / alpha);
    if (blended) {
      // Over a translucent backdrop, Aseprite moves from the normal result toward the blended one in two steps.
      const full = backdrop + Math.trunc(((blended[channel] - backdrop) * sourceAlpha) / alpha);
      level = mix(mix(level, full, backdropAlpha), full, multiply(backdropAlpha, sourceAlpha));
    }
    target[offset + channel] = level;
  }
  target[offset + 3] = alpha;
}
