import { defineComponent } from '../../engine/ecs/component.js';
import { sizeField } from '../graphics/fields.js';

export const Pixelate = defineComponent('kinora.Pixelate', {
  /** The side of a square, in local pixels. The grid starts at the entity's origin. */
  size: sizeField(8),
});
