import { Cache } from '../../components/effects/cache.js';
import { Mask } from '../../components/effects/mask.js';
import { Shadow } from '../../components/effects/shadow.js';
import type { Group, GroupShadow } from '../../engine/drawing/group.js';
import type { Component, Fields, Values } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { Store } from '../../engine/ecs/store.js';
import { blurFilter } from '../../engine/filters/blur.js';
import { colorMatrixFilter } from '../../engine/filters/color-matrix.js';
import type { Filter } from '../../engine/filters/filter.js';
import { finiteOrZero, nonNegative } from '../../engine/filters/sanitize.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { opacityOf } from '../../engine/maths/stored-color.js';

/** Turns one component into filters. */
export interface FilterSource {
  /** Sorts the filters of one entity. `ColorAdjust` has 100, `Filters` 500 and `Blur` 900. */
  readonly order: number;
  /** Set if the filters trace the edges of the content. On a camera they then run before the background is added. */
  readonly tracesEdges?: boolean;
  /** Runs again only when a field of one of the entity's effects has changed. */
  create(entity: Entity): readonly Filter[];
}

/** An entity's group, with what is needed to update it. */
export interface EntityGroup {
  group: Group;
  /** For each of the group's filters, whether its source traces edges. */
  readonly tracesEdges: readonly boolean[];
  /** The filters before `forFrame` is applied. Undefined if none of them has that method. */
  readonly animated: readonly Filter[] | undefined;
  /** The filters that turn the filtered content into its shadow. */
  readonly shadowFilters: readonly Filter[];
}

function shadowFiltersOf({ color, blur }: Values<typeof Shadow.fields>): Filter[] {
  const colorRows = [16, 8, 0].flatMap((shift) => [0, 0, 0, 0, (color >> shift) & 255]);
  return [colorMatrixFilter([...colorRows, 0, 0, 0, opacityOf(color), 0]), blurFilter(nonNegative(blur) / 2)];
}

/** Returns a copy of a group with other filters. */
export function withFilters(group: Group, filters: readonly Filter[], shadowFilters: readonly Filter[]): Group {
  const shadow = group.shadow && { ...group.shadow, filters: [...filters, ...shadowFilters] };
  return { ...group, filters, shadow, textures: filters.flatMap(({ textures }) => textures ?? []) };
}

/** Builds each entity's `Group` from its effect components, and keeps it until one of them changes. */
export class EntityGroups {
  readonly #world: InternalWorld;
  readonly #memo: Memo<EntityGroup>;
  readonly #sources: (FilterSource & { readonly store: Store })[] = [];

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#memo = new Memo(world.entities, (entity, outdated) => this.#create(entity, outdated?.group));
  }

  watch(store: Store, source?: FilterSource): void {
    this.#memo.watch([store.present, ...store.table.columns]);
    if (!source) return;
    this.#sources.push({ ...source, store });
    // Ties go by name, so that the order does not depend on which component the world met first.
    const nameOf = ({ table }: Store): string => table.schema.name;
    this.#sources.sort((one, other) => one.order - other.order || (nameOf(one.store) < nameOf(other.store) ? -1 : 1));
  }

  /** `progress` is the frame's interpolation factor. */
  get(entity: Entity, progress: number): EntityGroup {
    const entry = this.#memo.get(entity);
    if (!entry.animated) return entry;
    const time = Math.max(0, this.#world.tick + progress - 1) / this.#world.stepRate;
    const filters = entry.animated.map((filter) => filter.forFrame?.(time) ?? filter);
    if (filters.some((filter, index) => filter !== entry.group.filters[index]))
      entry.group = withFilters(entry.group, filters, entry.shadowFilters);
    return entry;
  }

  #create(entity: Entity, outdated: Group | undefined): EntityGroup {
    const world = this.#world;
    const read = <F extends Fields>(component: Component<F>): Values<F> | undefined =>
      world.registry.has(entity, component) ? world.get(entity, component) : undefined;
    const [shadowValues, mask] = [read(Shadow), read(Mask)];
    const sources = this.#sources.filter(({ store }) => store.present[entity]);
    const lists = sources.map((source) => source.create(entity));
    const filters = lists.flat();
    const shadow: GroupShadow | undefined = shadowValues && {
      offsetX: finiteOrZero(shadowValues.offsetX),
      offsetY: finiteOrZero(shadowValues.offsetY),
      filters: [],
      cacheKey: outdated?.shadow?.cacheKey ?? {},
    };
    const group: Group = {
      kind: 'group',
      filters: [],
      shadow,
      mask: mask && (mask.invert ? 'cut' : 'keep'),
      cacheKey: outdated?.cacheKey ?? {},
      textures: [],
      isOnlyMasked: sources.length === 0 && !shadow && !mask && !world.registry.has(entity, Cache),
    };
    const shadowFilters = shadowValues ? shadowFiltersOf(shadowValues) : [];
    return {
      group: withFilters(group, filters, shadowFilters),
      tracesEdges: lists.flatMap((list, index) => list.map(() => sources[index].tracesEdges === true)),
      animated: filters.some(({ forFrame }) => forFrame) ? filters : undefined,
      shadowFilters,
    };
  }
}
