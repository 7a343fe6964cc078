import { defineComponent } from '../../engine/ecs/component.js';
import { color } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Glow = defineComponent('kinora.Glow', {
  color: color(0xffffff),
  /** The blur radius in local pixels, as in CSS `box-shadow`: twice the standard deviation. */
  radius: sizeField(12),
  /** Multiplies the opacity of the blurred silhouette. At 2, the glow is opaque where it meets a straight edge. */
  strength: sizeField(2),
});
