// Blend modes, with the formulas of the W3C's Compositing and Blending Level 1.
import { channelOf, packPixels, storePixels } from '../../channels';
import { scaleByInverseAlpha } from '../../pixels';

// These must equal the indices of BLEND_MODES, and KEEP, in engine/drawing/blend.ts.
enum Mode {
  Erase = 2,
  Multiply,
  Screen,
  Overlay,
  Darken,
  Lighten,
  ColorDodge,
  ColorBurn,
  HardLight,
  SoftLight,
  Difference,
  Exclusion,
  Hue,
  Saturation,
  Color,
  Luminosity,
  Keep,
}

const ALPHA_BITS: i32 = 0xff000000;

function constant(value: f32): v128 {
  return f32x4.splat(value);
}

function inverse(value: v128): v128 {
  return f32x4.sub(constant(1), value);
}

/** A divisor of 0 gives a huge result, or 0 if the dividend is 0 too. */
function divide(dividend: v128, divisor: v128): v128 {
  return f32x4.div(dividend, f32x4.pmax(divisor, constant(1e-6)));
}

function screen(back: v128, front: v128): v128 {
  return f32x4.sub(f32x4.add(back, front), f32x4.mul(back, front));
}

function hardLight(back: v128, front: v128): v128 {
  const doubled = f32x4.add(front, front);
  const lighter = screen(back, f32x4.sub(doubled, constant(1)));
  return v128.bitselect(f32x4.mul(back, doubled), lighter, f32x4.le(front, constant(0.5)));
}

function softLight(back: v128, front: v128): v128 {
  const cubic = f32x4.mul(
    f32x4.add(f32x4.mul(f32x4.sub(f32x4.mul(constant(16), back), constant(12)), back), constant(4)),
    back,
  );
  const lighter = v128.bitselect(cubic, f32x4.sqrt(back), f32x4.le(back, constant(0.25)));
  const change = v128.bitselect(
    f32x4.mul(back, inverse(back)),
    f32x4.sub(lighter, back),
    f32x4.le(front, constant(0.5)),
  );
  return f32x4.add(back, f32x4.mul(f32x4.sub(f32x4.add(front, front), constant(1)), change));
}

/** The modes that treat each channel by itself. Channels run from 0 to 1, and are not premultiplied. */
function blendChannel(mode: Mode, back: v128, front: v128): v128 {
  switch (mode) {
    case Mode.Multiply:
      return f32x4.mul(back, front);
    case Mode.Screen:
      return screen(back, front);
    case Mode.Overlay:
      return hardLight(front, back);
    case Mode.Darken:
      return f32x4.pmin(back, front);
    case Mode.Lighten:
      return f32x4.pmax(back, front);
    case Mode.ColorDodge:
      return f32x4.pmin(divide(back, inverse(front)), constant(1));
    case Mode.ColorBurn:
      return inverse(f32x4.pmin(divide(inverse(back), front), constant(1)));
    case Mode.HardLight:
      return hardLight(back, front);
    case Mode.SoftLight:
      return softLight(back, front);
    case Mode.Difference:
      return f32x4.abs(f32x4.sub(back, front));
    default:
      return f32x4.sub(screen(back, front), f32x4.mul(back, front));
  }
}

function luminosityOf(red: v128, green: v128, blue: v128): v128 {
  return f32x4.add(
    f32x4.add(f32x4.mul(red, constant(0.3)), f32x4.mul(green, constant(0.59))),
    f32x4.mul(blue, constant(0.11)),
  );
}

function lowest(red: v128, green: v128, blue: v128): v128 {
  return f32x4.pmin(red, f32x4.pmin(green, blue));
}

function highest(red: v128, green: v128, blue: v128): v128 {
  return f32x4.pmax(red, f32x4.pmax(green, blue));
}

function saturationOf(red: v128, green: v128, blue: v128): v128 {
  return f32x4.sub(highest(red, green, blue), lowest(red, green, blue));
}

/** An unpremultiplied channel from 0 to 1. A division is exact where a channel equals alpha, which dodge and burn need. */
function straightChannel(pixels: v128, shift: i32, alpha: v128): v128 {
  return f32x4.pmin(divide(channelOf(pixels, shift), alpha), constant(1));
}

/** Composites one channel. The weights are those of the back alone, of the front alone, and of their overlap. */
function composite(back: v128, front: v128, mixed: v128, backOnly: v128, frontOnly: v128, both: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(back, backOnly), f32x4.mul(front, frontOnly)), f32x4.mul(mixed, both));
}

