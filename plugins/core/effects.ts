// The effects. Each acts on an entity together with its descendants.
import { Blend as BlendData } from '../../components/effects/blend.js';
import { Blur as BlurData } from '../../components/effects/blur.js';
import { Cache as CacheData } from '../../components/effects/cache.js';
import { ColorAdjust as ColorAdjustData } from '../../components/effects/color-adjust.js';
import { Filters as FiltersData } from '../../components/effects/filters.js';
import { Mask as MaskData } from '../../components/effects/mask.js';
import { Shadow as ShadowData } from '../../components/effects/shadow.js';
import { SolidFill as SolidFillData } from '../../components/effects/solid-fill.js';
import type { Component, Fields, Values } from '../../engine/ecs/component.js';
import { blurFilter } from '../../engine/filters/blur.js';
import { colorAdjustMatrix, colorMatrixFilter } from '../../engine/filters/color-matrix.js';
import type { Filter } from '../../engine/filters/filter.js';
import { finiteOrZero, nonNegative } from '../../engine/filters/sanitize.js';
import type { Installation } from '../../engine/plugins/installation.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { EntityEffectStack } from '../../systems/painters/entity-effect-stack.js';
import type { FilterSource } from '../../systems/painters/entity-groups.js';

export const effectStackPlugin = corePlugin('effects', ({ world }) => {
  const stack = new EntityEffectStack(world);
  world.drawing.effects = stack;
  return stack;
});

/** How an effect component's values become filters. */
export interface EffectFilters<F extends Fields> extends Omit<FilterSource, 'create'> {
  create(values: Values<F>): readonly Filter[];
}

/** Binds a component to the effect stack. */
export function asEffect<F extends Fields>(data: Component<F>, filters?: EffectFilters<F>): Component<F> {
  const install = ({ world }: Installation): void => {
    const source = filters && { ...filters, create: (entity: number) => filters.create(world.get(entity, data)) };
    world.plugins.get(effectStackPlugin).watch(world.registry.store(data), source);
  };
  return withPlugin(data, corePlugin(data.name, install, effectStackPlugin));
}

export const Blend = asEffect(BlendData);
export const Blur = asEffect(BlurData, {
  order: 900,
  create: ({ x, y }) => [blurFilter(nonNegative(x), nonNegative(y))],
});
export const Cache = asEffect(CacheData);
export const ColorAdjust = asEffect(ColorAdjustData, {
  order: 100,
  create: (values) => [colorMatrixFilter(colorAdjustMatrix(values).map(finiteOrZero))],
});
export const Filters = asEffect(FiltersData, { order: 500, create: ({ list }) => list ?? [] });
export const Mask = asEffect(MaskData);
export const Shadow = asEffect(ShadowData);

/** Mixes the colours of an entity and its descendants towards one colour, as for a hit flash. It makes no group. */
export const SolidFill = asEffect(SolidFillData);
