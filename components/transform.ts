import { defineComponent } from '../engine/ecs/component.js';
import { bool, f32 } from '../engine/ecs/fields.js';

export const Transform = defineComponent('Transform', {
  x: f32(0),
  y: f32(0),
  /** Clockwise. */
  rotation: f32(0),
  scaleX: f32(1),
  scaleY: f32(1),
  /** How far the y axis is turned clockwise. */
  skewX: f32(0),
  /** How far the x axis is turned clockwise. */
  skewY: f32(0),
  /** The point of the entity, in its own pixels, that lies at (x, y) and that it turns and scales about. */
  pivotX: f32(0),
  pivotY: f32(0),
  /** Multiplies the children's too. */
  alpha: f32(1),
  /** Hides the children too. */
  visible: bool(true),
  /** Among siblings, higher is in front. Equals keep their order. */
  z: f32(0),
});
