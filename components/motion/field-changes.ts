// Validates the values given to a tween's `to`, `from`, `by` or `set`, and turns each value into a `FieldChange`.

import { describe } from '../../engine/describe.js';
import { type AnyComponent, checkComponent, fieldIndex, storedValue } from '../../engine/ecs/component.js';
import { readColor } from '../../engine/maths/color.js';
import { FULL_TURN } from '../../engine/maths/trigonometry.js';
import { aFiniteNumber, check, type Rule } from '../../engine/rules.js';
import { ColorInterpolator, DiscreteInterpolator, type Interpolator, NumberInterpolator } from './interpolators.js';
import { ObjectTarget } from './object-target.js';
import { addToNumbersInText, TextInterpolator } from './text-interpolator.js';

const NUMERIC_KINDS = ['f32', 'f64', 'i32', 'u32', 'u8'];

export type TweenMethod = 'to' | 'from' | 'by' | 'set';

/** What one segment of a tween does to one field. */
export interface FieldChange {
  readonly name: string;
  /** True for `from` and `along`. The start value is applied immediately, unless an earlier segment moves the field. */
  readonly hasExplicitStart: boolean;
  /** Creates the interpolator, given the value that the field has when the segment starts. */
  createInterpolator(current: unknown): Interpolator;
}

/** Validates one value of a segment and returns its change. `caller` is the method's name, for error messages. */
export type ChangeParser = (caller: string, method: TweenMethod, name: string, value: unknown) => FieldChange;

/** A target angle that a tween reaches by the shortest rotation. Create one with `shortWay`. */
export class ShortWay {
  readonly radians: number;

  /** @internal */
  constructor(radians: number) {
    this.radians = radians;
  }
}

/**
 * Wraps an angle, in radians, for a tween's `to` or `from`. The tween then rotates in the shorter direction, by at most
 * half a turn.
 */
export function shortWay(radians: number): ShortWay {
  check('shortWay: the angle', radians, aFiniteNumber);
  return new ShortWay(radians);
}

function changeOf<Value>(
  name: string,
  method: TweenMethod,
  value: Value,
  create: (from: Value, to: Value) => Interpolator,
): FieldChange {
  const hasExplicitStart = method === 'from';
  return {
    name,
    hasExplicitStart,
    createInterpolator: (current) =>
      hasExplicitStart ? create(value, current as Value) : create(current as Value, value),
  };
}

const createDiscrete = (from: unknown, to: unknown): Interpolator => new DiscreteInterpolator(from, to);
const createColor = (from: number, to: number): Interpolator => new ColorInterpolator(from, to);
const createNumber = (from: number, to: number): Interpolator => new NumberInterpolator(from, to);
const createRelative = (from: number, amount: number): Interpolator => new NumberInterpolator(from, from + amount);
// The start is shifted by whole turns, so that the tween ends on exactly the requested angle.
const createShortestAngle = (from: number, to: number): Interpolator =>
  new NumberInterpolator(from + FULL_TURN * Math.round((to - from) / FULL_TURN), to);

function numberChange(subject: string, method: TweenMethod, name: string, value: unknown): FieldChange {
  if (value instanceof ShortWay && method !== 'by') return changeOf(name, method, value.radians, createShortestAngle);
  check(subject, value, aFiniteNumber);
  return changeOf(name, method, value as number, method === 'by' ? createRelative : createNumber);
}

export function componentChangeParser(component: AnyComponent): ChangeParser {
  checkComponent(component);
  const { schema } = component;
  return (caller, method, name, value) => {
    const field = fieldIndex(schema, name);
    const { kind } = schema.fields[field];
    const fieldName = `${schema.name}.${name}`;
    if (method === 'set') return changeOf(name, method, storedValue(schema, field, value), createDiscrete);
    if (kind === 'color' && method !== 'by')
      return changeOf(name, method, storedValue(schema, field, value) as number, createColor);
    if (kind === 'color')
      throw new TypeError(`${caller}: ${fieldName} is a colour, which cannot be added to. Use to() instead`);
    if (!NUMERIC_KINDS.includes(kind))
      throw new TypeError(`${fieldName} cannot be tweened: it is a ${kind} field. Use set() instead`);
    const change = numberChange(`${caller}: ${fieldName}`, method, name, value);
    if (method !== 'by' && !(value instanceof ShortWay)) storedValue(schema, field, value);
    return change;
  };
}

const aTargetValue: Rule = {
  expects: 'a finite number or a string',
  accepts: (value) => Number.isFinite(value) || typeof value === 'string' || value instanceof ShortWay,
};

/** Chooses the interpolator by the type of the property's value when the segment starts: a number or a string. */
function createPropertyInterpolator(
  caller: string,
  method: TweenMethod,
  name: string,
  value: unknown,
  current: unknown,
): Interpolator {
  if (typeof current === 'number') {
    const color = method === 'by' || typeof value !== 'string' ? undefined : readColor(value);
    const change =
      color === undefined
        ? numberChange(`${caller}: ${name}`, method, name, value)
        : changeOf(name, method, color, createColor);
    return change.createInterpolator(current);
  }
  if (typeof current !== 'string')
    throw new TypeError(
      `"${name}" cannot be tweened: it holds ${describe(current)}, not a number or text. Use set() instead`,
    );
  if (value instanceof ShortWay) throw new TypeError(`${caller}: shortWay needs a number, but "${name}" holds text`);
  const targetText = method === 'by' ? addToNumbersInText(current, String(value)) : String(value);
  return changeOf(name, method, targetText, (from, to) => new TextInterpolator(name, from, to)).createInterpolator(
    current,
  );
}

export function objectChangeParser(objects: readonly object[]): ChangeParser {
  const targets = objects.map((object) => new ObjectTarget(object));
  const checkedNames = new Set<string>();
  return (caller, method, name, value) => {
    if (method !== 'set') check(`${caller}: ${name}`, value, aTargetValue);
    const createInterpolator = (current: unknown): Interpolator =>
      method === 'set'
        ? new DiscreteInterpolator(current, value)
        : createPropertyInterpolator(caller, method, name, value, current);
    for (const target of targets) {
      const accessor = target.accessor(name);
      // Try the first change of each property immediately, so that an error is thrown from the line that caused it.
      if (!checkedNames.has(name)) createInterpolator(accessor.read());
    }
    checkedNames.add(name);
    return { name, hasExplicitStart: method === 'from', createInterpolator };
  };
}
