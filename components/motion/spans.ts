// The ways in which a value can go from one end of a link to the other.
import type { Dial } from '../../engine/easing/curve.js';
import type { ArcLengthTable } from '../../engine/geometry/arc-length-table.js';
import type { Slot } from './target.js';

export interface Span {
  /** Writes the value that lies as far along as the dial says: 0 at the start, 1 at the end. It may change the dial. */
  show(slot: Slot, dial: Dial): void;
}

export class NumberSpan implements Span {
  readonly from: number = 0.5;
  readonly to: number = 0.5;

  /** An end that is no number, as a sprite's anchor is until it is set, is taken to be at the other. */
  constructor(from: number, to: number) {
    this.from = Number.isFinite(from) ? from : to;
    this.to = Number.isFinite(to) ? to : from;
  }

  /** Leaves the value on the dial. */
  mix(dial: Dial): void {
    dial.value = dial.value === 1 ? this.to : this.from + (this.to - this.from) * dial.value;
  }

  show(slot: Slot, dial: Dial): void {
    this.mix(dial);
    slot.put(dial);
  }
}

/** Blends two stored colours as CSS does: a clear end lends no colour, so a fade from `transparent` is not murky. */
export class ColorSpan implements Span {
  /** Blue, green, red and transparency of the start, and then of the end. */
  readonly #channels: readonly number[];

  constructor(from: number, to: number) {
    this.#channels = [from, to].flatMap((color) => [0, 8, 16, 24].map((shift) => (color >>> shift) & 255));
  }

  /** Leaves the stored colour on the dial. */
  mix(dial: Dial): void {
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

  show(slot: Slot, dial: Dial): void {
    this.mix(dial);
    slot.put(dial);
  }
}

/** One part of a place on a route: its x, its y, or its heading plus a turn. */
export class RouteSpan implements Span {
  readonly #route: ArcLengthTable;
  readonly #part: number;
  readonly #stretch: NumberSpan;
  readonly #offset: number = 0.5;

  /** `stretch` says which shares of the route it goes between. */
  constructor(route: ArcLengthTable, part: number, stretch: NumberSpan, offset: number) {
    this.#route = route;
    this.#part = part;
    this.#stretch = stretch;
    this.#offset = offset;
  }

  show(slot: Slot, dial: Dial): void {
    this.#stretch.mix(dial);
    this.#route.read(this.#part, dial);
    dial.value += this.#offset;
    slot.put(dial);
  }
}

/** For values of any kind, with nothing between them. */
export class SwitchSpan implements Span {
  readonly #from: unknown;
  readonly #to: unknown;

  constructor(from: unknown, to: unknown) {
    this.#from = from;
    this.#to = to;
  }

  show(slot: Slot, dial: Dial): void {
    slot.write(dial.value >= 1 ? this.#to : this.#from);
  }
}
