import namedColors from 'color-name';
import type { Rule } from '../rules.js';
import { COLOR_SPACES } from './color-spaces.js';
import { clamp } from './scalars.js';
import { TRANSPARENT } from './stored-color.js';

/**
 * A number such as `0xff8800`, or a CSS colour: a name, `#f80`, `#ff880080`, `rgb()`, `hsl()`, `oklch()` and so on.
 * Colours are stored as `0xTTRRGGBB`, where TT is transparency, so that a plain `0xRRGGBB` is opaque.
 */
export type Color = number | string;

const CHANNEL_PATTERN = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%|deg|grad|rad|turn)?$/;
const DEGREES_PER_UNIT: Readonly<Record<string, number>> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** A stored colour, or a message that says what is wrong with the text and where. */
type ParseResult = number | string;

function pack([red, green, blue, alpha = 255]: readonly number[]): number {
  const byte = (value: number): number => Math.round(clamp(value, 0, 255));
  return (((255 - byte(alpha)) << 24) | (byte(red) << 16) | (byte(green) << 8) | byte(blue)) >>> 0;
}

function readHex(digits: string, start: number): ParseResult {
  const bad = digits.search(/[^\da-f]/);
  if (bad >= 0) return `"${digits[bad]}" at character ${start + bad + 1} is not a hexadecimal digit`;
  if (![3, 4, 6, 8].includes(digits.length)) return `It has ${digits.length} digits, not 3, 4, 6 or 8`;
  const pairs = digits.length > 4 ? (digits.match(/../g) as string[]) : [...digits].map((digit) => digit + digit);
  return pack(pairs.map((pair) => Number.parseInt(pair, 16)));
}

/** Returns NaN if the text is not a number, or if its unit is not valid for the channel. */
function readChannel(text: string, fullScale: number): number {
  const [, digits, unit] = CHANNEL_PATTERN.exec(text === 'none' ? '0' : text) ?? [];
  if (!unit) return Number(digits);
  if (fullScale === 360) return Number(digits) * DEGREES_PER_UNIT[unit];
  return unit === '%' ? (Number(digits) * fullScale) / 100 : Number.NaN;
}

function readFunction(text: string): ParseResult {
  if (!text.endsWith(')')) return `It ends at character ${text.length} with no ")"`;
  const [first, ...words] = [
    ...text
      .slice(0, -1)
      .replace('(', ' ')
      .matchAll(/[^\s,/]+/g),
  ];
  const name = first?.[0] === 'color' ? `color ${words.shift()?.[0]}` : first?.[0].replace(/^(rgb|hsl)a$/, '$1');
  const space = Object.hasOwn(COLOR_SPACES, name) ? COLOR_SPACES[name] : undefined;
  if (!space) return `It begins with "${name ?? ''}", which is not one of ${Object.keys(COLOR_SPACES).join(', ')}`;
  const parts = words.map(([word], index) => readChannel(word, space.fullScale[index] ?? 1));
  const bad = words[parts.findIndex((part) => !Number.isFinite(part))];
  if (bad) return `"${bad[0]}" at character ${bad.index + 1} is not a valid number for that channel`;
  if (parts.length < 3 || parts.length > 4) return `It has ${parts.length} parts, not 3 or 4`;
  return pack([...space.toRgb(parts.slice(0, 3)), parts[3] ?? 1].map((channel) => channel * 255));
}

function readText(given: string): ParseResult {
  const text = given.trimEnd().toLowerCase();
  const word = text.trimStart();
  if (word === 'transparent') return TRANSPARENT;
  if (Object.hasOwn(namedColors, word)) return pack(namedColors[word as keyof typeof namedColors]);
  if (word.startsWith('#')) return readHex(word.slice(1), text.indexOf('#') + 1);
  return word.includes('(') ? readFunction(text) : 'No CSS colour has that name';
}

/** Returns the stored form of a colour, or undefined if the value is not a valid colour. */
export function readColor(color: unknown): number | undefined {
  const stored = typeof color === 'string' ? readText(color) : color;
  return typeof stored === 'number' && stored >>> 0 === stored ? stored : undefined;
}

export const aColor: Rule = {
  expects: 'a colour, such as 0xff8800, "#f80", "orange" or "rgb(255 136 0)"',
  accepts: (value) => readColor(value) !== undefined,
  explain: (value) => (typeof value === 'string' ? String(readText(value)) : undefined),
};
