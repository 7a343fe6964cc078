import { defineComponent } from '../../engine/ecs/component.js';

/** An entity with this and no parent is placed on the screen: over its scene's cameras, or with a `z` below 0 behind them. */
export const ScreenFixed = defineComponent('ScreenFixed');
