import { Mask } from '../../components/effects/mask.js';
import { Button } from '../../components/events/button.js';
import { Draggable } from '../../components/events/draggable.js';
import { Listener } from '../../components/events/listener.js';
import { Pickable } from '../../components/events/pickable.js';
import { Transform } from '../../components/transform.js';
import { EXCLUDED, type RenderPass } from '../../engine/drawing/camera-passes.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

// Flags that say how picking treats an entity. Children inherit them, except for HAS_AREA and COVERED.
export const SKIPPED = 1;
export const INTERACTIVE = 2;
const SINGLE_TARGET = 4;
/** The entity has a hit area, so its children are skipped. */
export const HAS_AREA = 8;
/** Like `SINGLE_TARGET`, except that a nested button is still a separate target. */
const IN_BUTTON = 16;
/** The entity's scene is covered by another scene. */
export const COVERED = 32;

/** Computes each entity's picking flags on demand, and caches them until the next `begin`. */
export class PickFlags {
  /** For each entity, the event target that a hit on it reports: the entity itself or an ancestor. */
  readonly targets: Uint32Array;
  readonly #world: InternalWorld;
  readonly #transforms: Columns<typeof Transform.fields>;
  readonly #hasTransform: Uint8Array;
  readonly #flags: Uint8Array;
  readonly #computedInGeneration: Float64Array;
  readonly #pending: Entity[] = [];
  #isPickable: Uint8Array | undefined;
  #isButton: Uint8Array | undefined;
  #isDraggable: Uint8Array | undefined;
  #isMask: Uint8Array | undefined;
  #marks: Uint8Array | undefined;
  #generation = 0;

  constructor(world: InternalWorld) {
    this.targets = world.entities.createArray(Uint32Array);
    this.#world = world;
    this.#transforms = world.columns(Transform);
    this.#hasTransform = world.registry.store(Transform).present;
    this.#flags = world.entities.createArray(Uint8Array);
    this.#computedInGeneration = world.entities.createArray(Float64Array);
  }

  begin(pass: RenderPass | undefined): void {
    this.#marks = pass?.marks;
    const { registry } = this.#world;
    this.#computedInGeneration[0] = ++this.#generation;
    this.#isPickable = registry.find(Pickable)?.present;
    this.#isButton = registry.find(Button)?.present;
    this.#isDraggable = registry.find(Draggable)?.present;
    this.#isMask = registry.find(Mask)?.present;
  }

  flagsOf(entity: Entity): number {
    const { parent } = this.#world.entities.hierarchy;
    let count = 0;
    for (let ancestor = entity; this.#computedInGeneration[ancestor] !== this.#generation; ancestor = parent[ancestor])
      this.#pending[count++] = ancestor;
    while (count > 0) this.#classify(this.#pending[--count]);
    return this.#flags[entity];
  }

  #classify(entity: Entity): void {
    const world = this.#world;
    const { visible, alpha } = this.#transforms;
    const parent = world.entities.hierarchy.parent[entity];
    const parentFlags = this.#flags[parent];
    let flags = parentFlags & HAS_AREA ? SKIPPED : parentFlags & ~COVERED;
    const isHidden = this.#hasTransform[entity] && !(visible[entity] && alpha[entity] > 0);
    if (isHidden || this.#isMask?.[entity] || this.#marks?.[entity] === EXCLUDED) flags |= SKIPPED;
    if (!world.isActive(entity)) flags |= COVERED;
    if (this.#isButton?.[entity]) flags |= INTERACTIVE | IN_BUTTON;
    if (this.#isDraggable?.[entity] || (world.entities.ownership.first[entity] && this.#hasPointerListener(entity)))
      flags |= INTERACTIVE;
    if (this.#isPickable?.[entity]) {
      const { mode, area } = world.columns(Pickable);
      flags |= INTERACTIVE | (mode[entity] === 'none' ? SKIPPED : mode[entity] === 'whole' ? SINGLE_TARGET : 0);
      if (area[entity]) flags |= HAS_AREA;
    }
    this.#flags[entity] = flags;
    this.targets[entity] =
      parentFlags & SINGLE_TARGET || (parentFlags & IN_BUTTON && !this.#isButton?.[entity])
        ? this.targets[parent]
        : entity;
    this.#computedInGeneration[entity] = this.#generation;
  }

  #hasPointerListener(entity: Entity): boolean {
    const world = this.#world;
    const { first, next } = world.entities.ownership;
    for (let row = first[entity]; row; row = next[row]) {
      if (world.registry.has(row, Listener) && world.columns(Listener).isPointerEvent[row]) return true;
    }
    return false;
  }
}
