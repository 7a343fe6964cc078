import { Animation as AnimationData } from '../../../components/animation.js';
import type { WithoutFields } from '../../../engine/ecs/component.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { toInternal } from '../../../engine/internal-world.js';
import { corePlugin, withPlugin } from '../../../engine/plugins/plugin.js';
import { systemOrder } from '../../../engine/plugins/system-order.js';
import type { World } from '../../../engine/world.js';
import { Animator } from '../../../systems/motion/animator.js';
import { Sprite } from '../graphics/sprite.js';

const animationPlugin = corePlugin('animation', (installation) => {
  const { world } = installation;
  const [sprites, animations] = [world.registry.store(Sprite), world.registry.store(AnimationData)];
  const animator = new Animator(world);
  animations.reportsTweens = true;
  installation.attach(animations, 'onSet', (entity) => {
    if (!sprites.present[entity]) world.add(entity, Sprite());
    animator.show(entity);
  });
  // A tween or a timeline may choose the animation, so they run first.
  installation.addSystem(
    'animate',
    function runAnimations() {
      animator.run();
    },
    systemOrder({ after: ['kinora.tweens'] }),
  );
});

/** Plays an atlas's frames on the entity's `Sprite`. It adds a `Sprite` if there is none. */
export const Animation: WithoutFields<typeof AnimationData, 'entered' | 'reel'> = withPlugin(
  AnimationData,
  animationPlugin,
);

function goTo(world: World, entity: Entity, paused: boolean, at?: string | number, frame = 0): void {
  const store = toInternal(world).requireStore(entity, Animation, paused ? 'stop' : 'play');
  const isOver = !paused && world.columns(Animation).finished[entity] === 1;
  if (at === undefined) store.change(entity, isOver ? { paused, frame: 0 } : { paused });
  else store.change(entity, typeof at === 'string' ? { paused, name: at, frame } : { paused, frame: at });
}

/**
 * Plays an entity's `Animation`. Given a name, it plays that animation from its start, or from `frame`. Given a number,
 * it plays the current animation from that frame. Given neither, it resumes. To switch animations without restarting
 * one that is already playing, set the `name` field instead.
 */
export function playAnimation(world: World, entity: Entity, from?: string | number, frame?: number): void {
  goTo(world, entity, false, from, frame);
}

/**
 * Stops an entity's `Animation` at a name, a frame or both, as in `playAnimation`. Given neither, it stops at the
 * current frame.
 */
export function stopAnimation(world: World, entity: Entity, at?: string | number, frame?: number): void {
  goTo(world, entity, true, at, frame);
}
