import { defineComponent } from '../../engine/ecs/component.js';

/** While an entity has this, the tweens, timelines and animations on it and on all below it stand still. */
export const MotionPaused = defineComponent('MotionPaused');
