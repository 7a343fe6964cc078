import { defineComponent } from '../../engine/ecs/component.js';
import { f32 } from '../../engine/ecs/fields.js';

export const ColorAdjust = defineComponent('ColorAdjust', {
  /** Multipliers, as in the CSS filters. A value of 1 changes nothing. */
  brightness: f32(1),
  contrast: f32(1),
  saturation: f32(1),
  /** Hue rotation, in radians. */
  hue: f32(0),
});
