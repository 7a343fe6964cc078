import { KERNEL_HEX } from './kernel.generated.js';

/** What `kernel/index.ts` exports. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly base: WebAssembly.Global;
  clear(start: number, bytes: number): void;
  drawQuads(
    frame: number,
    marks: number,
    width: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
    quads: number,
    count: number,
    textures: number,
    inFront: boolean,
  ): void;
  fillBehind(start: number, count: number, color: number): void;
  premultiply(start: number, count: number, undo: boolean): void;
}

/** Rejects where WebAssembly or its SIMD is missing, or the page's content security policy forbids it. */
export async function loadKernel(): Promise<Kernel> {
  const bytes = Uint8Array.from(KERNEL_HEX.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const { instance } = await WebAssembly.instantiate(bytes);
  return instance.exports as unknown as Kernel;
}
