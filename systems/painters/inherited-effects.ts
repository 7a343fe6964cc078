import { Blend } from '../../components/effects/blend.js';
import { SolidFill } from '../../components/effects/solid-fill.js';
import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';
import type { PaintContext, RunPainter } from '../../engine/drawing/painter.js';
import type { QuadList } from '../../engine/drawing/quad-list.js';
import { combineFills } from '../../engine/drawing/solid-fill.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';

const indexOfMode = (mode: BlendMode): number => Math.max(0, BLEND_MODES.indexOf(mode));

/** Applies `Blend` and `SolidFill`. They make no group: they are state of the draw list, which descendants inherit. */
export class InheritedEffects {
  readonly #world: InternalWorld;
  /** Each of these is undefined until the world uses its component. */
  #blends: Store | undefined;
  #fills: Store | undefined;
  readonly #outerBlends: number[] = [];
  readonly #outerFills: number[] = [];
  readonly #wrappers = new Map<RunPainter, RunPainter>();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  /** Returns false if the store belongs to another effect. */
  watch(store: Store): boolean {
    if (store.table.schema === Blend.schema) this.#blends = store;
    else if (store.table.schema === SolidFill.schema) this.#fills = store;
    else return false;
    return true;
  }

  has(entity: Entity): boolean {
    return Boolean(this.#blends?.present[entity] || this.#fills?.present[entity]);
  }

  /** Applies an entity's effects to the records that are added until `close`. */
  open(list: QuadList, entity: Entity): void {
    this.#outerBlends[entity] = list.blend;
    this.#outerFills[entity] = list.fill;
    if (this.#blends?.present[entity]) list.blend = indexOfMode(this.#world.columns(Blend).mode[entity]);
    if (!this.#fills?.present[entity]) return;
    const { color, amount } = this.#world.columns(SolidFill);
    list.fill = combineFills(color[entity], amount[entity], list.fill);
  }

  close(list: QuadList, entity: Entity): void {
    list.blend = this.#outerBlends[entity];
    list.fill = this.#outerFills[entity];
  }

  /** Returns a painter for entities that have no children. It is cached for each painter. */
  wrap(painter: RunPainter): RunPainter {
    return this.#wrappers.get(painter) ?? this.#createWrapper(painter);
  }

  #createWrapper(painter: RunPainter): RunPainter {
    const wrapper: RunPainter = { paint: (context, from, to) => this.#paintRuns(painter, context, from, to) };
    this.#wrappers.set(painter, wrapper);
    return wrapper;
  }

  /** Calls the painter once for each run of entities that have the same blend mode and the same fill. */
  #paintRuns(painter: RunPainter, context: PaintContext, first: number, end: number): void {
    const { list, entities } = context;
    const { blend: outerBlend, fill: outerFill } = list;
    const hasBlend = this.#blends?.present;
    const hasFill = this.#fills?.present;
    const modes = hasBlend && this.#world.columns(Blend).mode;
    const fills = hasFill && this.#world.columns(SolidFill);
    let from = first;
    let runMode: BlendMode | undefined;
    for (let index = first; index < end; index++) {
      const entity = entities[index];
      const mode = modes && hasBlend[entity] ? modes[entity] : undefined;
      const isFilled = fills && hasFill[entity] && fills.amount[entity] > 0;
      const fill = isFilled ? combineFills(fills.color[entity], fills.amount[entity], outerFill) : outerFill;
      if (mode === runMode && fill === list.fill) continue;
      if (index > from) painter.paint(context, from, index);
      from = index;
      runMode = mode;
      list.blend = mode === undefined ? outerBlend : indexOfMode(mode);
      list.fill = fill;
    }
    painter.paint(context, from, end);
    list.blend = outerBlend;
    list.fill = outerFill;
  }
}
