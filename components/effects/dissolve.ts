import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32, i32 } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Dissolve = defineComponent('kinora.Dissolve', {
  /** From 0, which shows everything, to 1, which shows nothing. */
  amount: f32(0),
  /** The approximate size of a hole, in local pixels. */
  size: sizeField(16),
  /** The width of the coloured rim around the holes, as a fraction of the whole dissolve. */
  edge: sizeField(0.08),
  edgeColor: color(0xffa040),
  /** Each seed gives another pattern. */
  seed: i32(0),
});
