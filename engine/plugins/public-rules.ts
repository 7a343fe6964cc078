import { Texture } from '../drawing/texture.js';
import { aBitMask } from '../ecs/fields.js';
import { aColor } from '../maths/color.js';
import {
  aBoolean,
  aboveZero,
  aFiniteNumber,
  aFunction,
  aList,
  aNumberFrom,
  anObject,
  aString,
  aWholeNumber,
  oneOf,
  type Rule,
  zeroOrMore,
} from '../rules.js';

/** Ready-made rules for `check`, `checkOptions` and `withRule`, so that a plugin's errors read like the engine's. */
export const rules = {
  boolean: aBoolean,
  string: aString,
  function: aFunction,
  array: aList,
  object: anObject,
  finite: aFiniteNumber,
  positive: aboveZero,
  nonNegative: zeroOrMore,
  /** 32 flags, as a signed or an unsigned integer. */
  bitMask: aBitMask,
  color: aColor,
  texture: {
    expects: "a texture, such as one of the scene's image assets",
    accepts: (value) => value instanceof Texture,
  } as Rule,
  /** Both ends are included, here and in `range`. */
  integer: aWholeNumber as (min: number, max?: number) => Rule,
  range: aNumberFrom as (min: number, max: number) => Rule,
  oneOf: oneOf as (...choices: readonly string[]) => Rule,
  orNull: ({ expects, accepts }: Rule): Rule => ({
    expects: `${expects}, or null`,
    accepts: (value) => value === null || accepts(value),
  }),
} as const;
