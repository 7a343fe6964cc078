import { defineComponent } from '../../engine/ecs/component.js';
import { f32 } from '../../engine/ecs/fields.js';

export const ColorAdjust = defineComponent('ColorAdjust', {
  /** As in CSS's filters, 1 changes nothing. */
  brightness: f32(1),
  contrast: f32(1),
  saturation: f32(1),
  /** In radians round the colour wheel. */
  hue: f32(0),
});
