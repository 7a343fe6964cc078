import { defineComponent } from '../engine/ecs/component.js';
import { f32 } from '../engine/ecs/fields.js';

/**
 * Positions an entity in its parent with an affine matrix, like a canvas's `setTransform`. It overrides the entity's
 * `Transform`, of which only `alpha`, `visible` and `z` still apply. A camera ignores its own `Matrix`.
 */
export const Matrix = defineComponent('Matrix', {
  a: f32(1),
  b: f32(0),
  c: f32(0),
  d: f32(1),
  x: f32(0),
  y: f32(0),
});
