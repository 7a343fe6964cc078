import { Filter } from './filter.js';

/** The four multipliers and then the four offsets, each in the order red, green, blue, alpha. */
type ColorFilterArguments = [
  redMultiplier?: number | null,
  greenMultiplier?: number | null,
  blueMultiplier?: number | null,
  alphaMultiplier?: number | null,
  redOffset?: number | null,
  greenOffset?: number | null,
  blueOffset?: number | null,
  alphaOffset?: number | null,
];

/** Multiplies each channel by a factor, and then adds an offset on the scale of 0 to 255. */
export class ColorFilter extends Filter {
  redMultiplier: number;
  greenMultiplier: number;
  blueMultiplier: number;
  alphaMultiplier: number;
  redOffset: number;
  greenOffset: number;
  blueOffset: number;
  alphaOffset: number;

  /** The multipliers for red, green, blue and alpha, and then their offsets. */
  constructor(...numbers: ColorFilterArguments) {
    super();
    this.redMultiplier = numbers[0] ?? 1;
    this.greenMultiplier = numbers[1] ?? 1;
    this.blueMultiplier = numbers[2] ?? 1;
    this.alphaMultiplier = numbers[3] ?? 1;
    this.redOffset = numbers[4] || 0;
    this.greenOffset = numbers[5] || 0;
    this.blueOffset = numbers[6] || 0;
    this.alphaOffset = numbers[7] || 0;
  }

  override clone(): ColorFilter {
    const multipliers = [this.redMultiplier, this.greenMultiplier, this.blueMultiplier, this.alphaMultiplier] as const;
    return new ColorFilter(...multipliers, this.redOffset, this.greenOffset, this.blueOffset, this.alphaOffset);
  }

  override toString(): string {
    return '[ColorFilter]';
  }

  override _applyFilter({ data }: ImageData): boolean {
    for (let at = 0; at < data.length; at += 4) {
      data[at] = data[at] * this.redMultiplier + this.redOffset;
      data[at + 1] = data[at + 1] * this.greenMultiplier + this.greenOffset;
      data[at + 2] = data[at + 2] * this.blueMultiplier + this.blueOffset;
      data[at + 3] = data[at + 3] * this.alphaMultiplier + this.alphaOffset;
    }
    return true;
  }
}
