import { Asset } from '../asset.js';
import type { NumberColumn } from './table.js';

/** The data that represents a value in `world.hash()`. Bytes may be any typed array, and are hashed bit for bit. */
export type HashInput = number | string | ArrayBufferView;

/** Adds a plugin's state to `world.hash()` piece by piece, without copying it. */
export interface StateHasher {
  /** Adds a 32-bit integer. */
  word(word: number): void;
  number(value: number): void;
  text(text: string): void;
  /** Adds the first `count` elements. */
  numbers(array: Float32Array | Int32Array | Uint32Array | Uint8Array, count: number): void;
}

/**
 * The mask for all bits of a 32-bit float except its sign, and the bits of infinity. Any greater magnitude is a NaN.
 */
const MAGNITUDE_BITS = 0x7fffffff;
const INFINITY = 0x7f800000;

/** A 64-bit incremental hash. It detects differences between worlds, but it is not cryptographic. */
export class Hasher implements StateHasher {
  #low = 0x243f6a88;
  #high = 0x13198a2e;
  #bytes: DataView | undefined;
  readonly #assetKeys: WeakMap<object, string> | undefined;

  /** `assetKeys` has the keys of the assets that plugins have loaded, which need not extend `Asset`. */
  constructor(assetKeys?: WeakMap<object, string>) {
    this.#assetKeys = assetKeys;
  }

  word(word: number): void {
    const low = Math.imul(this.#low ^ word, 0x9e3779b1);
    const high = Math.imul(this.#high + word, 0x85ebca6b);
    this.#low = ((low ^ (low >>> 15)) + high) | 0;
    this.#high = high ^ (high >>> 13);
  }

  number(value: number): void {
    this.#bytes ??= new DataView(new ArrayBuffer(8));
    // JavaScript engines and CPUs give NaN different bits.
    if (Number.isNaN(value)) this.#bytes.setBigInt64(0, -1n);
    else this.#bytes.setFloat64(0, value + 0);
    this.word(this.#bytes.getInt32(0));
    this.word(this.#bytes.getInt32(4));
  }

  /** Adds the first `end` integers or 32-bit floats, except those whose mark is 0. */
  numbers(column: Exclude<NumberColumn, Float64Array>, end: number, marks?: Uint8Array): void {
    const isFloat = column instanceof Float32Array;
    const words = column instanceof Uint8Array ? column : new Int32Array(column.buffer, column.byteOffset, end);
    // This is `word` inlined, which keeps its state in registers.
    let [low, high] = [this.#low | 0, this.#high | 0];
    for (let index = 0; index < end; index++) {
      if (marks !== undefined && marks[index] === 0) continue;
      let word = words[index];
      if (isFloat && (word & MAGNITUDE_BITS) > INFINITY) word = -1;
      else if (isFloat && word === ~MAGNITUDE_BITS) word = 0;
      low = Math.imul(low ^ word, 0x9e3779b1);
      high = Math.imul((high + word) | 0, 0x85ebca6b);
      low = ((low ^ (low >>> 15)) + high) | 0;
      high ^= high >>> 13;
    }
    this.#low = low;
    this.#high = high;
  }

  /** Adds a column of any values in the same way. A long string or key that many rows share is read once. */
  values(column: ArrayLike<unknown>, end: number, marks: Uint8Array): void {
    const digests = new Map<unknown, number>();
    for (let index = 0; index < end; index++) {
      if (marks[index] === 0) continue;
      const value = column[index];
      if (typeof value === 'number') this.number(value);
      else if (typeof value !== 'string' && !(value instanceof Asset)) this.value(value);
      else this.word(digests.get(value) ?? Hasher.#digestOf(value, digests));
    }
  }

  static #digestOf(value: unknown, digests: Map<unknown, number>): number {
    const own = new Hasher();
    own.value(value);
    digests.set(value, own.#low);
    return own.#low;
  }

  text(text: string): void {
    this.word(text.length);
    for (let index = 0; index < text.length; index++) this.word(text.charCodeAt(index));
  }

  /** Numbers and strings are hashed by value, and assets by key. All other objects hash as equal. */
  value(value: unknown): void {
    const key = value instanceof Asset ? value.key : this.#assetKeys?.get(value as object);
    if (typeof value === 'number') this.number(value);
    else if (key !== undefined) this.text(key);
    else if (typeof value === 'object' || typeof value === 'function') this.word(0);
    else this.text(String(value));
  }

  /** Returns the hash as sixteen hexadecimal digits. */
  digest(): string {
    this.word(0);
    this.word(0);
    return [this.#high, this.#low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
