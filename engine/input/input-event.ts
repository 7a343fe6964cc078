import { aBoolean, aboveZero, aFiniteNumber, anObject, aWholeNumber, check, oneOf, type Rule } from '../rules.js';
import { aButton, MOST_GAMEPADS, STICKS } from './names.js';

/** A fact about the host. These are the only way in which one reaches a step, and they survive JSON. */
export type GameInput =
  | { readonly type: 'button'; readonly name: string; readonly down: boolean; readonly gamepad?: number }
  | { readonly type: 'stick'; readonly name: string; readonly value: number; readonly gamepad?: number }
  | { readonly type: 'pointer'; readonly x: number; readonly y: number }
  | { readonly type: 'viewport'; readonly width: number; readonly height: number };

/** An input, with the `world.tick` of the step that saw it. */
export interface StampedInput {
  readonly tick: number;
  readonly input: GameInput;
}

export function checkInput(input: GameInput): void {
  const gamepad = aWholeNumber(0, MOST_GAMEPADS - 1);
  const shapes: Record<GameInput['type'], Record<string, Rule>> = {
    button: { name: aButton, down: aBoolean, gamepad },
    stick: { name: oneOf(...STICKS), value: aFiniteNumber, gamepad },
    pointer: { x: aFiniteNumber, y: aFiniteNumber },
    viewport: { width: aboveZero, height: aboveZero },
  };
  check('the input', input, anObject);
  check("the input's type", input.type, oneOf(...Object.keys(shapes)));
  const values: Record<string, unknown> = input;
  for (const [field, rule] of Object.entries(shapes[input.type])) {
    if (field !== 'gamepad' || values[field] !== undefined) check(`the ${input.type}'s ${field}`, values[field], rule);
  }
}
