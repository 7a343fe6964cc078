import { describe } from '../../engine/describe.js';
import { aFiniteNumber, aList, anObject, aString, type Rule } from '../../engine/rules.js';

const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export type Parsed = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Parsed => anObject.accepts(value);

/** Converts a numeric string to a number, and returns any other value unchanged. */
export function coerceNumber(value: unknown): unknown {
  return typeof value === 'string' && NUMBER.test(value) ? Number(value) : value;
}

export function throwInvalid(subject: string, value: unknown, expected: string): never {
  throw new SyntaxError(
    `${subject} is ${value === undefined ? 'missing' : describe(value)}, but it must be ${expected}`,
  );
}

/**
 * Reads and validates the values of a JSON object, an XML element's attributes, or a line of text. Errors name the
 * location. A value without a fallback is required. Null counts as missing, and so does an empty string where a number
 * is expected.
 */
export class Fields {
  readonly values: Parsed;

  /** `location` is a phrase such as `frame "run1"`, or '' for the root of a file. */
  constructor(
    readonly location: string,
    values: unknown,
  ) {
    this.values = isObject(values) ? values : throwInvalid(location || "the file's content", values, anObject.expects);
  }

  /** Wraps a tuple, and gives each position a name. */
  static ofList(location: string, list: unknown, names: readonly string[]): Fields {
    if (!Array.isArray(list)) throwInvalid(location, list, `an array of ${names.join(', ')}`);
    return new Fields(location, Object.fromEntries(names.map((name, index) => [name, list[index]])));
  }

  get(name: string): unknown {
    return Object.hasOwn(this.values, name) ? (this.values[name] ?? undefined) : undefined;
  }

  has(name: string): boolean {
    return (this.get(name) ?? '') !== '';
  }

  subjectOf(name: string): string {
    return this.location ? `${this.location}: ${describe(name)}` : describe(name);
  }

  throwInvalid(name: string, expected: string): never {
    return throwInvalid(this.subjectOf(name), coerceNumber(this.get(name)), expected);
  }

  number(name: string, rule: Rule = aFiniteNumber, fallback?: number): number {
    const value = this.has(name) ? coerceNumber(this.get(name)) : fallback;
    return rule.accepts(value) ? (value as number) : this.throwInvalid(name, rule.expects);
  }

  optionalNumber(name: string, rule?: Rule): number | undefined {
    return this.has(name) ? this.number(name, rule) : undefined;
  }

  /** Also accepts a number, because a numeric name may have been written without quotes. */
  text(name: string, fallback?: string): string {
    const value = this.get(name) ?? fallback;
    return typeof value === 'string' || typeof value === 'number'
      ? `${value}`
      : this.throwInvalid(name, aString.expects);
  }

  fileName(name: string): string {
    return fileNameOf(this.subjectOf(name), this.get(name));
  }

  flag(name: string, fallback = false): boolean {
    const value = this.has(name) ? this.get(name) : fallback;
    const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
    return /^(true|false|0|1)$/.test(word) ? word === 'true' || word === '1' : this.throwInvalid(name, 'true or false');
  }

  list(name: string, fallback?: readonly unknown[]): readonly unknown[] {
    const value = this.get(name) ?? fallback;
    return Array.isArray(value) ? value : this.throwInvalid(name, aList.expects);
  }

  /** Some tools write an empty object as `[]`. */
  fields(name: string, fallback?: Parsed): Fields {
    const value = this.get(name);
    const isEmpty = value === undefined || (Array.isArray(value) && value.length === 0);
    return new Fields(this.subjectOf(name), isEmpty ? (fallback ?? value) : value);
  }
}

export function fileNameOf(subject: string, value: unknown): string {
  return typeof value === 'string' && /\S/.test(value) ? value.trim() : throwInvalid(subject, value, 'a file name');
}
