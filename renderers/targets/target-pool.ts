/** The pool keeps released memory up to this many texels of four bytes, or else up to `MIN_POOLED` blocks. */
export const MAX_POOLED_TEXELS = 1 << 22;
export const MIN_POOLED = 3;
const MAX_POOLED = 64;
const MIN_STEP = 16;

/** A block of memory that can hold any image up to its size. */
export interface TargetMemory {
  readonly width: number;
  readonly height: number;
}

/** Rounds up to one of eight steps per doubling, so that a group whose size keeps changing fits the same block. */
function roundUp(size: number): number {
  const step = Math.max(MIN_STEP, 2 ** (28 - Math.clz32(size)));
  return Math.ceil(size / step) * step;
}

/** Reuses the memory of released render targets. The least recently released blocks are freed first. */
export class TargetPool<Memory extends TargetMemory> {
  /** The total size of the blocks that are not in use. */
  texels = 0;
  readonly #create: (width: number, height: number) => Memory | undefined;
  readonly #destroy: (memory: Memory) => void;
  readonly #idle: Memory[] = [];

  constructor(create: (width: number, height: number) => Memory | undefined, destroy: (memory: Memory) => void) {
    this.#create = create;
    this.#destroy = destroy;
  }

  /** Returns a block of at least this size, and of at most one and a half times the area that a new block would have. */
  take(width: number, height: number): Memory | undefined {
    const [newWidth, newHeight] = [roundUp(width), roundUp(height)];
    for (let index = this.#idle.length - 1; index >= 0; index--) {
      const memory = this.#idle[index];
      const area = memory.width * memory.height;
      if (memory.width < width || memory.height < height || area > 1.5 * newWidth * newHeight) continue;
      this.#idle.splice(index, 1);
      this.texels -= area;
      return memory;
    }
    return this.#create(newWidth, newHeight);
  }

  giveBack(memory: Memory): void {
    const idle = this.#idle;
    idle.push(memory);
    this.texels += memory.width * memory.height;
    while (idle.length > MAX_POOLED || (this.texels > MAX_POOLED_TEXELS && idle.length > MIN_POOLED)) {
      const oldest = idle.shift() as Memory;
      this.texels -= oldest.width * oldest.height;
      this.#destroy(oldest);
    }
  }

  clear(): void {
    for (const memory of this.#idle.splice(0)) this.#destroy(memory);
    this.texels = 0;
  }
}
