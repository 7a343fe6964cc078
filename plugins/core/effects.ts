// Each of these acts on an entity together with all below it.

import { Blend as BlendData } from '../../components/effects/blend.js';
import { Blur as BlurData } from '../../components/effects/blur.js';
import { Cache as CacheData } from '../../components/effects/cache.js';
import { ColorAdjust as ColorAdjustData } from '../../components/effects/color-adjust.js';
import { Filters as FiltersData } from '../../components/effects/filters.js';
import { Mask as MaskData } from '../../components/effects/mask.js';
import { Shadow as ShadowData } from '../../components/effects/shadow.js';
import type { Component, Fields } from '../../engine/ecs/component.js';
import { withFeature } from '../../engine/feature.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { Flattener } from '../../renderers/flattening/flattener.js';
import { EntityEffectStack } from '../../systems/painters/entity-effect-stack.js';
import { provide } from './provide.js';

function installEffectStack(world: InternalWorld): EntityEffectStack {
  const stack = new EntityEffectStack(world);
  world.drawing.effects = stack;
  provide(world, { Flattener });
  return stack;
}

function asEffect<F extends Fields>(data: Component<F>): Component<F> {
  return withFeature(data, (world) => world.install(installEffectStack).watch(world.registry.store(data)));
}

/** How each picture at or below an entity mixes with what is behind it. With another effect, they mix as one. */
export const Blend = asEffect(BlendData);
/** Blurs an entity with all below it. */
export const Blur = asEffect(BlurData);
/** Keeps an entity and its children as one image, which is drawn again when they change. Its alpha fades them as one. */
export const Cache = asEffect(CacheData);
/** Changes the colours of an entity with all below it. */
export const ColorAdjust = asEffect(ColorAdjustData);
/** Filters of any kind, your own included. They run after `ColorAdjust` and before `Blur`. */
export const Filters = asEffect(FiltersData);
/** The entity is not shown. Its parent, with the other children, is shown and hit only where this one would be. */
export const Mask = asEffect(MaskData);
/** Draws a shadow or a glow behind an entity with all below it. */
export const Shadow = asEffect(ShadowData);
