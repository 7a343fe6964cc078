// Interpolators compute a field's value between the start and the end of a tween segment.
import type { NumberBox } from '../../engine/easing/curve.js';
import type { ArcLengthTable } from '../../engine/geometry/arc-length-table.js';
import type { Accessor } from './tween-target.js';

export interface Interpolator {
  /** Writes the value for the eased progress in the box: 0 at the start, 1 at the end. It may overwrite the box. */
  apply(accessor: Accessor, box: NumberBox): void;
}

export class NumberInterpolator implements Interpolator {
  readonly from: number = 0.5;
  readonly to: number = 0.5;

  /** If one end is not a finite number, the other end is used for both. A sprite's anchor is NaN until it is set. */
  constructor(from: number, to: number) {
    this.from = Number.isFinite(from) ? from : to;
    this.to = Number.isFinite(to) ? to : from;
  }

  /** Replaces the progress in the box with the interpolated value. */
  interpolate(box: NumberBox): void {
    box.value = box.value === 1 ? this.to : this.from + (this.to - this.from) * box.value;
  }

  apply(accessor: Accessor, box: NumberBox): void {
    this.interpolate(box);
    accessor.writeNumber(box);
  }
}

/** Blends two stored colours with premultiplied alpha, as CSS does, so a fade from `transparent` does not look dark. */
export class ColorInterpolator implements Interpolator {
  /** Blue, green, red and transparency of the start, and then of the end. */
  readonly #channels: readonly number[];

  constructor(from: number, to: number) {
    this.#channels = [from, to].flatMap((color) => [0, 8, 16, 24].map((shift) => (color >>> shift) & 255));
  }

  /** Replaces the progress in the box with the stored colour. */
  interpolate(box: NumberBox): void {
    const channels = this.#channels;
    const amount = box.value;
    const endWeight = (255 - channels[7]) * amount;
    const opacity = (255 - channels[3]) * (1 - amount) + endWeight;
    const fraction = opacity > 0 ? endWeight / opacity : amount;
    let color = 0;
    for (let index = 0; index < 4; index++) {
      const level = channels[index] + (channels[index + 4] - channels[index]) * (index < 3 ? fraction : amount);
      color |= Math.min(Math.max(Math.round(level), 0), 255) << (8 * index);
    }
    box.value = color >>> 0;
  }

  apply(accessor: Accessor, box: NumberBox): void {
    this.interpolate(box);
    accessor.writeNumber(box);
  }
}

/** Follows one channel of a path (x, y or heading), and adds a constant offset. */
export class PathInterpolator implements Interpolator {
  readonly #table: ArcLengthTable;
  readonly #channel: number;
  readonly #range: NumberInterpolator;
  readonly #offset: number = 0.5;

  /** `range` holds the start and the end, as fractions of the path's length. */
  constructor(table: ArcLengthTable, channel: number, range: NumberInterpolator, offset: number) {
    this.#table = table;
    this.#channel = channel;
    this.#range = range;
    this.#offset = offset;
  }

  apply(accessor: Accessor, box: NumberBox): void {
    this.#range.interpolate(box);
    this.#table.read(this.#channel, box);
    box.value += this.#offset;
    accessor.writeNumber(box);
  }
}

/** Switches from one value to the other at the end. It works for values of any type. */
export class DiscreteInterpolator implements Interpolator {
  readonly #from: unknown;
  readonly #to: unknown;

  constructor(from: unknown, to: unknown) {
    this.#from = from;
    this.#to = to;
  }

  apply(accessor: Accessor, box: NumberBox): void {
    accessor.write(box.value >= 1 ? this.#to : this.#from);
  }
}
