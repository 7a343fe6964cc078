import type { Field, FieldKind } from '../../../../engine/ecs/fields.js';

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** In a number such as 1,000 the comma could be a decimal point or a thousands separator. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const HEXADECIMAL = /^0x[\da-f]+$/i;
const NOT_FINITE = /^(?:nan|([+-]?)inf(?:inity)?)$/i;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** The fewest digits that give this 32-bit float, so that 0.1 is not shown as 0.10000000149011612. */
function shortest(value: number): string {
  for (let digits = 1; digits < 10; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(value);
}

function describeObject(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  const { key, kind } = value as { key?: unknown; kind?: unknown };
  if (typeof kind === 'string' && !key) return kind;
  return typeof key === 'string' && key ? key : `{ ${Object.keys(value).slice(0, 6).join(', ') || '…'} }`;
}

/** Formats a value for display in its field. */
export function formatValue(kind: FieldKind, value: unknown): string {
  if (kind === 'ref') return describeObject(value);
  if (typeof value !== 'number') return String(value);
  if (kind === 'color') return `#${hex(value & 0xffffff, 6)}${value >>> 24 ? hex(255 - (value >>> 24), 2) : ''}`;
  return kind === 'f32' ? shortest(value) : String(value);
}

/** Parses typed text into a value, which the field's rule then validates. Throws if a numeric field is given something else. */
export function parseValue(kind: FieldKind, typed: string, fieldName: string): number | string {
  if (kind === 'string') return typed;
  const text = typed.trim();
  if (kind === 'color') return HEXADECIMAL.test(text) ? Number(text) : text;
  const special = (kind === 'f32' || kind === 'f64') && NOT_FINITE.exec(text);
  if (special) return special[1] === undefined ? Number.NaN : Number(`${special[1]}Infinity`);
  const digits = kind === 'entity' ? text.replace(/^#/, '') : text;
  if (AMBIGUOUS.test(digits) || !(DECIMAL.test(digits) || HEXADECIMAL.test(digits)))
    throw new Error(`${fieldName} is ${text ? `"${text}"` : 'empty'}, but it must be a number, such as 1200 or -0.5`);
  const value = Number(digits.replace(',', '.'));
  if (!Number.isFinite(kind === 'f32' ? Math.fround(value) : value))
    throw new Error(`${fieldName} cannot hold ${text}`);
  // A recording is JSON, which has no -0.
  return value + 0;
}

/** The allowed strings of an enumerated field. They are parsed from the description of its rule, which is the only place that lists them. */
export function choicesOf({ kind, rule }: Field): string[] | undefined {
  if (kind !== 'string' || !rule.expects.startsWith('one of ')) return undefined;
  return [...rule.expects.matchAll(/"([^"]*)"/g)].map(([, word]) => word).filter(rule.accepts);
}
