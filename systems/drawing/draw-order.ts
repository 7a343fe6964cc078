import { Transform } from '../../components/transform.js';
import type { Painter } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { SiblingSort } from './sibling-sort.js';

/** The order in which entities are placed and drawn. It is worked out again only when something has changed it. */
export class DrawOrder {
  /** Every entity that is drawn or has children, each after its parent, back to front. */
  readonly entities: Uint32Array;
  count = 0;
  /** Stretches of `entities` that one painter can draw at a go. */
  readonly runs = { count: 0, painter: [] as Painter[], from: [] as number[], to: [] as number[] };
  readonly #world: LiveWorld;
  readonly #transforms: Store;
  readonly #z: Int32Array;
  readonly #sortedZ: Int32Array;
  readonly #stack: Uint32Array;
  readonly #sort: SiblingSort;
  #version = -1;

  constructor(world: LiveWorld) {
    const length = world.entities.capacity + 1;
    this.#world = world;
    this.#transforms = world.catalogue.store(Transform);
    // Compared as bits, so that a NaN equals itself.
    this.#z = new Int32Array(world.columns(Transform).z.buffer);
    this.#sortedZ = new Int32Array(length);
    this.entities = new Uint32Array(length);
    this.#stack = new Uint32Array(length);
    this.#sort = new SiblingSort(length);
  }

  update(): void {
    let version = this.#world.entities.hierarchy.version + this.#transforms.version;
    for (const { store } of this.#world.drawing.painters) version += store.version;
    const reordered = this.#noteZ();
    if (version === this.#version && !reordered) return;
    this.#version = version;
    this.#walk();
  }

  /** Games write z straight into its column, so a change is found by comparing. */
  #noteZ(): boolean {
    const [z, sorted] = [this.#z, this.#sortedZ];
    const { end } = this.#transforms.table;
    let entity = 1;
    while (entity < end && z[entity] === sorted[entity]) entity++;
    if (entity < end) sorted.set(z.subarray(0, end));
    return entity < end;
  }

  #walk(): void {
    const { first } = this.#world.entities.hierarchy;
    this.count = this.runs.count = 0;
    for (let depth = this.#pushChildren(0, 0); depth > 0; ) {
      const entity = this.#stack[--depth];
      if (this.#addToRuns(entity) || first[entity]) this.entities[this.count++] = entity;
      if (first[entity]) depth = this.#pushChildren(entity, depth);
    }
  }

  /** Stacks a parent's children with the hindmost on top, and returns the new depth. */
  #pushChildren(parent: Entity, bottom: number): number {
    const { hierarchy, layer } = this.#world.entities;
    const { z } = this.#world.columns(Transform);
    const { present } = this.#transforms;
    const { keys } = this.#sort;
    const stack = this.#stack;
    let top = bottom;
    for (let child = hierarchy.first[parent]; child; child = hierarchy.next[child]) {
      stack[top++] = child;
      keys[child] = (present[child] && z[child]) || 0;
    }
    this.#sort.sort(stack, bottom, top);
    if (parent === 0 && this.#world.scenes.depth > 1) {
      // A pushed scene covers the one under it, whatever their z.
      for (let at = bottom; at < top; at++) keys[stack[at]] = layer[stack[at]];
      this.#sort.sort(stack, bottom, top);
    }
    for (let low = bottom, high = top - 1; low < high; low++, high--) {
      const lower = stack[low];
      stack[low] = stack[high];
      stack[high] = lower;
    }
    return top;
  }

  /** Returns whether the entity, which is about to take the next place, has anything to draw. */
  #addToRuns(entity: Entity): boolean {
    const { runs, count } = this;
    const { painters } = this.#world.drawing;
    let drawn = false;
    for (let index = 0; index < painters.length; index++) {
      if (!painters[index].store.present[entity]) continue;
      drawn = true;
      const last = runs.count - 1;
      if (last < 0 || runs.painter[last] !== painters[index] || runs.to[last] !== count) {
        runs.painter[runs.count] = painters[index];
        runs.from[runs.count++] = count;
      }
      runs.to[runs.count - 1] = count + 1;
    }
    return drawn;
  }
}
