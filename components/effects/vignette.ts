import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32 } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Vignette = defineComponent('kinora.Vignette', {
  color: color(0x000000),
  /** From 0 to 1: how far the outermost pixels are mixed towards the colour. */
  strength: f32(0.7),
  /** Where the fade begins. 0 is the centre, and 1 is the ellipse through the corners. */
  radius: f32(0.45),
  /** The width of the fade, in the same units. */
  softness: sizeField(0.55),
});
