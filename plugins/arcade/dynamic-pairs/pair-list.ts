import type { Entity } from '../../../core.js';
import { grown } from '../ensure-capacity.js';

/** Pairs of dynamic bodies that may meet in this step. */
export class PairList {
  count = 0;
  ones = new Uint32Array(32);
  others = new Uint32Array(32);
  /** 1 for a pair whose contact has been reported. */
  hasMet = new Uint8Array(32);

  clear(room: number): void {
    this.count = 0;
    this.ones = grown(this.ones, room);
    this.others = grown(this.others, room);
    this.hasMet = grown(this.hasMet, room).fill(0, 0, room);
  }

  add(one: Entity, other: Entity): void {
    this.ones[this.count] = one;
    this.others[this.count++] = other;
  }
}
