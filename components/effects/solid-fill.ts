import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32 } from '../../engine/ecs/fields.js';

export const SolidFill = defineComponent('kinora.SolidFill', {
  /** The colour to mix towards. Its opacity scales `amount`. */
  color: color(0xffffff),
  /** From 0, which changes nothing, to 1, which leaves a silhouette. A value outside that range is clamped. */
  amount: f32(1),
});
