import { describe } from '../../engine/describe.js';
import { aFiniteNumber, aList, anObject, aString, type Rule } from '../../engine/rules.js';

const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export type Parsed = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Parsed => anObject.accepts(value);

/** A number in quotes as that number, and anything else as it is. */
export function unquoted(value: unknown): unknown {
  return typeof value === 'string' && NUMBER.test(value) ? Number(value) : value;
}

export function throwInvalid(subject: string, value: unknown, expected: string): never {
  throw new SyntaxError(
    `${subject} is ${value === undefined ? 'missing' : describe(value)}, but it must be ${expected}`,
  );
}

/**
 * The values of an object in JSON, of an XML element's attributes, or of a line of text, with a place for errors to name.
 * A value with no fallback is required. Null counts as missing, and so does an empty string where a number belongs.
 */
export class Fields {
  readonly values: Parsed;

  /** `place` is as in `frame "run1"`, or '' for the top of a file. */
  constructor(
    readonly place: string,
    values: unknown,
  ) {
    this.values = isObject(values) ? values : throwInvalid(place || "the file's content", values, anObject.expects);
  }

  /** For a list whose values have their meaning by position. */
  static ofList(place: string, list: unknown, names: readonly string[]): Fields {
    if (!Array.isArray(list)) throwInvalid(place, list, `an array of ${names.join(', ')}`);
    return new Fields(place, Object.fromEntries(names.map((name, at) => [name, list[at]])));
  }

  get(name: string): unknown {
    return Object.hasOwn(this.values, name) ? (this.values[name] ?? undefined) : undefined;
  }

  has(name: string): boolean {
    return (this.get(name) ?? '') !== '';
  }

  subjectOf(name: string): string {
    return this.place ? `${this.place}: ${describe(name)}` : describe(name);
  }

  throwInvalid(name: string, expected: string): never {
    return throwInvalid(this.subjectOf(name), unquoted(this.get(name)), expected);
  }

  number(name: string, rule: Rule = aFiniteNumber, fallback?: number): number {
    const value = this.has(name) ? unquoted(this.get(name)) : fallback;
    return rule.accepts(value) ? (value as number) : this.throwInvalid(name, rule.expects);
  }

  optionalNumber(name: string, rule?: Rule): number | undefined {
    return this.has(name) ? this.number(name, rule) : undefined;
  }

  /** A name may have lost its quotes, so a number will do. */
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
  return typeof value === 'string' && /\S/.test(value) ? value.trim() : throwInvalid(subject, value, "a file's name");
}
