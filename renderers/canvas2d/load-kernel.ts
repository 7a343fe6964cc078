/** The exports of `kernel/index.ts`, and the kernel's memory. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly base: WebAssembly.Global;
  fill(start: number, byte: number, length: number, rows: number, stride: number): void;
  countBands(width: number, height: number): number;
  drawPart(part: number, ...job: number[]): void;
  /** Draws all the bands together with a worker. Returns false without drawing if there are too few quads to gain. */
  drawInParallel?(job: readonly number[], bands: number, quads: number): boolean;
  fillBehind(start: number, color: number, length: number, rows: number, stride: number): void;
  premultiply(start: number, count: number, undo: boolean): void;
}

export const hexToBytes = (hex: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));

/** Rejects where WebAssembly or its SIMD is missing, or the page's content security policy forbids it. */
export async function loadKernel(hex: string): Promise<Kernel> {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { instance } = await WebAssembly.instantiate(hexToBytes(hex), { env: { memory } });
  return { ...instance.exports, memory } as unknown as Kernel;
}
