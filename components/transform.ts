import { defineComponent } from '../engine/ecs/component.js';
import { bool, f32 } from '../engine/ecs/fields.js';

export const Transform = defineComponent('Transform', {
  x: f32(0),
  y: f32(0),
  /** In radians, clockwise. */
  rotation: f32(0),
  scaleX: f32(1),
  scaleY: f32(1),
  /** The clockwise rotation of the y axis, in radians. */
  skewX: f32(0),
  /** The clockwise rotation of the x axis, in radians. */
  skewY: f32(0),
  /** The local point that is placed at (x, y). The entity rotates and scales around it. */
  pivotX: f32(0),
  pivotY: f32(0),
  /** Opacity from 0 to 1. It multiplies the opacity of the entity's descendants too. */
  alpha: f32(1),
  /** If false, hides the entity and its descendants. */
  visible: bool(true),
  /** Draw order among siblings: a higher value is in front. Siblings with equal values keep their order. */
  z: f32(0),
});
