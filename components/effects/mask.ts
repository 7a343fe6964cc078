import { defineComponent } from '../../engine/ecs/component.js';
import { bool, choice } from '../../engine/ecs/fields.js';

export const Mask = defineComponent('Mask', {
  /**
   * With `'shape'`, a path masks by its geometry, and its paint, its tint and the mask's alpha are ignored. With
   * `'alpha'`, the mask's drawn opacity is used.
   */
  by: choice('shape', 'alpha'),
  /** If true, hides the area that the mask covers instead of keeping it. */
  invert: bool(false),
});