function blendPixels(mode: Mode, back: v128, front: v128): v128 {
  const backAlpha = channelOf(back, 24);
  const frontAlpha = channelOf(front, 24);
  const backRed = straightChannel(back, 0, backAlpha);
  const backGreen = straightChannel(back, 8, backAlpha);
  const backBlue = straightChannel(back, 16, backAlpha);
  const frontRed = straightChannel(front, 0, frontAlpha);
  const frontGreen = straightChannel(front, 8, frontAlpha);
  const frontBlue = straightChannel(front, 16, frontAlpha);
  let red: v128;
  let green: v128;
  let blue: v128;
  if (mode < Mode.Hue) {
    red = blendChannel(mode, backRed, frontRed);
    green = blendChannel(mode, backGreen, frontGreen);
    blue = blendChannel(mode, backBlue, frontBlue);
  } else {
    // Each of these modes takes the hue, the saturation and the luminosity from one side or the other.
    const hasFrontHue = mode === Mode.Hue || mode === Mode.Color;
    red = hasFrontHue ? frontRed : backRed;
    green = hasFrontHue ? frontGreen : backGreen;
    blue = hasFrontHue ? frontBlue : backBlue;
    const saturation =
      mode === Mode.Saturation || mode === Mode.Color
        ? saturationOf(frontRed, frontGreen, frontBlue)
        : saturationOf(backRed, backGreen, backBlue);
    const luminosity =
      mode === Mode.Luminosity
        ? luminosityOf(frontRed, frontGreen, frontBlue)
        : luminosityOf(backRed, backGreen, backBlue);
    const stretch = divide(saturation, saturationOf(red, green, blue));
    const floor = lowest(red, green, blue);
    red = f32x4.mul(f32x4.sub(red, floor), stretch);
    green = f32x4.mul(f32x4.sub(green, floor), stretch);
    blue = f32x4.mul(f32x4.sub(blue, floor), stretch);
    // Move the colour to the luminosity, and shrink it towards grey until every channel is from 0 to 1.
    const grey = luminosityOf(red, green, blue);
    const toWhite = divide(inverse(luminosity), f32x4.sub(highest(red, green, blue), grey));
    const shrink = f32x4.pmin(f32x4.pmin(divide(luminosity, grey), toWhite), constant(1));
    red = f32x4.add(luminosity, f32x4.mul(f32x4.sub(red, grey), shrink));
    green = f32x4.add(luminosity, f32x4.mul(f32x4.sub(green, grey), shrink));
    blue = f32x4.add(luminosity, f32x4.mul(f32x4.sub(blue, grey), shrink));
  }
  const both = f32x4.mul(f32x4.mul(backAlpha, frontAlpha), constant(1.0 / 255));
  const backOnly = f32x4.sub(backAlpha, both);
  const frontOnly = f32x4.sub(frontAlpha, both);
  return packPixels(
    composite(backRed, frontRed, red, backOnly, frontOnly, both),
    composite(backGreen, frontGreen, green, backOnly, frontOnly, both),
    composite(backBlue, frontBlue, blue, backOnly, frontOnly, both),
    f32x4.add(backAlpha, frontOnly),
  );
}

/** Divides products of two bytes by 255, rounded to the nearest. */
function divideBy255(products: v128): v128 {
  const biased = i16x8.add(products, i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(biased, i16x8.shr_u(biased, 8)), 8);
}

/** Multiplies opaque pixels by a front that is taken to lie on white. Tints and light maps mostly take this way. */
function multiplyOpaque(back: v128, front: v128): v128 {
  const alphas = i8x16.shuffle(front, front, 3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15);
  const factors = i8x16.add_sat_u(front, v128.not(alphas));
  return i8x16.narrow_i16x8_u(
    divideBy255(i16x8.extmul_low_i8x16_u(back, factors)),
    divideBy255(i16x8.extmul_high_i8x16_u(back, factors)),
  );
}

/** Blends a rectangle of source pixels onto a target. With `staysOpaque`, erasing leaves black. */
export function blend(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  width: i32,
  height: i32,
  mode: Mode,
  staysOpaque: bool,
): void {
  const alphaBits = i32x4.splat(ALPHA_BITS);
  for (let row = 0; row < height; row++, target += targetStride, source += sourceStride) {
    for (let left = width, offset: usize = 0; left > 0; left -= 4, offset += 16) {
      let front = v128.load(source + offset);
      // Keeping what the source covers is erasing what it does not.
      if (mode === Mode.Keep) front = v128.andnot(alphaBits, front);
      if (!v128.any_true(front)) continue;
      const back = v128.load(target + offset);
      let result: v128;
      if (mode === Mode.Keep || mode === Mode.Erase) {
        result = scaleByInverseAlpha(back, front);
        if (staysOpaque) result = v128.or(result, alphaBits);
      } else if (mode === Mode.Multiply && !v128.any_true(v128.andnot(alphaBits, back)))
        result = multiplyOpaque(back, front);
      else result = blendPixels(mode, back, front);
      storePixels(target + offset, result, left);
    }
  }
}
