import { check, type Rule } from '../rules.js';
import type { Hasher } from './hasher.js';

const aHashInput: Rule = {
  expects: 'a number, a string or a typed array',
  accepts: (value) => typeof value === 'number' || typeof value === 'string' || ArrayBuffer.isView(value),
};

/** Adds what a user's `hash` function returned. `subject` names that function in an error. */
export function addHashInput(hasher: Hasher, value: unknown, subject: string): void {
  check(subject, value, aHashInput);
  if (!ArrayBuffer.isView(value)) hasher.value(value);
  else {
    hasher.word(value.byteLength);
    // Floats are read as numbers, because the bits of NaN differ between hosts.
    if (value instanceof Float32Array || value instanceof Float64Array) for (const item of value) hasher.number(item);
    else hasher.numbers(new Uint8Array(value.buffer, value.byteOffset, value.byteLength), value.byteLength);
  }
}
