// The ways in which a value can go from one end of a link to the other.
import type { NumberBox } from '../../engine/easing/curve.js';
import type { ArcLengthTable } from '../../engine/geometry/arc-length-table.js';
import type { Accessor } from './tween-target.js';

export interface Interpolator {
  /** Writes the value that lies as far along as the dial says: 0 at the start, 1 at the end. It may change the dial. */
  apply(slot: Accessor, dial: NumberBox): void;
}

export class NumberInterpolator implements Interpolator {
  readonly from: number = 0.5;
  readonly to: number = 0.5;

  /** An end that is no number, as a sprite's anchor is until it is set, is taken to be at the other. */
  constructor(from: number, to: number) {
    this.from = Number.isFinite(from) ? from : to;
    this.to = Number.isFinite(to) ? to : from;
  }

  /** Leaves the value on the dial. */
  interpolate(dial: NumberBox): void {
    dial.value = dial.value === 1 ? this.to : this.from + (this.to - this.from) * dial.value;
  }

  apply(slot: Accessor, dial: NumberBox): void {
    this.interpolate(dial);
    slot.writeNumber(dial);
  }
}

/** Blends two stored colours as CSS does: a clear end lends no colour, so a fade from `transparent` is not murky. */
export class ColorInterpolator implements Interpolator {
  /** Blue, green, red and transparency of the start, and then of the end. */
  readonly #channels: readonly number[];

  constructor(from: number, to: number) {
    this.#channels = [from, to].flatMap((color) => [0, 8, 16, 24].map((shift) => (color >>> shift) & 255));
  }

  /** Leaves the stored colour on the dial. */
  interpolate(dial: NumberBox): void {
    const channels = this.#channels;
    const amount = dial.value;
    const endWeight = (255 - channels[7]) * amount;
    const opacity = (255 - channels[3]) * (1 - amount) + endWeight;
    const share = opacity > 0 ? endWeight / opacity : amount;
    let color = 0;
    for (let at = 0; at < 4; at++) {
      const level = channels[at] + (channels[at + 4] - channels[at]) * (at < 3 ? share : amount);
      color |= Math.min(Math.max(Math.round(level), 0), 255) << (8 * at);
    }
    dial.value = color >>> 0;
  }

  apply(slot: Accessor, dial: NumberBox): void {
    this.interpolate(dial);
    slot.writeNumber(dial);
  }
}

/** One part of a place on a route: its x, its y, or its heading plus a turn. */
export class RouteInterpolator implements Interpolator {
  readonly #route: ArcLengthTable;
  readonly #part: number;
  readonly #stretch: NumberInterpolator;
  readonly #offset: number = 0.5;

  /** `stretch` says which shares of the route it goes between. */
  constructor(route: ArcLengthTable, part: number, stretch: NumberInterpolator, offset: number) {
    this.#route = route;
    this.#part = part;
    this.#stretch = stretch;
    this.#offset = offset;
  }

  apply(slot: Accessor, dial: NumberBox): void {
    this.#stretch.interpolate(dial);
    this.#route.read(this.#part, dial);
    dial.value += this.#offset;
    slot.writeNumber(dial);
  }
}

/** For values of any kind, with nothing between them. */
export class DiscreteInterpolator implements Interpolator {
  readonly #from: unknown;
  readonly #to: unknown;

  constructor(from: unknown, to: unknown) {
    this.#from = from;
    this.#to = to;
  }

  apply(slot: Accessor, dial: NumberBox): void {
    slot.write(dial.value >= 1 ? this.#to : this.#from);
  }
}
