import { Texture } from '../drawing/texture.js';
import { aColor, type Color, readColor } from '../maths/color.js';
import { aboveZero, aFiniteNumber, check, checkNumbers, checkOptions, oneOf, type Rule, zeroOrMore } from '../rules.js';

/** The stops of a gradient: evenly spaced colours, or pairs of an offset from 0 to 1 and a colour. */
export type GradientStops = readonly (Color | readonly [offset: number, color: Color])[];

/** A colour gradient to fill or stroke a path with. Create one with `linearGradient` or `radialGradient`. */
export interface Gradient {
  readonly kind: 'linear' | 'radial';
  /** The arguments for a canvas's `createLinearGradient` or `createRadialGradient`. */
  readonly numbers: readonly number[];
  readonly stops: readonly { readonly offset: number; readonly color: number }[];
}

/** Options for `imagePattern`. */
export interface PatternOptions {
  /** The directions in which the image repeats. The default is `'repeat'`. */
  readonly repeat?: 'repeat' | 'repeat-x' | 'repeat-y' | 'no-repeat';
  /** The position of the image's top left corner, in the path's coordinates. */
  readonly x?: number;
  readonly y?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly rotation?: number;
}

/** A texture to fill or stroke a path with. Create one with `imagePattern`. */
export interface ImagePattern extends Required<PatternOptions> {
  readonly kind: 'pattern';
  readonly texture: Texture;
}

/** A colour, gradient or image pattern to fill or stroke a path with. */
export type Paint = Color | Gradient | ImagePattern;

export const aPaint: Rule = {
  ...aColor,
  expects: 'a colour, a gradient or an image pattern',
  accepts: (value) => aColor.accepts(value) || ['linear', 'radial', 'pattern'].includes((value as Gradient)?.kind),
};
export const aTexture: Rule = { expects: 'a texture', accepts: (value) => value instanceof Texture };
const aStopArray: Rule = {
  expects: 'an array of colours',
  accepts: (value) => Array.isArray(value) && value.length > 0,
};
const anOffset: Rule = { expects: 'from 0 to 1', accepts: (value) => zeroOrMore.accepts(value) && Number(value) <= 1 };

function readStops(caller: string, stops: GradientStops): Gradient['stops'] {
  check(`${caller}: the stops`, stops, aStopArray);
  return stops.map((stop, index) => {
    const [offset, color] = Array.isArray(stop) ? stop : [index / Math.max(1, stops.length - 1), stop];
    check(`${caller}: the offset of stops[${index}]`, offset, anOffset);
    check(`${caller}: stops[${index}]`, color, aColor);
    return { offset, color: readColor(color) as number };
  });
}

/** Creates a linear gradient between two points, given in the path's coordinates. */
export function linearGradient(x0: number, y0: number, x1: number, y1: number, stops: GradientStops): Gradient {
  checkNumbers('linearGradient', { x0, y0, x1, y1 });
  return { kind: 'linear', numbers: [x0, y0, x1, y1], stops: readStops('linearGradient', stops) };
}

/**
 * Creates a radial gradient that ends at the given circle. It starts at that circle's centre, or at the circle `from`.
 */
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

/** Creates a paint that repeats a texture, for a path's fill or stroke. */
export function imagePattern(texture: Texture, options: PatternOptions = {}): ImagePattern {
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
