import { Mask } from '../../components/effects/mask.js';
import { Button } from '../../components/events/button.js';
import { Draggable } from '../../components/events/draggable.js';
import { Listener } from '../../components/events/listener.js';
import { Pickable } from '../../components/events/pickable.js';
import { Transform } from '../../components/transform.js';
import type { Ordering } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { createSolidTest } from './hit-masks.js';
import { LocalPoints } from './local-points.js';

// What an entity is to the pointer. Each of these is handed down to its children.
const PASSED_OVER = 1;
const INTERACTIVE = 2;
const WHOLE = 4;
/** It has a hit area, so its children are passed over. */
const HAS_AREA = 8;

/** Finds what lies under a point, by arithmetic alone. It never reads a canvas. */
export class Picker {
  readonly #world: LiveWorld;
  readonly #points: LocalPoints;
  readonly #isSolid = createSolidTest();
  readonly #flags: Uint8Array;
  /** What a hit on each entity counts as a hit on. */
  readonly #targets: Uint32Array;

  constructor(world: LiveWorld) {
    this.#world = world;
    this.#points = new LocalPoints(world);
    this.#flags = new Uint8Array(world.entities.capacity + 1);
    this.#targets = new Uint32Array(world.entities.capacity + 1);
  }

  /** The frontmost target, or 0. Given a list, it goes on and adds every one to that. */
  pick(x: number, y: number, onlyInteractive: boolean, all?: Entity[]): Entity {
    const order = this.#world.drawing.stage?.order();
    if (!order) return 0;
    const { entities, count } = order;
    const wanted = onlyInteractive ? INTERACTIVE : 0;
    this.#classify(order);
    this.#points.begin(x, y);
    for (let index = count - 1; index >= 0; index--) {
      const entity = entities[index];
      if ((this.#flags[entity] & (PASSED_OVER | wanted)) !== wanted) continue;
      const isHit = this.#flags[entity] & HAS_AREA ? this.#isInArea(entity) : this.#isDrawnThere(entity);
      if (!isHit || this.#isMaskedOut(entity)) continue;
      const target = this.#targets[entity];
      if (!all) return target;
      if (all.at(-1) !== target) all.push(target);
    }
    return all?.[0] ?? 0;
  }

  #classify({ entities, count }: Ordering): void {
    const world = this.#world;
    const { catalogue } = world;
    const { hierarchy, ownership } = world.entities;
    const { visible, alpha } = world.columns(Transform);
    const { present } = catalogue.store(Transform);
    const isPickable = catalogue.find(Pickable)?.present;
    const isButton = catalogue.find(Button)?.present;
    const isDraggable = catalogue.find(Draggable)?.present;
    const isMask = catalogue.find(Mask)?.present;
    for (let index = 0; index < count; index++) {
      const entity = entities[index];
      const parent = hierarchy.parent[entity];
      const above = this.#flags[parent];
      let flags = above & HAS_AREA ? PASSED_OVER : above;
      if ((present[entity] && !(visible[entity] && alpha[entity] > 0)) || isMask?.[entity]) flags |= PASSED_OVER;
      if (parent === 0 && !world.isActive(entity)) flags |= PASSED_OVER;
      if (isButton?.[entity]) flags |= INTERACTIVE | WHOLE;
      if (isDraggable?.[entity] || (ownership.first[entity] && this.#listens(entity))) flags |= INTERACTIVE;
      if (isPickable?.[entity]) {
        const { mode, area } = world.columns(Pickable);
        flags |= INTERACTIVE | (mode[entity] === 'none' ? PASSED_OVER : mode[entity] === 'whole' ? WHOLE : 0);
        if (area[entity]) flags |= HAS_AREA;
      }
      this.#flags[entity] = flags;
      this.#targets[entity] = above & WHOLE ? this.#targets[parent] : entity;
    }
  }

  #listens(entity: Entity): boolean {
    const world = this.#world;
    const { first, next } = world.entities.ownership;
    for (let row = first[entity]; row; row = next[row]) {
      if (world.catalogue.holds(row, Listener) && world.columns(Listener).hearsPointer[row]) return true;
    }
    return false;
  }

  #isInArea(entity: Entity): boolean {
    const points = this.#points;
    const area = this.#world.columns(Pickable).area[entity];
    return area !== null && points.isIn(entity, area.bounds) && area.contains(points.x[entity], points.y[entity]);
  }

  #isDrawnThere(entity: Entity): boolean {
    const points = this.#points;
    const { painters } = this.#world.drawing;
    for (let index = 0; index < painters.length; index++) {
      const painter = painters[index];
      const box = painter.store.present[entity] ? painter.boxOf?.(entity) : undefined;
      if (!box || !points.isIn(entity, box)) continue;
      if (painter.covers?.(entity, points.x[entity], points.y[entity], this.#isSolid) ?? true) return true;
    }
    return false;
  }

  #isMaskedOut(entity: Entity): boolean {
    const world = this.#world;
    if (!world.catalogue.find(Mask)?.count) return false;
    const { hierarchy } = world.entities;
    for (const mask of world.query(Mask)) {
      const masked = hierarchy.parent[mask];
      if (!masked || !hierarchy.contains(masked, entity) || this.#isHidden(mask)) continue;
      let part = mask;
      while (part && (this.#isHidden(part) || !this.#isDrawnThere(part)))
        part = hierarchy.following(part, mask, !this.#isHidden(part));
      if ((part !== 0) === (world.columns(Mask).invert[mask] === 1)) return true;
    }
    return false;
  }

  #isHidden(entity: Entity): boolean {
    return this.#world.has(entity, Transform) && !this.#world.columns(Transform).visible[entity];
  }
}
