import { Mask } from '../../components/effects/mask.js';
import { Transform } from '../../components/transform.js';
import { beginGroup, endGroup } from '../../engine/drawing/draw-commands.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import {
  alphaByteOf,
  type EffectStack,
  type PaintContext,
  type RunPainter,
  TRANSFORM_STRIDE,
} from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import { EntityGroups, type FilterSource } from './entity-groups.js';
import { InheritedEffects } from './inherited-effects.js';
import { ViewGroups } from './view-groups.js';

/** Follows the stack as it paints, and may replace a group before it ends. Lighting provides it. */
export interface GroupObserver {
  /** Increases when the result of `has` changes. */
  readonly version: number;
  /** Whether the entity must be opened and closed, or painted through `wrap`, even if it has no effect. */
  has(entity: Entity): boolean;
  wrap(painter: RunPainter): RunPainter;
  open(context: PaintContext, entity: Entity): void;
  finishGroup(context: PaintContext, entity: Entity): void;
  close(context: PaintContext, entity: Entity): void;
  finishView(list: DrawList, command: number, camera: Entity): void;
}

/** Begins and ends the draw-list groups, blend modes and fills that effect components need. */
export class EntityEffectStack implements EffectStack {
  readonly open: RunPainter = { paint: (context, index) => this.#open(context, context.entities[index]) };
  readonly close: RunPainter = { paint: (context, index) => this.#close(context, context.entities[index]) };
  observer: GroupObserver | undefined;
  /** The camera whose view is open, and the command of that view's outermost group. */
  #camera: Entity = 0;
  #viewCommand = 0;
  readonly #world: InternalWorld;
  readonly #stores: Store[] = [];
  /** The stores of the effects that make an entity a group. */
  readonly #groupStores: Store[] = [];
  readonly #groups: EntityGroups;
  readonly #views = new ViewGroups();
  readonly #inherited: InheritedEffects;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#inherited = new InheritedEffects(world);
    this.#groups = new EntityGroups(world);
  }

  get version(): number {
    let version = this.observer?.version ?? 0;
    for (const store of this.#stores) version += store.version;
    return version;
  }

  /** Tracks changes to one effect component. Call it once, when the world first uses that component. */
  watch(store: Store, source?: FilterSource): void {
    this.#stores.push(store);
    if (this.#inherited.watch(store)) return;
    this.#groupStores.push(store);
    this.#groups.watch(store, source);
  }

  /** A camera with graphics or children is like any other entity, and its effects act on those. */
  beginView(list: DrawList, camera: Entity, viewport: Rectangle, background: number, progress: number): boolean {
    const { entities, drawing } = this.#world;
    if (entities.hierarchy.first[camera] || !this.isGroup(camera)) return false;
    for (const { store } of drawing.painters) if (store.present[camera]) return false;
    const entry = this.#groups.get(camera, progress);
    if (entry.group.filters.length === 0 && !entry.group.shadow) return false;
    this.#camera = camera;
    this.#viewCommand = list.commandCount;
    this.#views.begin(list, entry, viewport, background);
    return true;
  }

  endView(list: DrawList): void {
    this.observer?.finishView(list, this.#viewCommand, this.#camera);
    this.#views.end(list);
  }

  blending(painter: RunPainter): RunPainter {
    const wrapper = this.#inherited.wrap(painter);
    return this.observer?.wrap(wrapper) ?? wrapper;
  }

  isGroup(entity: Entity): boolean {
    const { entities } = this.#world;
    const stores = this.#groupStores;
    for (let index = 0; index < stores.length; index++) if (stores[index].present[entity]) return true;
    for (let child = entities.hierarchy.first[entity]; child; child = entities.hierarchy.next[child]) {
      if (this.isMask(child)) return true;
    }
    return false;
  }

  isBlended(entity: Entity): boolean {
    return this.#inherited.has(entity) || this.observer?.has(entity) === true;
  }

  isMask(entity: Entity): boolean {
    return this.#world.registry.has(entity, Mask);
  }

  #open(context: PaintContext, entity: Entity): void {
    const { list, groupTransforms, isGroup } = context;
    this.#inherited.open(list, entity);
    this.observer?.open(context, entity);
    if (!isGroup[entity] || !this.#isShown(entity)) return;
    const byShape = this.#masksByShape(entity);
    if (byShape) context.shapeMasks++;
    beginGroup(
      list,
      this.#groups.get(entity, context.progress).group,
      groupTransforms,
      entity * TRANSFORM_STRIDE,
      byShape ? 255 : alphaByteOf(groupTransforms, entity, WHITE),
    );
  }

  #close(context: PaintContext, entity: Entity): void {
    if (context.isGroup[entity] && this.#isShown(entity)) {
      this.observer?.finishGroup(context, entity);
      endGroup(context.list);
      if (this.#masksByShape(entity)) context.shapeMasks--;
    }
    this.observer?.close(context, entity);
    this.#inherited.close(context.list, entity);
  }

  /** A hidden mask is disabled. Any other hidden group is empty, so the draw list drops it. */
  #isShown(entity: Entity): boolean {
    const world = this.#world;
    return !this.isMask(entity) || !world.has(entity, Transform) || world.columns(Transform).visible[entity] === 1;
  }

  #masksByShape(entity: Entity): boolean {
    return this.isMask(entity) && this.#world.columns(Mask).by[entity] === 'shape';
  }
}
