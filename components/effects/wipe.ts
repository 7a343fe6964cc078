import { defineComponent } from '../../engine/ecs/component.js';
import { choice, f32 } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Wipe = defineComponent('kinora.Wipe', {
  /** From 0, which shows everything, to 1, which shows nothing. */
  amount: f32(0),
  /** A `'line'` sweeps across. A `'circle'` closes on the centre. */
  shape: choice('line', 'circle'),
  /** The direction in which a line moves, in radians. At 0 it moves from left to right. */
  angle: f32(0),
  /** The width of the soft edge, as a fraction of the whole distance. */
  softness: sizeField(0.1),
});
