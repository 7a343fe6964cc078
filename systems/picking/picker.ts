import { Mask } from '../../components/effects/mask.js';
import { Pickable } from '../../components/events/pickable.js';
import { Transform } from '../../components/transform.js';
import type { RenderPass } from '../../engine/drawing/camera-passes.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { createOpacityTest } from './hit-masks.js';
import { LocalPointCache } from './local-point-cache.js';
import { COVERED, HAS_AREA, INTERACTIVE, PASSED_OVER, PickFlags } from './pick-flags.js';

/** Finds what lies under a point, by arithmetic alone. It never reads a canvas. */
export class Picker {
  readonly #world: InternalWorld;
  readonly #points: LocalPointCache;
  readonly #isSolid = createOpacityTest();
  readonly #roles: PickFlags;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#points = new LocalPointCache(world);
    this.#roles = new PickFlags(world);
  }

  /** The frontmost target, or 0. Given a list, it goes on and adds every one to that. */
  pick(x: number, y: number, onlyInteractive: boolean, all?: Entity[]): Entity {
    const { cameras } = this.#world.drawing;
    if (!cameras?.isUsed) return this.#pickIn(x, y, undefined, onlyInteractive, all);
    let found = 0;
    cameras.visitPassesAt(x, y, (worldX, worldY, pass) => {
      found = this.#pickIn(worldX, worldY, pass, onlyInteractive, all);
      return found !== 0 && !all;
    });
    return found;
  }

  #pickIn(x: number, y: number, pass: RenderPass | undefined, onlyInteractive: boolean, all?: Entity[]): Entity {
    const order = this.#world.drawing.stage?.order();
    if (!order) return 0;
    const { entities, count } = order;
    const wanted = onlyInteractive ? INTERACTIVE : 0;
    this.#roles.begin(pass);
    this.#points.begin(x, y, pass);
    for (let index = count - 1; index >= 0; index--) {
      const entity = entities[index];
      const flags = this.#roles.flagsOf(entity);
      if ((flags & (PASSED_OVER | COVERED | wanted)) !== wanted) continue;
      const isHit = flags & HAS_AREA ? this.#isInArea(entity) : this.#isDrawnThere(entity);
      if (!isHit || this.#isMaskedOut(entity)) continue;
      const target = this.#roles.targets[entity];
      if (!all) return target;
      if (all.at(-1) !== target) all.push(target);
    }
    return all?.[0] ?? 0;
  }

  #isInArea(entity: Entity): boolean {
    const points = this.#points;
    const area = this.#world.columns(Pickable).area[entity];
    return area !== null && points.isInside(entity, area.bounds) && area.contains(points.x[entity], points.y[entity]);
  }

  #isDrawnThere(entity: Entity): boolean {
    const points = this.#points;
    const { painters } = this.#world.drawing;
    for (let index = 0; index < painters.length; index++) {
      const painter = painters[index];
      const box = painter.store.present[entity] ? painter.bounds?.(entity) : undefined;
      if (!box || !points.isInside(entity, box)) continue;
      if (painter.hitTest?.(entity, points.x[entity], points.y[entity], this.#isSolid) ?? true) return true;
    }
    return false;
  }

  /** With `within`, only the masks at or below that entity count. */
  #isMaskedOut(entity: Entity, within: Entity = 0): boolean {
    const world = this.#world;
    if (!world.registry.find(Mask)?.count) return false;
    const { hierarchy } = world.entities;
    for (const mask of world.query(Mask)) {
      const masked = hierarchy.parent[mask];
      if (!masked || !hierarchy.contains(masked, entity) || (within && !hierarchy.contains(within, masked))) continue;
      if (!this.#isHidden(mask, false) && this.#isCoveredBy(mask) === (world.columns(Mask).invert[mask] === 1))
        return true;
    }
    return false;
  }

  #isCoveredBy(mask: Entity): boolean {
    const world = this.#world;
    const byAlpha = world.columns(Mask).by[mask] === 'alpha';
    for (let part = mask, counts = true; part; part = world.entities.hierarchy.nextInSubtree(part, mask, counts)) {
      counts = part === mask ? !this.#isHidden(part, byAlpha) : !this.#isHidden(part, true) && !world.has(part, Mask);
      if (counts && this.#isDrawnThere(part) && !this.#isMaskedOut(part, mask)) return true;
    }
    return false;
  }

  #isHidden(entity: Entity, orClear: boolean): boolean {
    const { visible, alpha } = this.#world.columns(Transform);
    return this.#world.has(entity, Transform) && (!visible[entity] || (orClear && !(alpha[entity] > 0)));
  }
}
