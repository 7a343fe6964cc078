import { defineComponent } from '../../engine/ecs/component.js';
import { sizeField } from '../graphics/fields.js';

export const Blur = defineComponent('Blur', {
  /** The horizontal and vertical standard deviations, in local pixels, as in CSS `blur()`. */
  x: sizeField(4),
  y: sizeField(4),
});
