import { defineComponent } from '../../engine/ecs/component.js';
import { f32 } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Bloom = defineComponent('kinora.Bloom', {
  /** The brightness, from 0 to 1, above which a pixel gives off light. A pixel's brightness is its highest channel. */
  threshold: f32(0.6),
  /** The blur radius of the light in local pixels: twice the standard deviation. */
  radius: sizeField(24),
  /** Multiplies the light that is added. */
  strength: sizeField(1),
});
