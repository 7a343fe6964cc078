import type { Material } from '../../../engine/drawing/light-scene.js';

/** The records of one pass at which the material changes. The arrays are reused, so only `count` entries are valid. */
export class MaterialMarks {
  count = 0;
  readonly records: number[] = [];
  readonly materials: Material[] = [];

  get current(): Material {
    return this.count > 0 ? this.materials[this.count - 1] : null;
  }

  /** Gives a material to the records from `record` onwards. */
  set(record: number, material: Material): void {
    // A later mark covers no record: either nothing was drawn since, or the list has dropped an invisible group.
    while (this.count > 0 && this.records[this.count - 1] >= record) this.count--;
    if (material === this.current) return;
    this.records[this.count] = record;
    this.materials[this.count++] = material;
  }

  /** The index of the first mark after a record. */
  after(record: number): number {
    let index = this.count;
    while (index > 0 && this.records[index - 1] > record) index--;
    return index;
  }
}
