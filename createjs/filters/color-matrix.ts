import { colorAdjustMatrix } from '../../engine/filters/color-matrix.js';
import { Classic } from '../core/classic.js';

/** Five rows of five numbers, as a list or as a `ColorMatrix`. */
export type ColorMatrixLike = { readonly [index: number]: number };

const tabulate = (valueAt: (row: number, column: number) => number): number[] =>
  Array.from({ length: 25 }, (_, index) => valueAt(Math.floor(index / 5), index % 5));

const IDENTITY = tabulate((row, column) => Number(row === column));
const LUMINANCE = [0.3086, 0.6094, 0.082];

/** Flash's contrast curve: the gain, in hundredths, that each integer contrast from 0 to 100 adds. */
// biome-ignore format: a table
const CONTRAST_CURVE = [
  0, 1, 2, 4, 5, 6, 7, 8, 10, 11, 12, 14, 15, 16, 17, 18, 20, 21, 22, 24, 25, 27, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46,
  48, 50, 53, 56, 59, 62, 65, 68, 71, 74, 77, 80, 83, 86, 89, 92, 95, 98, 100, 106, 112, 118, 124, 130, 136, 142, 148,
  154, 160, 166, 172, 178, 184, 190, 196, 200, 212, 225, 237, 250, 262, 275, 287, 300, 320, 340, 360, 380, 400, 430,
  470, 490, 500, 550, 600, 650, 680, 700, 730, 750, 780, 800, 840, 870, 900, 940, 960, 980, 1000,
];

/** Clamps a value between `-limit` and `limit`. NaN becomes 0. */
const clampMagnitude = (limit: number, value?: number): number => Math.max(-limit, Math.min(limit, Number(value) || 0));

/** Returns the matrix that computes `gain * channel + rest * luminance + offset` for each colour channel. */
function mix(gain: number, offset: number, rest = 0): number[] {
  return tabulate((row, column) => {
    if (row > 2 || column === 3) return Number(row === column);
    return column === 4 ? offset : rest * LUMINANCE[column] + (row === column ? gain : 0);
  });
}

/** Builds the matrix for a `ColorMatrixFilter`. Its 25 numbers are the properties 0 to 24. */
export class ColorMatrix extends Classic {
  static DELTA_INDEX = CONTRAST_CURVE.map((hundredths) => hundredths / 100);
  static IDENTITY_MATRIX = IDENTITY;
  static LENGTH = 25;

  [index: number]: number;

  constructor(brightness?: number, contrast?: number, saturation?: number, hue?: number) {
    super();
    this.setColor(brightness, contrast, saturation, hue);
  }

  setColor(brightness?: number, contrast?: number, saturation?: number, hue?: number): this {
    return this.reset().adjustColor(brightness, contrast, saturation, hue);
  }

  reset(): this {
    return this.copy(IDENTITY);
  }

  adjustColor(brightness?: number, contrast?: number, saturation?: number, hue?: number): this {
    return this.adjustHue(hue).adjustContrast(contrast).adjustBrightness(brightness).adjustSaturation(saturation);
  }

  /** From -255 to 255. */
  adjustBrightness(value?: number): this {
    return this.concat(mix(1, clampMagnitude(255, value)));
  }

  /** From -100 to 100. */
  adjustContrast(value?: number): this {
    const steps = clampMagnitude(100, value);
    const [below, above] = [Math.floor(steps), Math.ceil(steps)].map((step) => ColorMatrix.DELTA_INDEX[step]);
    const change = steps < 0 ? steps / 100 : below + (above - below) * (steps % 1);
    return this.concat(mix(1 + change, -63.5 * change));
  }

  /** From -100, which is grey, to 100. */
  adjustSaturation(value?: number): this {
    const steps = clampMagnitude(100, value);
    const gain = 1 + (steps > 0 ? 3 * steps : steps) / 100;
    return this.concat(mix(gain, 0, 1 - gain));
  }

  /** From -180 to 180 degrees. */
  adjustHue(value?: number): this {
    const hue = (clampMagnitude(180, value) / 180) * Math.PI;
    return hue ? this.concat(colorAdjustMatrix({ brightness: 1, contrast: 1, saturation: 1, hue })) : this;
  }

  /** Multiplies this matrix by another. Entries that a short array lacks are taken from the identity matrix. */
  concat(other: ColorMatrixLike): this {
    const sumAt = (row: number, column: number): number => {
      let sum = 0;
      for (let step = 0, at = column; step < 5; step++, at += 5)
        sum += this[5 * row + step] * (other[at] ?? IDENTITY[at]);
      return sum;
    };
    return this.copy(tabulate(sumAt));
  }

  copy(other: ColorMatrixLike): this {
    for (const index of IDENTITY.keys()) this[index] = other[index];
    return this;
  }

  clone(): ColorMatrix {
    return new ColorMatrix().copy(this);
  }

  toArray(): number[] {
    return IDENTITY.map((_, index) => this[index]);
  }

  override toString(): string {
    return '[ColorMatrix]';
  }
}
