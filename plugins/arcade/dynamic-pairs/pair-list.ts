import type { Entity } from '../../../core.js';
import { ensureCapacity } from '../ensure-capacity.js';

/** The pairs of solid dynamic bodies that may collide in this step. */
export class PairList {
  count = 0;
  firsts = new Uint32Array(32);
  seconds = new Uint32Array(32);
  /** 1 for a pair whose contact has been reported. */
  isReported = new Uint8Array(32);

  clear(capacity: number): void {
    this.count = 0;
    this.firsts = ensureCapacity(this.firsts, capacity);
    this.seconds = ensureCapacity(this.seconds, capacity);
    this.isReported = ensureCapacity(this.isReported, capacity).fill(0, 0, capacity);
  }

  add(one: Entity, other: Entity): void {
    this.firsts[this.count] = one;
    this.seconds[this.count++] = other;
  }
}
