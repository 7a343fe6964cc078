import { Mask } from '../../components/effects/mask.js';
import { Pickable } from '../../components/events/pickable.js';
import { Transform } from '../../components/transform.js';
import type { RenderPass } from '../../engine/drawing/camera-passes.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { createOpacityTest } from './hit-masks.js';
import { LocalPointCache } from './local-point-cache.js';
import { COVERED, HAS_AREA, INTERACTIVE, PickFlags, SKIPPED } from './pick-flags.js';

/** Finds the entities under a screen point. It uses only arithmetic, and never reads pixels from a canvas. */
export class Picker {
  readonly #world: InternalWorld;
  readonly #points: LocalPointCache;
  readonly #isOpaque = createOpacityTest();
  readonly #flags: PickFlags;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#points = new LocalPointCache(world);
    this.#flags = new PickFlags(world);
  }

  /** Returns the frontmost target, or 0. If `all` is given, every target under the point is appended to it. */
  pick(x: number, y: number, onlyInteractive: boolean, all?: Entity[]): Entity {
    const { cameras } = this.#world.drawing;
    if (!cameras?.isUsed) return this.#pickInPass(x, y, undefined, onlyInteractive, all);
    let found = 0;
    cameras.visitPassesAt(x, y, (worldX, worldY, pass) => {
      found = this.#pickInPass(worldX, worldY, pass, onlyInteractive, all);
      return found !== 0 && !all;
    });
    return found;
  }

  #pickInPass(x: number, y: number, pass: RenderPass | undefined, onlyInteractive: boolean, all?: Entity[]): Entity {
    const order = this.#world.drawing.stage?.order();
    if (!order) return 0;
    const { entities, count } = order;
    const required = onlyInteractive ? INTERACTIVE : 0;
    this.#flags.begin(pass);
    this.#points.begin(x, y, pass);
    for (let index = count - 1; index >= 0; index--) {
      const entity = entities[index];
      const flags = this.#flags.flagsOf(entity);
      if ((flags & (SKIPPED | COVERED | required)) !== required) continue;
      const isHit = flags & HAS_AREA ? this.#hitsArea(entity) : this.#hitsGraphics(entity);
      if (!isHit || this.#isMaskedOut(entity)) continue;
      const target = this.#flags.targets[entity];
      if (!all) return target;
      if (all.at(-1) !== target) all.push(target);
    }
    return all?.[0] ?? 0;
  }

  #hitsArea(entity: Entity): boolean {
    const points = this.#points;
    const area = this.#world.columns(Pickable).area[entity];
    return area !== null && points.isInside(entity, area.bounds) && area.contains(points.x[entity], points.y[entity]);
  }

  #hitsGraphics(entity: Entity): boolean {
    const points = this.#points;
    const { painters } = this.#world.drawing;
    for (let index = 0; index < painters.length; index++) {
      const painter = painters[index];
      const box = painter.store.present[entity] ? painter.bounds?.(entity) : undefined;
      if (!box || !points.isInside(entity, box)) continue;
      if (painter.hitTest?.(entity, points.x[entity], points.y[entity], this.#isOpaque) ?? true) return true;
    }
    return false;
  }

  /** Whether a mask hides the entity at the point. If `within` is given, only masks in that subtree apply. */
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
    for (
      let part = mask, isIncluded = true;
      part;
      part = world.entities.hierarchy.nextInSubtree(part, mask, isIncluded)
    ) {
      isIncluded =
        part === mask ? !this.#isHidden(part, byAlpha) : !this.#isHidden(part, true) && !world.has(part, Mask);
      if (isIncluded && this.#hitsGraphics(part) && !this.#isMaskedOut(part, mask)) return true;
    }
    return false;
  }

  #isHidden(entity: Entity, orTransparent: boolean): boolean {
    const { visible, alpha } = this.#world.columns(Transform);
    return this.#world.has(entity, Transform) && (!visible[entity] || (orTransparent && !(alpha[entity] > 0)));
  }
}
