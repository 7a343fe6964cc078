import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32 } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Shadow = defineComponent('Shadow', {
  color: color(0x80000000),
  /** The offset in pixels. It scales with the entity, but does not rotate with it. */
  offsetX: f32(0),
  offsetY: f32(4),
  /** The blur radius in pixels, as in CSS `box-shadow`: twice the standard deviation. */
  blur: sizeField(8),
});
