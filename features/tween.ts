import { Tween as TweenData } from '../components/tween.js';
import { RowChain, type TweenChain } from '../components/tween-chain.js';
import type { Component, Fields } from '../engine/ecs/component.js';
import type { Entity } from '../engine/ecs/fields.js';
import { withFeature } from '../engine/feature.js';
import { live } from '../engine/live-world.js';
import { aBoolean, checkOptions } from '../engine/rules.js';
import type { World } from '../engine/world.js';
import { STEP_ORDER } from '../systems/order.js';
import { runTweens } from '../systems/run-tweens.js';

/** The playing state of one tween, on an entity of its own. `tween` makes these; query them to see what is moving. */
export const Tween = withFeature(TweenData, (world) => world.schedule.add(STEP_ORDER.runTweens, runTweens));

export interface TweenOptions {
  /** At the end, puts the fields back as it found them and starts again. */
  readonly loop?: boolean;
}

/**
 * Starts a tween on one component of an entity. Chain `to`, `wait` and `call` on the result at once.
 * It ends with the entity, with the component, and with the scene that was on top when it started.
 */
export function tween<F extends Fields>(
  world: World,
  entity: Entity,
  component: Component<F>,
  options: TweenOptions = {},
): TweenChain<F> {
  const own = live(world);
  checkOptions('tween', options, { loop: aBoolean });
  own.storeHolding(entity, component, 'tween');
  const row = own.spawnRow(Tween({ target: entity, loop: options.loop, script: { component, segments: [] } }), entity);
  return new RowChain(world, world.handle(row), component);
}
