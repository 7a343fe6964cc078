import { Blend } from '../../components/effects/blend.js';
import { Blur } from '../../components/effects/blur.js';
import { Cache } from '../../components/effects/cache.js';
import { ColorAdjust } from '../../components/effects/color-adjust.js';
import { Filters } from '../../components/effects/filters.js';
import { Mask } from '../../components/effects/mask.js';
import { Shadow } from '../../components/effects/shadow.js';
import { Transform } from '../../components/transform.js';
import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';
import { beginGroup, endGroup } from '../../engine/drawing/draw-commands.js';
import type { Group, GroupShadow } from '../../engine/drawing/group.js';
import {
  alphaByteOf,
  type EffectStack,
  type PaintContext,
  type RunPainter,
  TRANSFORM_STRIDE,
} from '../../engine/drawing/painter.js';
import type { AnyComponent, Component, Fields, Values } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { Store } from '../../engine/ecs/store.js';
import { blurFilter } from '../../engine/filters/blur.js';
import { colorAdjustMatrix, colorMatrixFilter } from '../../engine/filters/color-matrix.js';
import type { Filter } from '../../engine/filters/filter.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { opacityOf, WHITE } from '../../engine/maths/stored-color.js';

const GROUP_EFFECTS: readonly AnyComponent[] = [Cache, Mask, Shadow, Blur, ColorAdjust, Filters];

/** Values are sanitised, because a tween can overshoot below 0 and direct column writes are not validated. */
const finiteOrZero = (value: number): number => (Number.isFinite(value) ? value : 0);
const nonNegative = (value: number): number => Math.max(0, finiteOrZero(value));

const indexOfMode = (mode: BlendMode): number => Math.max(0, BLEND_MODES.indexOf(mode));

function shadowOf(
  { color, offsetX, offsetY, blur }: Values<typeof Shadow.fields>,
  filters: readonly Filter[],
): GroupShadow {
  const colorRows = [16, 8, 0].flatMap((shift) => [0, 0, 0, 0, (color >> shift) & 255]);
  const recolor = colorMatrixFilter([...colorRows, 0, 0, 0, opacityOf(color), 0]);
  return {
    offsetX: finiteOrZero(offsetX),
    offsetY: finiteOrZero(offsetY),
    filters: [...filters, recolor, blurFilter(nonNegative(blur) / 2)],
  };
}

/** Begins and ends the draw-list groups and blend modes that effect components need. */
export class EntityEffectStack implements EffectStack {
  readonly open: RunPainter = { paint: (context, index) => this.#open(context, context.entities[index]) };
  readonly close: RunPainter = { paint: (context, index) => this.#close(context, context.entities[index]) };
  readonly #world: InternalWorld;
  readonly #stores: Store[] = [];
  readonly #groups: Memo<Group>;
  readonly #outerBlends: number[] = [];
  readonly #blendedPainters = new Map<RunPainter, RunPainter>();

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#groups = new Memo(world.entities, (entity) => this.#createGroup(entity));
  }

  get version(): number {
    let version = 0;
    for (const store of this.#stores) version += store.version;
    return version;
  }

  /** Tracks changes to one effect component. Call it once, when the world first uses that component. */
  watch(store: Store): void {
    this.#stores.push(store);
    if (store.table.schema !== Blend.schema) this.#groups.watch([store.present, ...store.table.columns]);
  }

  blending(painter: RunPainter): RunPainter {
    return this.#blendedPainters.get(painter) ?? this.#createBlendedPainter(painter);
  }

  isGroup(entity: Entity): boolean {
    const { registry, entities } = this.#world;
    for (let index = 0; index < GROUP_EFFECTS.length; index++)
      if (registry.has(entity, GROUP_EFFECTS[index])) return true;
    for (let child = entities.hierarchy.first[entity]; child; child = entities.hierarchy.next[child]) {
      if (this.isMask(child)) return true;
    }
    return false;
  }

  isBlended(entity: Entity): boolean {
    return this.#world.registry.has(entity, Blend);
  }

  isMask(entity: Entity): boolean {
    return this.#world.registry.has(entity, Mask);
  }

  #createBlendedPainter(painter: RunPainter): RunPainter {
    const { mode } = this.#world.columns(Blend);
    const paint = (context: PaintContext, first: number, end: number): void => {
      const { list, entities } = context;
      const outer = list.blend;
      for (let from = first, to = first; from < end; from = to) {
        to++;
        while (to < end && mode[entities[to]] === mode[entities[from]]) to++;
        list.blend = indexOfMode(mode[entities[from]]);
        painter.paint(context, from, to);
      }
      list.blend = outer;
    };
    this.#blendedPainters.set(painter, { paint });
    return this.blending(painter);
  }

  #open(context: PaintContext, entity: Entity): void {
    const { list, groupTransforms, isGroup } = context;
    this.#outerBlends[entity] = list.blend;
    if (this.isBlended(entity)) list.blend = indexOfMode(this.#world.columns(Blend).mode[entity]);
    if (!isGroup[entity] || !this.#isShown(entity)) return;
    const byShape = this.#masksByShape(entity);
    if (byShape) context.shapeMasks++;
    beginGroup(
      list,
      this.#groups.get(entity),
      groupTransforms,
      entity * TRANSFORM_STRIDE,
      byShape ? 255 : alphaByteOf(groupTransforms, entity, WHITE),
    );
  }

  #close(context: PaintContext, entity: Entity): void {
    if (context.isGroup[entity] && this.#isShown(entity)) {
      endGroup(context.list);
      if (this.#masksByShape(entity)) context.shapeMasks--;
    }
    context.list.blend = this.#outerBlends[entity];
  }

  /** A hidden mask is disabled. Any other hidden group is empty, so the draw list drops it. */
  #isShown(entity: Entity): boolean {
    const world = this.#world;
    return !this.isMask(entity) || !world.has(entity, Transform) || world.columns(Transform).visible[entity] === 1;
  }

  #masksByShape(entity: Entity): boolean {
    return this.isMask(entity) && this.#world.columns(Mask).by[entity] === 'shape';
  }

  #createGroup(entity: Entity): Group {
    const read = <F extends Fields>(component: Component<F>): Values<F> | undefined =>
      this.#world.registry.has(entity, component) ? this.#world.get(entity, component) : undefined;
    const [colors, blur, shadow, mask] = [read(ColorAdjust), read(Blur), read(Shadow), read(Mask)];
    const filters = [
      ...(colors ? [colorMatrixFilter(colorAdjustMatrix(colors).map(finiteOrZero))] : []),
      ...(read(Filters)?.list ?? []),
      ...(blur ? [blurFilter(nonNegative(blur.x), nonNegative(blur.y))] : []),
    ];
    return {
      kind: 'group',
      filters,
      shadow: shadow && shadowOf(shadow, filters),
      mask: mask && (mask.invert ? 'cut' : 'keep'),
    };
  }
}
