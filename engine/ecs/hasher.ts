import { Asset } from '../asset.js';

/** A 64-bit running hash. It tells worlds apart; it is no defence against forgery. */
export class Hasher {
  #low = 0x243f6a88;
  #high = 0x13198a2e;
  readonly #bytes = new DataView(new ArrayBuffer(8));

  word(word: number): void {
    const low = Math.imul(this.#low ^ word, 0x9e3779b1);
    const high = Math.imul(this.#high + word, 0x85ebca6b);
    this.#low = ((low ^ (low >>> 15)) + high) | 0;
    this.#high = high ^ (high >>> 13);
  }

  number(value: number): void {
    // Engines and processors give NaN different bits.
    if (Number.isNaN(value)) this.#bytes.setBigInt64(0, -1n);
    else this.#bytes.setFloat64(0, value + 0);
    this.word(this.#bytes.getInt32(0));
    this.word(this.#bytes.getInt32(4));
  }

  text(text: string): void {
    this.word(text.length);
    for (let index = 0; index < text.length; index++) this.word(text.charCodeAt(index));
  }

  /** Numbers and strings count by value and assets by key. Other objects all count alike. */
  value(value: unknown): void {
    if (typeof value === 'number') this.number(value);
    else if (value instanceof Asset) this.text(value.key);
    else if (typeof value === 'object' || typeof value === 'function') this.word(0);
    else this.text(String(value));
  }

  /** Sixteen hexadecimal digits. */
  digest(): string {
    this.word(0);
    this.word(0);
    return [this.#high, this.#low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
