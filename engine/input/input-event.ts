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
 * A fact about the host. These are the only way in which one reaches a step, and they survive JSON.
 * `pointer` is 0, or left out, for the mouse, the pen or the first finger. Other fingers count from 1.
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
  /** The pointer has left the game, or the system has taken it away in mid-press. */
  | { readonly type: 'leave' | 'cancel'; readonly pointer?: number }
  | { readonly type: 'wheel'; readonly deltaX: number; readonly deltaY: number }
  /** What a key stands for on the player's own keyboard layout. */
  | { readonly type: 'typed'; readonly text: string }
  /** A button has been worked by the keyboard or a screen reader. */
  | { readonly type: 'activate'; readonly entity: number }
  | { readonly type: 'viewport'; readonly width: number; readonly height: number }
  | { readonly type: 'motion'; readonly reduced: boolean }
  /** The size of a text that a step asked for, and the arrival of a font, which outdates all such sizes. */
  | ({ readonly type: 'text'; readonly key: string } & TextSize)
  | { readonly type: 'fonts' }
  /** What a save held when it was first read, or after another page changed it. */
  | { readonly type: 'stored'; readonly key: string; readonly text: string }
  /** The page changes a component, by its name: an entity's, or else the world's single record. */
  | {
      readonly type: 'set';
      readonly component: string;
      readonly values: Readonly<Record<string, number | string | boolean>>;
      readonly entity?: number;
    };

export const BEFORE_SETUP = -1;

/** An input, with the `world.tick` of the step that saw it. What the first scene's `setup` saw has -1. */
export interface StampedInput {
  readonly tick: number;
  readonly input: GameInput;
}

const OPTIONAL = ['gamepad', 'pointer', 'touch'];

const aPlainRecord: Rule = {
  expects: 'an object of finite numbers, strings and booleans',
  accepts: (values) =>
    anObject.accepts(values) &&
    Object.values(values as object).every((value) => Number.isFinite(value) || /string|boolean/.test(typeof value)),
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
  set: { component: aString, values: aPlainRecord, entity: anEntity },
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
