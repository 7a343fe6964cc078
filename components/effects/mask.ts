import { defineComponent } from '../../engine/ecs/component.js';
import { bool, choice } from '../../engine/ecs/fields.js';

export const Mask = defineComponent('Mask', {
  /** By shape, a path counts wherever it has lines, whatever their paint. By alpha, all counts as it is drawn. */
  by: choice('shape', 'alpha'),
  /** Cuts out what it covers, instead of keeping it. */
  invert: bool(false),
});
