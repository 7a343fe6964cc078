import {
  aBoolean,
  aboveZero,
  aFiniteNumber,
  anObject,
  aString,
  aWholeNumber,
  check,
  oneOf,
  type Rule,
  zeroOrMore,
} from '../rules.js';
import type { TextSize } from '../text/block.js';
import { aButton, MAX_GAMEPADS, MAX_POINTERS, STICKS } from './names.js';

/**
 * An input event. Inputs are the only way for information from the host to reach a step, and they are JSON-safe.
 * `pointer` is 0, or omitted, for the mouse, the pen or the first finger. Other fingers count from 1.
 */
export type GameInput =
  | {
      readonly type: 'button';
      readonly name: string;
      readonly down: boolean;
      readonly gamepad?: number;
      readonly pointer?: number;
    }
  | { readonly type: 'stick'; readonly name: string; readonly value: number; readonly gamepad?: number }
  | {
      readonly type: 'pointer';
      readonly x: number;
      readonly y: number;
      readonly pointer?: number;
      readonly touch?: boolean;
    }
  /** The pointer has left the game, or the system has cancelled it during a press. */
  | { readonly type: 'leave' | 'cancel'; readonly pointer?: number }
  | { readonly type: 'wheel'; readonly deltaX: number; readonly deltaY: number }
  /** The text that a key types in the player's keyboard layout. */
  | { readonly type: 'typed'; readonly text: string }
  /** A `Button` has been activated by the keyboard or a screen reader. */
  | { readonly type: 'activate'; readonly entity: number }
  | { readonly type: 'viewport'; readonly width: number; readonly height: number }
  | { readonly type: 'motion'; readonly reduced: boolean }
  /**
   * `text` gives the size of a text that a step measured. `fonts` says that a font has loaded, which invalidates all
   * those sizes.
   */
  | ({ readonly type: 'text'; readonly key: string } & TextSize)
  | { readonly type: 'fonts' }
  /** The stored text of a save when it was first read, or after another page changed it. */
  | { readonly type: 'stored'; readonly key: string; readonly text: string }
  /** Changes the fields of the component with this name: on `entity`, or on the singleton if no entity is given. */
  | {
      readonly type: 'set';
      readonly component: string;
      readonly values: Readonly<Record<string, number | string | boolean>>;
      /** More fields, whose numbers JSON cannot hold. */
      readonly nonFinite?: Readonly<Record<string, 'NaN' | 'Infinity' | '-Infinity'>>;
      readonly entity?: number;
    };

export const BEFORE_SETUP = -1;

/**
 * An input, with the `world.tick` of the step that received it. Input before the first scene's `setup` has the tick -1.
 */
export interface StampedInput {
  readonly tick: number;
  readonly input: GameInput;
}

const OPTIONAL = ['gamepad', 'pointer', 'touch', 'nonFinite'];

const aPlainRecord: Rule = {
  expects: 'an object of finite numbers, strings and booleans',
  accepts: (values) =>
    anObject.accepts(values) &&
    Object.values(values as object).every((value) => Number.isFinite(value) || /string|boolean/.test(typeof value)),
};

const aNonFiniteRecord: Rule = {
  expects: 'an object of the strings "NaN", "Infinity" and "-Infinity"',
  accepts: (values) =>
    anObject.accepts(values) &&
    Object.values(values as object).every((value) => ['NaN', 'Infinity', '-Infinity'].includes(value)),
};

const gamepad = /* @__PURE__ */ aWholeNumber(0, MAX_GAMEPADS - 1);
const pointer = /* @__PURE__ */ aWholeNumber(0, MAX_POINTERS - 1);
const anEntity = /* @__PURE__ */ aWholeNumber(1);
const x = aFiniteNumber;
const y = aFiniteNumber;
const SHAPES: Readonly<Record<GameInput['type'], Readonly<Record<string, Rule>>>> = {
  button: { name: aButton, down: aBoolean, gamepad, pointer },
  stick: { name: /* @__PURE__ */ oneOf(...STICKS), value: aFiniteNumber, gamepad },
  pointer: { x, y, pointer, touch: aBoolean },
  leave: { pointer },
  cancel: { pointer },
  wheel: { deltaX: aFiniteNumber, deltaY: aFiniteNumber },
  typed: { text: aString },
  activate: { entity: anEntity },
  viewport: { width: aboveZero, height: aboveZero },
  motion: { reduced: aBoolean },
  text: { key: aString, x, y, width: zeroOrMore, height: zeroOrMore, lines: /* @__PURE__ */ aWholeNumber(0) },
  fonts: {},
  stored: { key: aString, text: aString },
  set: { component: aString, values: aPlainRecord, nonFinite: aNonFiniteRecord, entity: anEntity },
};

export function checkInput(input: GameInput): void {
  check('the input', input, anObject);
  const { type } = input;
  if (typeof type !== 'string' || !Object.hasOwn(SHAPES, type))
    check("the input's type", type, oneOf(...Object.keys(SHAPES)));
  for (const [field, rule] of Object.entries(SHAPES[type])) {
    const value = (input as Record<string, unknown>)[field];
    const isOptional = OPTIONAL.includes(field) || (type === 'set' && field === 'entity');
    if (!rule.accepts(value) && !(isOptional && value === undefined)) check(`the ${type}'s ${field}`, value, rule);
  }
}
