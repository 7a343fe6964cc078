import { describe } from './describe.js';

/** A validator for a value that a user gave. `expects` completes the sentence "it must be ...". */
export interface Rule {
  readonly expects: string;
  accepts(value: unknown): boolean;
  /** Explains what exactly is wrong with a rejected value. */
  explain?(value: unknown): string | undefined;
}

export const aBoolean: Rule = { expects: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const aString: Rule = { expects: 'a string', accepts: (value) => typeof value === 'string' };
export const aFunction: Rule = { expects: 'a function', accepts: (value) => typeof value === 'function' };
export const aList: Rule = { expects: 'an array', accepts: Array.isArray };
export const aFiniteNumber: Rule = { expects: 'a finite number', accepts: Number.isFinite };
export const anObject: Rule = {
  expects: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
};
export const aboveZero: Rule = {
  expects: 'a finite number above 0',
  accepts: (value) => Number.isFinite(value) && (value as number) > 0,
};
export const zeroOrMore: Rule = {
  expects: 'a finite number, 0 or more',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
};

export function aWholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): Rule {
  return {
    expects:
      max === Number.MAX_SAFE_INTEGER ? `a whole number, ${min} or more` : `a whole number from ${min} to ${max}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max,
  };
}

export function aNumberFrom(min: number, max: number): Rule {
  return {
    expects: `a number from ${min} to ${max}`,
    accepts: (value) => typeof value === 'number' && value >= min && value <= max,
  };
}

export function oneOf(...choices: readonly string[]): Rule {
  return {
    expects: `one of ${choices.map(describe).join(', ')}`,
    accepts: (value) => choices.includes(value as string),
  };
}

/** Throws a `TypeError` unless the rule accepts the value. The message starts with `subject`, such as `'blow: speed'`. */
export function check(subject: string, value: unknown, rule: Rule): void {
  if (rule.accepts(value)) return;
  const detail = rule.explain?.(value);
  throw new TypeError(`${subject} is ${describe(value)}, but it must be ${rule.expects}${detail ? `. ${detail}` : ''}`);
}

/** Checks each option that is given. An option that has no rule is reported as unknown. */
export function checkOptions(caller: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!anObject.accepts(options)) check(`${caller}: the options`, options, anObject);
  for (const name of Object.keys(options as object)) {
    const value = (options as Record<string, unknown>)[name];
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`${caller}: there is no option "${name}". The options are ${Object.keys(rules).join(', ')}`);
    }
    if (value !== undefined && !rules[name].accepts(value))
      check(`${caller}: the option "${name}"`, value, rules[name]);
  }
}

/** Checks that each value is a finite number. An error names the value by its key. */
export function checkNumbers(caller: string, values: Readonly<Record<string, unknown>>, rule = aFiniteNumber): void {
  for (const [name, value] of Object.entries(values))
    if (!rule.accepts(value)) check(`${caller}: ${name}`, value, rule);
}
