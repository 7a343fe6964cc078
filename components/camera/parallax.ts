import { defineComponent } from '../../engine/ecs/component.js';
import { f32 } from '../../engine/ecs/fields.js';

/** Scrolls an entity, and all below it, by this share of the camera's movement. Nested shares multiply. */
export const Parallax = defineComponent('Parallax', {
  x: f32(1),
  y: f32(1),
  /** It is seen at its own place when the middle of the view is at this point of the world. */
  originX: f32(0),
  originY: f32(0),
});
