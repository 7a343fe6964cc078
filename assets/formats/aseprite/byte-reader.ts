import { viewOf } from '../bytes.js';

/** Reads little-endian values in order from one part of a file. Its errors name that part and its offset. */
export class ByteReader {
  readonly #view: DataView;
  #offset: number;

  constructor(
    private readonly file: Uint8Array,
    private readonly name: string,
    private readonly start = 0,
    private readonly end = file.length,
  ) {
    this.#view = viewOf(file);
    this.#offset = start;
  }

  get location(): string {
    return `${this.name} at byte ${this.start}`;
  }

  get remaining(): number {
    return this.end - this.#offset;
  }

  fail(reason: string): never {
    throw new SyntaxError(`${this.location}: ${reason}`);
  }

  /** Returns the offset of the first skipped byte. */
  skip(count: number): number {
    if (count > this.remaining) this.fail('it ends too early, so the file is cut off or damaged');
    this.#offset += count;
    return this.#offset - count;
  }

  uint8(): number {
    return this.#view.getUint8(this.skip(1));
  }

  uint16(): number {
    return this.#view.getUint16(this.skip(2), true);
  }

  int16(): number {
    return this.#view.getInt16(this.skip(2), true);
  }

  uint32(): number {
    return this.#view.getUint32(this.skip(4), true);
  }

  int32(): number {
    return this.#view.getInt32(this.skip(4), true);
  }

  bytes(count: number): Uint8Array {
    return this.file.subarray(this.skip(count), this.#offset);
  }

  text(): string {
    return new TextDecoder().decode(this.bytes(this.uint16()));
  }

  /** Reads a frame or a chunk. It starts with a size that includes the size's own four bytes. */
  block(name: string): ByteReader {
    const start = this.#offset;
    const rest = new ByteReader(this.file, name, start, this.end);
    const size = rest.uint32();
    if (size < 6) rest.fail(`its size is ${size} bytes, but it must be at least 6`);
    rest.skip(size - 4);
    this.skip(size);
    const block = new ByteReader(this.file, name, start, start + size);
    block.skip(4);
    return block;
  }
}
