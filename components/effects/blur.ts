import { defineComponent } from '../../engine/ecs/component.js';
import { sizeField } from '../graphics/fields.js';

export const Blur = defineComponent('Blur', {
  /** Standard deviations in the entity's own pixels, as in CSS's `blur()`. */
  x: sizeField(4),
  y: sizeField(4),
});
