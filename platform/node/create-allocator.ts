// Typed arrays that take physical memory only where they are written.
//
// `new Float32Array(n)` calls `calloc`. That is free on fresh pages, but it writes zeros over a block that the C library
// reuses, which makes all of the block resident. So a process that replaces its games would pay for their whole
// capacity. Here a block comes from `malloc`, and only the parts that are not zero already are cleared.
import { Buffer } from 'node:buffer';
import type { Allocate } from '../../engine/ecs/entities.js';

/** Below this size there is little to save. From the upper size on, glibc maps fresh pages for a block. */
const [MIN_BYTES, MAX_BYTES] = [2 ** 14, 2 ** 25];
/** Blocks are compared with zeros in large parts, and a part that differs is compared again in small ones. */
const [LARGE_PART, SMALL_PART] = [2 ** 16, 2 ** 9];
/** The allocator gives up once its reading has made this many bytes resident. */
const MAX_READ_COST = 2 ** 22;

/** Fills a block with zeros, and writes only near the bytes that were not zero. */
export function clearWhereDirty(block: Buffer, zeros: Buffer): void {
  const isDirty = (start: number, size: number): boolean => {
    const end = Math.min(start + size, block.length);
    return start < end && block.compare(zeros, 0, end - start, start, end) !== 0;
  };
  for (let large = 0; large < block.length; large += LARGE_PART) {
    if (!isDirty(large, LARGE_PART)) continue;
    for (let small = large; small < large + LARGE_PART; small += SMALL_PART)
      if (isDirty(small, SMALL_PART)) block.fill(0, small, Math.min(small + SMALL_PART, block.length));
  }
}

/**
 * Creates the allocator of one game. Linux shows one shared page of zeros to a process that reads an untouched page.
 * Other systems give it a page of its own, so there the reading saves nothing and the allocator stops it.
 */
export function createAllocator(): Allocate {
  const zeros = Buffer.alloc(LARGE_PART);
  let readCost = process.platform === 'linux' ? 0 : Infinity;
  return <List>(type: new (length: number) => List, length: number): List => {
    const typed = type as unknown as { BYTES_PER_ELEMENT: number; new (buffer: ArrayBufferLike): List };
    const bytes = length * typed.BYTES_PER_ELEMENT;
    if (!(Number.isInteger(length) && bytes >= MIN_BYTES && bytes < MAX_BYTES && readCost < MAX_READ_COST))
      return new type(length);
    const block = Buffer.allocUnsafeSlow(bytes);
    // A sandbox that emulates Linux may lack the shared page too.
    const before = residentBytes();
    clearWhereDirty(block, zeros);
    if (residentBytes() - before > bytes / 2) readCost += bytes;
    return new typed(block.buffer);
  };
}

function residentBytes(): number {
  try {
    return process.memoryUsage.rss();
  } catch {
    // It reads /proc, which a container may not have.
    return 0;
  }
}
