import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32 } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Shadow = defineComponent('Shadow', {
  color: color(0x80000000),
  /** They scale with the entity, but do not turn with it. */
  offsetX: f32(0),
  offsetY: f32(4),
  /** As in CSS's `box-shadow`: twice the standard deviation. */
  blur: sizeField(8),
});
