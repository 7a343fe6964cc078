import { Texture } from '../drawing/texture.js';
import { aColor, type Color, readColor } from '../maths/color.js';
import { aboveZero, aFiniteNumber, check, checkNumbers, checkOptions, oneOf, type Rule, zeroOrMore } from '../rules.js';

/** Colours spread evenly, or each with its place from 0 to 1. */
export type GradientStops = readonly (Color | readonly [offset: number, color: Color])[];

export interface Gradient {
  readonly kind: 'linear' | 'radial';
  /** As a canvas's `createLinearGradient` or `createRadialGradient` takes them. */
  readonly numbers: readonly number[];
  readonly stops: readonly { readonly offset: number; readonly color: number }[];
}

/** For `imagePattern`. */
export interface PatternOptions {
  /** `'repeat'` unless set. */
  readonly repeat?: 'repeat' | 'repeat-x' | 'repeat-y' | 'no-repeat';
  /** Where the image's top left corner lies. */
  readonly x?: number;
  readonly y?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly rotation?: number;
}

export interface Pattern extends Required<PatternOptions> {
  readonly kind: 'pattern';
  readonly texture: Texture;
}

/** What fills or strokes a path. */
export type Paint = Color | Gradient | Pattern;

export const aPaint: Rule = {
  ...aColor,
  expects: 'a colour, a gradient or an image pattern',
  accepts: (value) => aColor.accepts(value) || ['linear', 'radial', 'pattern'].includes((value as Gradient)?.kind),
};
export const aTexture: Rule = { expects: 'a texture', accepts: (value) => value instanceof Texture };
const someStops: Rule = {
  expects: 'an array of colours',
  accepts: (value) => Array.isArray(value) && value.length > 0,
};
const anOffset: Rule = { expects: 'from 0 to 1', accepts: (value) => zeroOrMore.accepts(value) && Number(value) <= 1 };

function readStops(caller: string, stops: GradientStops): Gradient['stops'] {
  check(`${caller}: the stops`, stops, someStops);
  return stops.map((stop, index) => {
    const [offset, color] = Array.isArray(stop) ? stop : [index / Math.max(1, stops.length - 1), stop];
    check(`${caller}: the offset of stops[${index}]`, offset, anOffset);
    check(`${caller}: stops[${index}]`, color, aColor);
    return { offset, color: readColor(color) as number };
  });
}

/** Colours along the line between two points, in the path's own pixels. */
export function linearGradient(x0: number, y0: number, x1: number, y1: number, stops: GradientStops): Gradient {
  checkNumbers('linearGradient', { x0, y0, x1, y1 });
  return { kind: 'linear', numbers: [x0, y0, x1, y1], stops: readStops('linearGradient', stops) };
}

/** Colours out to a circle: from its middle, or from the circle `from`. */
export function radialGradient(
  x: number,
  y: number,
  radius: number,
  stops: GradientStops,
  from: { readonly x?: number; readonly y?: number; readonly radius?: number } = {},
): Gradient {
  checkNumbers('radialGradient', { x, y });
  checkNumbers('radialGradient', { radius }, zeroOrMore);
  checkOptions('radialGradient', from, { x: aFiniteNumber, y: aFiniteNumber, radius: zeroOrMore });
  const numbers = [from.x ?? x, from.y ?? y, from.radius ?? 0, x, y, radius];
  return { kind: 'radial', numbers, stops: readStops('radialGradient', stops) };
}

/** A texture, repeated, to fill or stroke with. */
export function imagePattern(texture: Texture, options: PatternOptions = {}): Pattern {
  check('imagePattern: the texture', texture, aTexture);
  checkOptions('imagePattern', options, {
    repeat: oneOf('repeat', 'repeat-x', 'repeat-y', 'no-repeat'),
    x: aFiniteNumber,
    y: aFiniteNumber,
    scaleX: aboveZero,
    scaleY: aboveZero,
    rotation: aFiniteNumber,
  });
  const { repeat = 'repeat', x = 0, y = 0, scaleX = 1, scaleY = 1, rotation = 0 } = options;
  return { kind: 'pattern', texture, repeat, x, y, scaleX, scaleY, rotation };
}
