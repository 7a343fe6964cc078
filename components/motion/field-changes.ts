// Checks the values that a link is given, and turns each into a plan for moving one field.

import { describe } from '../../engine/describe.js';
import { type AnyComponent, checkComponent, fieldIndex, storedValue } from '../../engine/ecs/component.js';
import { readColor } from '../../engine/maths/color.js';
import { FULL_TURN } from '../../engine/maths/trigonometry.js';
import { aFiniteNumber, check, type Rule } from '../../engine/rules.js';
import { ColorInterpolator, DiscreteInterpolator, type Interpolator, NumberInterpolator } from './interpolators.js';
import { ObjectTarget } from './object-target.js';
import { addToNumbersInText, TextInterpolator } from './text-interpolator.js';

const NUMERIC = ['f32', 'f64', 'i32', 'u32', 'u8'];

export type TweenMethod = 'to' | 'from' | 'by' | 'set';

/** What one link does to one field. */
export interface FieldChange {
  readonly name: string;
  /** Whether it has a start of its own, which is shown at once if nothing moves the field before it. */
  readonly hasExplicitStart: boolean;
  createInterpolator(present: unknown): Interpolator;
}

/** Reads one value of a link, for a component or for some objects. */
export type ChangeParser = (caller: string, verb: TweenMethod, name: string, value: unknown) => FieldChange;

/** An angle that is reached by the short way round. `shortWay` makes one. */
export class ShortWay {
  readonly radians: number;

  /** @internal */
  constructor(radians: number) {
    this.radians = radians;
  }
}

/** Marks an angle in a tween's `to` or `from`, so that it turns by half a turn at most. */
export function shortWay(radians: number): ShortWay {
  check('shortWay: the angle', radians, aFiniteNumber);
  return new ShortWay(radians);
}

function changeOf<Value>(
  name: string,
  verb: TweenMethod,
  value: Value,
  between: (from: Value, to: Value) => Interpolator,
): FieldChange {
  const hasExplicitStart = verb === 'from';
  return {
    name,
    hasExplicitStart,
    createInterpolator: (present) =>
      hasExplicitStart ? between(value, present as Value) : between(present as Value, value),
  };
}

const switchBetween = (from: unknown, to: unknown): Interpolator => new DiscreteInterpolator(from, to);
const blendColors = (from: number, to: number): Interpolator => new ColorInterpolator(from, to);
const slide = (from: number, to: number): Interpolator => new NumberInterpolator(from, to);
const slideBy = (from: number, amount: number): Interpolator => new NumberInterpolator(from, from + amount);
// The start is moved by whole turns, so that the end is exactly the angle that was asked for.
const turn = (from: number, to: number): Interpolator =>
  new NumberInterpolator(from + FULL_TURN * Math.round((to - from) / FULL_TURN), to);

function numberChange(subject: string, verb: TweenMethod, name: string, value: unknown): FieldChange {
  if (value instanceof ShortWay && verb !== 'by') return changeOf(name, verb, value.radians, turn);
  check(subject, value, aFiniteNumber);
  return changeOf(name, verb, value as number, verb === 'by' ? slideBy : slide);
}

export function componentChangeParser(component: AnyComponent): ChangeParser {
  checkComponent(component);
  const { schema } = component;
  return (caller, verb, name, value) => {
    const field = fieldIndex(schema, name);
    const { kind } = schema.fields[field];
    const title = `${schema.name}.${name}`;
    if (verb === 'set') return changeOf(name, verb, storedValue(schema, field, value), switchBetween);
    if (kind === 'color' && verb !== 'by')
      return changeOf(name, verb, storedValue(schema, field, value) as number, blendColors);
    if (kind === 'color') throw new TypeError(`${caller}: ${title} is a colour, which cannot be added to. Use to`);
    if (!NUMERIC.includes(kind)) throw new TypeError(`${title} cannot be tweened: it is a ${kind} field. Use set`);
    const change = numberChange(`${caller}: ${title}`, verb, name, value);
    if (verb !== 'by' && !(value instanceof ShortWay)) storedValue(schema, field, value);
    return change;
  };
}

const aGoal: Rule = {
  expects: 'a finite number or a string',
  accepts: (value) => Number.isFinite(value) || typeof value === 'string' || value instanceof ShortWay,
};

/** How a property moves is told by what it holds when its link begins: a number, or text. */
function planProperty(caller: string, verb: TweenMethod, name: string, value: unknown, present: unknown): Interpolator {
  if (typeof present === 'number') {
    const color = verb === 'by' || typeof value !== 'string' ? undefined : readColor(value);
    const change =
      color === undefined
        ? numberChange(`${caller}: ${name}`, verb, name, value)
        : changeOf(name, verb, color, blendColors);
    return change.createInterpolator(present);
  }
  if (typeof present !== 'string')
    throw new TypeError(`"${name}" cannot be tweened: it holds ${describe(present)}, not a number or text. Use set`);
  if (value instanceof ShortWay) throw new TypeError(`${caller}: shortWay needs a number, but "${name}" holds text`);
  const goal = verb === 'by' ? addToNumbersInText(present, String(value)) : String(value);
  return changeOf(name, verb, goal, (from, to) => new TextInterpolator(name, from, to)).createInterpolator(present);
}

export function objectChangeParser(objects: readonly object[]): ChangeParser {
  const targets = objects.map((object) => new ObjectTarget(object));
  const touched = new Set<string>();
  return (caller, verb, name, value) => {
    if (verb !== 'set') check(`${caller}: ${name}`, value, aGoal);
    const createInterpolator = (present: unknown): Interpolator =>
      verb === 'set' ? new DiscreteInterpolator(present, value) : planProperty(caller, verb, name, value, present);
    for (const target of targets) {
      const slot = target.accessor(name);
      // Tried now where it can be, so that a mistake is thrown from the line that made it.
      if (!touched.has(name)) createInterpolator(slot.read());
    }
    touched.add(name);
    return { name, hasExplicitStart: verb === 'from', createInterpolator };
  };
}
