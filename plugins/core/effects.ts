// The effects. Each acts on an entity together with its descendants.
import { Blend as BlendData } from '../../components/effects/blend.js';
import { Blur as BlurData } from '../../components/effects/blur.js';
import { Cache as CacheData } from '../../components/effects/cache.js';
import { ColorAdjust as ColorAdjustData } from '../../components/effects/color-adjust.js';
import { Filters as FiltersData } from '../../components/effects/filters.js';
import { Mask as MaskData } from '../../components/effects/mask.js';
import { Shadow as ShadowData } from '../../components/effects/shadow.js';
import type { Component, Fields } from '../../engine/ecs/component.js';
import type { Installation } from '../../engine/plugins/installation.js';
import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { EntityEffectStack } from '../../systems/painters/entity-effect-stack.js';

const effectStackPlugin = corePlugin('effects', ({ world }) => {
  const stack = new EntityEffectStack(world);
  world.drawing.effects = stack;
  return stack;
});

function asEffect<F extends Fields>(data: Component<F>): Component<F> {
  const install = ({ world }: Installation): void =>
    world.plugins.get(effectStackPlugin).watch(world.registry.store(data));
  return withPlugin(data, corePlugin(data.name, install, effectStackPlugin));
}

export const Blend = asEffect(BlendData);
export const Blur = asEffect(BlurData);
export const Cache = asEffect(CacheData);
export const ColorAdjust = asEffect(ColorAdjustData);
export const Filters = asEffect(FiltersData);
export const Mask = asEffect(MaskData);
export const Shadow = asEffect(ShadowData);
