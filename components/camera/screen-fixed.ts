import { defineComponent } from '../../engine/ecs/component.js';

/**
 * Positions an entity in screen space, as for a HUD. The entity is drawn in front of its scene's cameras, or behind
 * them if its `z` is below 0. It has no effect on an entity that has a parent.
 */
export const ScreenFixed = defineComponent('ScreenFixed');
