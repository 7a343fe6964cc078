// Converts CSS colour spaces to sRGB, with each channel from 0 to 1. The constants come from CSS Color 4.
import { pow } from './exponentials.js';
import { clamp } from './scalars.js';
import { cos, sin } from './trigonometry.js';

type Triple = readonly number[];

export interface ColorSpace {
  /** The value of 100% for each channel. 360 marks a hue. */
  readonly fullScale: Triple;
  toRgb(channels: Triple): Triple;
}

const multiply = (rows: readonly Triple[], [first, second, third]: Triple): Triple =>
  rows.map((row) => row[0] * first + row[1] * second + row[2] * third);
const cube = (value: number): number => value * value * value;
const linearToSrgb = (linear: Triple): Triple =>
  linear.map((value) => (value > 0.0031308 ? 1.055 * pow(value, 1 / 2.4) - 0.055 : 12.92 * value));
const srgbToLinear = (value: number): number => (value > 0.04045 ? pow((value + 0.055) / 1.055, 2.4) : value / 12.92);
const fromPolar = ([lightness, chroma, hue]: Triple): Triple => [
  lightness,
  chroma * cos((hue * Math.PI) / 180),
  chroma * sin((hue * Math.PI) / 180),
];

/** The fully saturated colour of a hue, with each channel from -1 to 1. */
function pureHue(hue: number): Triple {
  return [0, 120, 240].map((primary) =>
    clamp((90 - Math.abs(((((hue - primary) % 360) + 540) % 360) - 180)) / 30, -1, 1),
  );
}

function fromHsl([hue, saturation, percent]: Triple): Triple {
  const lightness = clamp(percent / 100, 0, 1);
  return pureHue(hue).map(
    (pure) => lightness + pure * clamp(saturation / 100, 0, 1) * Math.min(lightness, 1 - lightness),
  );
}

function fromHwb([hue, white, black]: Triple): Triple {
  const total = Math.max(100, white + black);
  return pureHue(hue).map((pure) => (white + ((pure + 1) / 2) * (total - white - black)) / total);
}

const OKLAB_TO_LMS = [
  [1, 0.3963378, 0.2158038],
  [1, -0.1055613, -0.0638542],
  [1, -0.0894842, -1.2914855],
];
const LMS_TO_RGB = [
  [4.0767417, -3.3077116, 0.2309699],
  [-1.268438, 2.6097574, -0.3413194],
  [-0.0041961, -0.7034186, 1.7076147],
];
const D50_TO_RGB = [
  [3.1341359, -1.6173863, -0.4906619],
  [-0.9787955, 1.9162546, 0.0334427],
  [0.0719554, -0.2289768, 1.4053861],
];
const P3_TO_RGB = [
  [1.2249402, -0.2249402, 0],
  [-0.042057, 1.042057, 0],
  [-0.0196376, -0.0786361, 1.0982736],
];

const fromOklab = (channels: Triple): Triple =>
  linearToSrgb(multiply(LMS_TO_RGB, multiply(OKLAB_TO_LMS, channels).map(cube)));

function fromLab([lightness, a, b]: Triple): Triple {
  const root = (lightness + 16) / 116;
  const [x, y, z] = [root + a / 500, root, root - b / 200].map((channel) =>
    channel > 6 / 29 ? cube(channel) : (116 * channel - 16) / 903.2963,
  );
  return linearToSrgb(multiply(D50_TO_RGB, [0.9642957 * x, y, 0.8251046 * z]));
}

export const COLOR_SPACES: Readonly<Record<string, ColorSpace | undefined>> = {
  rgb: { fullScale: [255, 255, 255], toRgb: (channels) => channels.map((channel) => channel / 255) },
  hsl: { fullScale: [360, 100, 100], toRgb: fromHsl },
  hwb: { fullScale: [360, 100, 100], toRgb: fromHwb },
  lab: { fullScale: [100, 125, 125], toRgb: fromLab },
  lch: { fullScale: [100, 150, 360], toRgb: (channels) => fromLab(fromPolar(channels)) },
  oklab: { fullScale: [1, 0.4, 0.4], toRgb: fromOklab },
  oklch: { fullScale: [1, 0.4, 360], toRgb: (channels) => fromOklab(fromPolar(channels)) },
  'color srgb': { fullScale: [1, 1, 1], toRgb: (channels) => channels },
  'color srgb-linear': { fullScale: [1, 1, 1], toRgb: linearToSrgb },
  'color display-p3': {
    fullScale: [1, 1, 1],
    toRgb: (channels) => linearToSrgb(multiply(P3_TO_RGB, channels.map(srgbToLinear))),
  },
};
