import { Transform } from '../../components/transform.js';
import type { RunPainter } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { SiblingSort } from './sibling-sort.js';

/** Flags a stack entry that closes an effect. The other bits hold the entity's index in the draw order. */
const CLOSING = 1 << 30;
/** The largest 32-bit float. Only masks sort above it. */
const MAX_Z = 3.4028234e38;

/**
 * The order in which entities are transformed and drawn. It is rebuilt only when something that affects it has changed.
 */
export class DrawOrder {
  /** Every entity that is drawn or has children, each after its parent, back to front. */
  readonly entities: Uint32Array;
  count = 0;
  /** The ranges of `entities` that one painter can draw in one call. */
  readonly runs = { count: 0, painter: [] as RunPainter[], from: [] as number[], to: [] as number[] };
  /** 1 for each entity that is drawn as one image together with its descendants. */
  readonly isGroup: Uint8Array;
  hasGroups = false;
  readonly #world: InternalWorld;
  readonly #transforms: Store;
  readonly #z: Int32Array;
  readonly #sortedZ: Int32Array;
  readonly #stack: Uint32Array;
  readonly #sort: SiblingSort;
  #version = -1;
  #painters: unknown;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#transforms = world.registry.store(Transform);
    // Compared as bits, so that a NaN equals itself.
    this.#z = new Int32Array(world.columns(Transform).z.buffer);
    this.#sortedZ = world.entities.createArray(Int32Array);
    this.entities = world.entities.createArray(Uint32Array);
    this.isGroup = world.entities.createArray(Uint8Array);
    this.#stack = world.entities.createArray(Uint32Array);
    this.#sort = new SiblingSort(world.entities);
  }

  /** With a root, it orders only that entity and its descendants. */
  update(root: Entity = 0): void {
    const { entities, drawing } = this.#world;
    let version = entities.hierarchy.version + this.#transforms.version + (drawing.effects?.version ?? 0);
    version += drawing.renderTextures?.version ?? 0;
    for (const { store } of drawing.painters) version += store.version;
    const reordered = this.#detectZChange();
    if (version === this.#version && drawing.painters === this.#painters && !reordered && root === 0) return;
    this.#painters = drawing.painters;
    this.#version = root === 0 ? version : -1;
    this.#walk(root);
  }

  /** Games write z directly into its column, so changes are detected by comparing it with a copy. */
  #detectZChange(): boolean {
    const [z, sorted] = [this.#z, this.#sortedZ];
    const { end } = this.#transforms.table;
    let entity = 1;
    while (entity < end && z[entity] === sorted[entity]) entity++;
    if (entity < end) sorted.set(z.subarray(0, end));
    return entity < end;
  }

  #walk(root: Entity): void {
    const { first } = this.#world.entities.hierarchy;
    const { effects } = this.#world.drawing;
    const stack = this.#stack;
    this.count = this.runs.count = 0;
    this.hasGroups = false;
    stack[0] = root;
    for (let depth = root ? 1 : this.#pushChildren(0, 0); depth > 0; ) {
      const entity = stack[--depth];
      if (effects && entity >= CLOSING) {
        this.#addRun(effects.close, entity - CLOSING);
        continue;
      }
      const isGroup = effects?.isGroup(entity) === true;
      const isBlended = effects?.isBlended(entity) === true;
      // An entity without children is blended within its painter's run, so that thousands of sparks stay in one run.
      const isWrapped = isGroup || (isBlended && first[entity] !== 0);
      this.isGroup[entity] = isGroup ? 1 : 0;
      this.hasGroups ||= isGroup;
      if (effects && isWrapped) {
        this.#addRun(effects.open, this.count);
        stack[depth++] = CLOSING + this.count;
      }
      if (this.#addToRuns(entity, isBlended && !isWrapped) || first[entity] || isWrapped)
        this.entities[this.count++] = entity;
      if (first[entity]) depth = this.#pushChildren(entity, depth);
    }
  }

  /** Pushes a parent's children on the stack, with the backmost on top, and returns the new depth. */
  #pushChildren(parent: Entity, bottom: number): number {
    const { hierarchy, sceneDepth } = this.#world.entities;
    const { z } = this.#world.columns(Transform);
    const { present } = this.#transforms;
    const { effects, renderTextures } = this.#world.drawing;
    const { keys } = this.#sort;
    const stack = this.#stack;
    let top = bottom;
    for (let child = hierarchy.first[parent]; child; child = hierarchy.next[child]) {
      if (renderTextures?.isOffScreen(child)) continue;
      stack[top++] = child;
      // A mask acts on what was drawn before it, so it comes last.
      keys[child] = effects?.isMask(child) ? Infinity : Math.min((present[child] && z[child]) || 0, MAX_Z);
    }
    this.#sort.sort(stack, bottom, top);
    if (parent === 0 && this.#world.scenes.depth > 1) {
      // A pushed scene covers the one under it, whatever their z.
      for (let at = bottom; at < top; at++) keys[stack[at]] = sceneDepth[stack[at]];
      this.#sort.sort(stack, bottom, top);
    }
    for (let low = bottom, high = top - 1; low < high; low++, high--) {
      const lower = stack[low];
      stack[low] = stack[high];
      stack[high] = lower;
    }
    return top;
  }

  /** Adds the entity at the next index of the order to its painters' runs. Returns whether it has anything to draw. */
  #addToRuns(entity: Entity, isBlended: boolean): boolean {
    const { runs, count } = this;
    const { painters, effects } = this.#world.drawing;
    let drawn = false;
    for (let index = 0; index < painters.length; index++) {
      if (!painters[index].store.present[entity]) continue;
      drawn = true;
      const last = runs.count - 1;
      const painter = effects && isBlended ? effects.blending(painters[index]) : painters[index];
      if (last >= 0 && runs.painter[last] === painter && runs.to[last] === count) runs.to[last]++;
      else this.#addRun(painter, count);
    }
    return drawn;
  }

  #addRun(painter: RunPainter, from: number): void {
    const { runs } = this;
    runs.painter[runs.count] = painter;
    runs.from[runs.count] = from;
    runs.to[runs.count++] = from + 1;
  }
}
