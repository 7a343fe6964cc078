import { defineComponent } from '../../engine/ecs/component.js';

/** Pauses the tweens, timelines and animations of an entity and of all its descendants. Remove it to resume them. */
export const MotionPaused = defineComponent('MotionPaused');
