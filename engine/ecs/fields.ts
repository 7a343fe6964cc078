import { aColor, type Color, readColor } from '../maths/color.js';
import { aFunction, aString, aWholeNumber, checkOptions, oneOf, type Rule } from '../rules.js';
import { addHashInput } from './add-hash-input.js';
import { copyDefault } from './copy-default.js';
import type { Entities } from './entities.js';
import type { Hasher, HashInput } from './hasher.js';
import { ReferenceIndex } from './reference-index.js';
import type { Store } from './store.js';

/** An index from 1 into every column. 0 means no entity. */
export type Entity = number;

export type FieldKind = 'f32' | 'f64' | 'i32' | 'u32' | 'u8' | 'bool' | 'color' | 'entity' | 'string' | 'ref';

/** One field of a component: its type and its default. */
export interface Field<Value = unknown, Column = unknown, Given = Value> {
  /** @internal */
  readonly kind: FieldKind;
  readonly initial: unknown;
  /** @internal */
  readonly rule: Rule;
  /** @internal Whether an explicit `undefined` is an error, as it is for a misspelt asset name. If not, it means the default. */
  readonly rejectsUndefined?: boolean;
  /** @internal Hashes the marked rows of a column, where the default way will not do. `name` is for errors. */
  readonly hash?: (hasher: Hasher, column: readonly unknown[], marks: Uint8Array, name: string) => void;
  /** @internal Makes a world's own copy of the default. */
  readonly copyDefault?: (value: unknown) => unknown;
  /** @internal Gives a new store an index of this field. A game that has no such field does not bundle the index. */
  readonly addIndex?: (store: Store, field: number, entities: Entities) => void;
  /**
   * Never set at run time. It carries the types of the value that is read, the column, and the value that may be given.
   */
  readonly types?: { value: Value; column: Column; given: Given };
}

const aNumber: Rule = { expects: 'a number', accepts: (value) => typeof value === 'number' };
const aFlag: Rule = {
  expects: 'true or false',
  accepts: (value) => typeof value === 'boolean' || value === 0 || value === 1,
};
const anEntity: Rule = { expects: 'an entity, or 0 for none', accepts: (value) => value === (value as number) >>> 0 };
const anything: Rule = { expects: 'anything', accepts: () => true };

/** A 32-bit float, precise to about seven digits. */
export function f32(initial = 0): Field<number, Float32Array> {
  return { kind: 'f32', initial, rule: aNumber };
}

/** A 64-bit float, like a JavaScript number. */
export function f64(initial = 0): Field<number, Float64Array> {
  return { kind: 'f64', initial, rule: aNumber };
}

/** An integer from -2,147,483,648 to 2,147,483,647. */
export function i32(initial = 0): Field<number, Int32Array> {
  return { kind: 'i32', initial, rule: aWholeNumber(-0x80000000, 0x7fffffff) };
}

/** An integer from 0 to 4,294,967,295. */
export function u32(initial = 0): Field<number, Uint32Array> {
  return { kind: 'u32', initial, rule: aWholeNumber(0, 0xffffffff) };
}

/** Accepts negative numbers too, because masks such as `~WALLS` and `1 << 31` are negative in JavaScript. */
export const aBitMask: Rule = /* @__PURE__ */ aWholeNumber(-0x80000000, 0xffffffff);

/** A mask of 32 bits. */
export function bits(initial: number): Field<number, Uint32Array> {
  return { kind: 'u32', initial, rule: aBitMask };
}

/** An integer from 0 to 255. */
export function u8(initial = 0): Field<number, Uint8Array> {
  return { kind: 'u8', initial, rule: aWholeNumber(0, 255) };
}

/** True or false. Its column holds 1 or 0. */
export function bool(initial = false): Field<boolean, Uint8Array> {
  return { kind: 'bool', initial, rule: aFlag };
}

/** A colour, given as a number or as CSS text. It reads back as a number. */
export function color(initial: Color = 0xffffff): Field<number, Uint32Array, Color> {
  return { kind: 'color', initial, rule: aColor };
}

function addReferenceIndex(store: Store, field: number, entities: Entities): void {
  store.indexes.push(new ReferenceIndex(store, field, entities));
}

/**
 * Another entity. It becomes 0 when that entity is despawned. Once a game has taken this field's column from
 * `world.columns`, that costs one pass over the component's entities for each call of `despawn`.
 */
export function entity(initial: 0 = 0): Field<Entity, Uint32Array> {
  return { kind: 'entity', initial, rule: anEntity, addIndex: addReferenceIndex };
}

/** A string. Give a type, as in `string<'idle' | 'run'>('idle')`, to narrow it. */
export function string<Text extends string = string>(initial = '' as NoInfer<Text>): Field<Text, Text[]> {
  return { kind: 'string', initial, rule: aString };
}

/** An enumeration of strings. The first is the default. */
export function choice<Word extends string>(...words: Word[]): Field<Word, Word[]> {
  return { kind: 'string', initial: words[0], rule: oneOf(...words) };
}

/** Options for `ref`. */
export interface RefOptions<Value> {
  /**
   * Returns the data that represents a value in `world.hash()`. Without it, all objects except assets hash as equal.
   */
  readonly hash?: (value: Value) => HashInput;
}

/**
 * Any JavaScript value. Snapshots share it, so replace the value instead of changing it in place.
 * Each world has its own copy of a default that is a plain array or object.
 */
export function ref<Value>(initial: Value, options: RefOptions<NoInfer<Value>> = {}): Field<Value, Value[]> {
  checkOptions('ref', options, { hash: aFunction });
  const { hash } = options;
  const field: Field<Value, Value[]> = { kind: 'ref', initial, rule: anything, copyDefault };
  if (!hash) return field;
  return {
    ...field,
    hash(hasher, column, marks, name) {
      const subject = `the hash of ${name}`;
      for (let row = 0; row < column.length; row++)
        if (marks[row]) addHashInput(hasher, hash(column[row] as Value), subject);
    },
  };
}

/**
 * The same field, but `spawn`, `add` and `set` accept only what the rule accepts.
 * With `rejectsUndefined`, an explicit `undefined` is an error and not the default.
 */
export function withRule<Kind extends Field>(field: Kind, rule: Rule, rejectsUndefined = false): Kind {
  return { ...field, rule, rejectsUndefined };
}

/** A `ref` that takes null or an instance of one class. */
export function refTo<Value>(
  type: abstract new (...parameters: never[]) => Value,
  expects: string,
): Field<Value | null, (Value | null)[]> {
  const accepts = (value: unknown): boolean => value === null || value instanceof type;
  return { kind: 'ref', initial: null, rule: { expects, accepts }, rejectsUndefined: true };
}

/** Converts a value that has passed its field's rule to the form that the column stores. */
export function toStored(kind: FieldKind, value: unknown): unknown {
  return kind === 'color' ? readColor(value) : kind === 'bool' ? Number(value) : value;
}
