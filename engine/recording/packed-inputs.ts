import { BEFORE_SETUP, checkInput, type GameInput, type StampedInput } from '../input/input-event.js';
import { aList, aWholeNumber, check, oneOf } from '../rules.js';

/** The order in which each type's values are stored. It is part of the format. */
const FIELDS: Readonly<Record<GameInput['type'], readonly string[]>> = {
  button: ['name', 'down', 'gamepad', 'pointer'],
  stick: ['name', 'value', 'gamepad'],
  pointer: ['x', 'y', 'pointer', 'touch'],
  leave: ['pointer'],
  cancel: ['pointer'],
  wheel: ['deltaX', 'deltaY'],
  typed: ['text'],
  activate: ['entity'],
  viewport: ['width', 'height'],
  motion: ['reduced'],
  text: ['key', 'x', 'y', 'width', 'height', 'lines'],
  fonts: [],
  stored: ['key', 'text'],
  set: ['component', 'values', 'entity', 'nonFinite'],
};

export function packInputs(inputs: readonly StampedInput[]): unknown[][] {
  return inputs.map(({ tick, input }, index) => {
    const values = FIELDS[input.type].map((field) => (input as Record<string, unknown>)[field] ?? null);
    while (values.at(-1) === null) values.pop();
    return [tick - (inputs[index - 1]?.tick ?? BEFORE_SETUP), input.type, ...values];
  });
}

/** Decodes one entry of a recording's `inputs`. It throws if the entry is not a valid input. */
export function unpackInput(packed: unknown, lastTick: number): StampedInput {
  check('it', packed, aList);
  const [tickDelta, type, ...values] = packed as [number, GameInput['type'], ...unknown[]];
  check('its tick delta', tickDelta, aWholeNumber(0));
  check('its type', type, oneOf(...Object.keys(FIELDS)));
  const given = FIELDS[type]
    .map((field, index) => [field, values[index]])
    .filter(([, value]) => (value ?? null) !== null);
  const input = { type, ...Object.fromEntries(given) };
  checkInput(input);
  return { tick: lastTick + tickDelta, input };
}
