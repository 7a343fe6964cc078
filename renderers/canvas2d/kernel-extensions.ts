import { hexToBytes } from './load-kernel.js';
import { withSharedMemory } from './with-shared-memory.js';

/**
 * Instantiates extension kernels in the memory of the compositor's kernel. They are needed in mid-frame, so they are
 * compiled synchronously.
 */
export class KernelExtensions {
  readonly #memory: WebAssembly.Memory;
  readonly #loaded = new Map<string, object | undefined>();

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
  }

  /** Returns an extension's exports, or undefined if the browser refuses to compile it, as Chrome did before 115. */
  get<Exports extends object>(hex: string): Exports | undefined {
    if (!this.#loaded.has(hex)) this.#loaded.set(hex, this.#instantiate(hex));
    return this.#loaded.get(hex) as Exports | undefined;
  }

  #instantiate(hex: string): object | undefined {
    const memory = this.#memory;
    const isShared = Object.prototype.toString.call(memory.buffer) === '[object SharedArrayBuffer]';
    try {
      const module = new WebAssembly.Module(hexToBytes(isShared ? withSharedMemory(hex) : hex));
      return new WebAssembly.Instance(module, { env: { memory } }).exports;
    } catch {
      return undefined;
    }
  }
}
