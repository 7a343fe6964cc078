import { defineComponent } from '../../engine/ecs/component.js';

/**
 * Pauses the tweens, timelines and frame animations of an entity and of all its descendants, until it is removed. It
 * holds nothing else: `Velocity`, bodies, particles, timers, cameras and sounds go on.
 */
export const MotionPaused = defineComponent('MotionPaused');
