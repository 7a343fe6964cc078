import { Animation as AnimationData } from '../../../components/animation.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { type Hiding, withFeature } from '../../../engine/feature.js';
import { toInternal } from '../../../engine/internal-world.js';
import type { World } from '../../../engine/world.js';
import { Animator } from '../../../systems/motion/animator.js';
import { STEP_ORDER } from '../../../systems/order.js';
import { Sprite } from '../graphics/sprite.js';

/** Plays an atlas's frames on the entity's `Sprite`, which it adds if there is none. */
export const Animation: Hiding<typeof AnimationData, 'entered' | 'reel'> = withFeature(AnimationData, (world) => {
  const sprites = world.registry.store(Sprite);
  const animator = new Animator(world);
  world.registry.store(AnimationData).onWrite = (entity) => {
    if (!sprites.present[entity]) world.add(entity, Sprite());
    animator.show(entity);
  };
  world.schedule.add(STEP_ORDER.runAnimations, function runAnimations() {
    animator.run();
  });
});

function goTo(world: World, entity: Entity, paused: boolean, at?: string | number, frame = 0): void {
  const store = toInternal(world).requireStore(entity, Animation, paused ? 'stop' : 'play');
  const isOver = !paused && world.columns(Animation).finished[entity] === 1;
  if (at === undefined) store.change(entity, isOver ? { paused, frame: 0 } : { paused });
  else store.change(entity, typeof at === 'string' ? { paused, name: at, frame } : { paused, frame: at });
}

/**
 * Plays an entity's `Animation`: one by name from its start or from a frame, the present one from a frame, or with
 * neither from where it is. To change animation without restarting the same one, set its `name` instead.
 */
export function playAnimation(world: World, entity: Entity, from?: string | number, frame?: number): void {
  goTo(world, entity, false, from, frame);
}

/** Stops it at a name, a frame or both, as for `playAnimation`, or else where it is. */
export function stopAnimation(world: World, entity: Entity, at?: string | number, frame?: number): void {
  goTo(world, entity, true, at, frame);
}
