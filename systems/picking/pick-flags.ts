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

// What an entity is to the pointer. All but the last are handed down to its children.
export const PASSED_OVER = 1;
export const INTERACTIVE = 2;
const WHOLE = 4;
/** It has a hit area, so its children are passed over. */
export const HAS_AREA = 8;
/** Like `WHOLE`, but a button inside it is still a target of its own. */
const IN_BUTTON = 16;
/** Its scene lies under another. */
export const COVERED = 32;

/** Works out what entities are to the pointer, as a pick comes to them. */
export class PickFlags {
  /** What a hit on each entity counts as a hit on. */
  readonly targets: Uint32Array;
  readonly #world: InternalWorld;
  readonly #transforms: Columns<typeof Transform.fields>;
  readonly #hasTransform: Uint8Array;
  readonly #flags: Uint8Array;
  readonly #knownIn: Float64Array;
  readonly #unknown: Entity[] = [];
  #isPickable: Uint8Array | undefined;
  #isButton: Uint8Array | undefined;
  #isDraggable: Uint8Array | undefined;
  #isMask: Uint8Array | undefined;
  #marks: Uint8Array | undefined;
  #round = 0;

  constructor(world: InternalWorld) {
    const length = world.entities.capacity + 1;
    this.targets = new Uint32Array(length);
    this.#world = world;
    this.#transforms = world.columns(Transform);
    this.#hasTransform = world.registry.store(Transform).present;
    this.#flags = new Uint8Array(length);
    this.#knownIn = new Float64Array(length);
  }

  begin(pass: RenderPass | undefined): void {
    this.#marks = pass?.marks;
    const { registry } = this.#world;
    this.#knownIn[0] = ++this.#round;
    this.#isPickable = registry.find(Pickable)?.present;
    this.#isButton = registry.find(Button)?.present;
    this.#isDraggable = registry.find(Draggable)?.present;
    this.#isMask = registry.find(Mask)?.present;
  }

  flagsOf(entity: Entity): number {
    const { parent } = this.#world.entities.hierarchy;
    let count = 0;
    for (let link = entity; this.#knownIn[link] !== this.#round; link = parent[link]) this.#unknown[count++] = link;
    while (count > 0) this.#classify(this.#unknown[--count]);
    return this.#flags[entity];
  }

  #classify(entity: Entity): void {
    const world = this.#world;
    const { visible, alpha } = this.#transforms;
    const parent = world.entities.hierarchy.parent[entity];
    const above = this.#flags[parent];
    let flags = above & HAS_AREA ? PASSED_OVER : above & ~COVERED;
    const isHidden = this.#hasTransform[entity] && !(visible[entity] && alpha[entity] > 0);
    if (isHidden || this.#isMask?.[entity] || this.#marks?.[entity] === EXCLUDED) flags |= PASSED_OVER;
    if (!world.isActive(entity)) flags |= COVERED;
    if (this.#isButton?.[entity]) flags |= INTERACTIVE | IN_BUTTON;
    if (this.#isDraggable?.[entity] || (world.entities.ownership.first[entity] && this.#listens(entity)))
      flags |= INTERACTIVE;
    if (this.#isPickable?.[entity]) {
      const { mode, area } = world.columns(Pickable);
      flags |= INTERACTIVE | (mode[entity] === 'none' ? PASSED_OVER : mode[entity] === 'whole' ? WHOLE : 0);
      if (area[entity]) flags |= HAS_AREA;
    }
    this.#flags[entity] = flags;
    this.targets[entity] =
      above & WHOLE || (above & IN_BUTTON && !this.#isButton?.[entity]) ? this.targets[parent] : entity;
    this.#knownIn[entity] = this.#round;
  }

  #listens(entity: Entity): boolean {
    const world = this.#world;
    const { first, next } = world.entities.ownership;
    for (let row = first[entity]; row; row = next[row]) {
      if (world.registry.has(row, Listener) && world.columns(Listener).isPointerEvent[row]) return true;
    }
    return false;
  }
}
