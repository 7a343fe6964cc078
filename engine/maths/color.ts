import namedColors from 'color-name';
import type { Rule } from '../rules.js';
import { clamp, lerp } from './scalars.js';

/**
 * A number such as `0xff8800`, or CSS text: a name, `#f80`, `#ff880080`, `rgb()` or `hsl()`.
 * A stored colour is `0xTTRRGGBB`, where TT is transparency, so that a plain `0xRRGGBB` is opaque.
 */
export type Color = number | string;

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTIONAL = /^(rgb|hsl)a?\(([^()]*)\)$/;
const PART = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%|deg)?$/;

function pack(red: number, green: number, blue: number, alpha: number): number {
  const byte = (value: number): number => Math.round(clamp(value, 0, 255));
  return (((255 - byte(alpha)) << 24) | (byte(red) << 16) | (byte(green) << 8) | byte(blue)) >>> 0;
}

function readHex(digits: string): number {
  const pairs = digits.length > 4 ? (digits.match(/../g) as string[]) : [...digits].map((digit) => digit + digit);
  const [red, green, blue, alpha = 255] = pairs.map((pair) => Number.parseInt(pair, 16));
  return pack(red, green, blue, alpha);
}

function readFunctional(model: string, inside: string): number | undefined {
  const parts = inside
    .trim()
    .split(/\s*[,/]\s*|\s+/)
    .map((part) => PART.exec(part));
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => part !== null)) return undefined;
  const read = (index: number, whole: number): number =>
    parts[index][2] === '%' ? (Number(parts[index][1]) * whole) / 100 : Number(parts[index][1]);
  const alpha = parts.length === 4 ? read(3, 1) * 255 : 255;
  if (model === 'rgb') return pack(read(0, 255), read(1, 255), read(2, 255), alpha);

  const lightness = clamp(read(2, 100) / 100, 0, 1);
  const reach = clamp(read(1, 100) / 100, 0, 1) * Math.min(lightness, 1 - lightness);
  const channel = (ownHue: number): number => {
    const degreesAway = Math.abs(((((read(0, 360) - ownHue) % 360) + 540) % 360) - 180);
    return 255 * (lightness + reach * clamp((90 - degreesAway) / 30, -1, 1));
  };
  return pack(channel(0), channel(120), channel(240), alpha);
}

/** Returns the stored form of a colour, or undefined if it is not one. */
export function readColor(color: unknown): number | undefined {
  if (typeof color === 'number') return color >>> 0 === color ? color : undefined;
  if (typeof color !== 'string') return undefined;
  const text = color.trim().toLowerCase();
  if (text === 'transparent') return pack(0, 0, 0, 0);
  if (Object.hasOwn(namedColors, text)) return pack(...namedColors[text as keyof typeof namedColors], 255);
  if (HEX.test(text)) return readHex(text.slice(1));
  const call = FUNCTIONAL.exec(text);
  return call ? readFunctional(call[1], call[2]) : undefined;
}

export const aColor: Rule = {
  expects: 'a colour, such as 0xff8800, "#f80", "orange" or "rgb(255 136 0)"',
  accepts: (value) => readColor(value) !== undefined,
};

/** A stored colour's opacity, 0 to 1. */
export function opacityOf(color: number): number {
  return (255 - (color >>> 24)) / 255;
}

export function toCss(color: number): string {
  return `rgba(${(color >> 16) & 255},${(color >> 8) & 255},${color & 255},${opacityOf(color)})`;
}

/** Blends two stored colours channel by channel. */
export function mixColors(from: number, to: number, amount: number): number {
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    mixed |= Math.round(clamp(lerp((from >>> shift) & 255, (to >>> shift) & 255, amount), 0, 255)) << shift;
  }
  return mixed >>> 0;
}
