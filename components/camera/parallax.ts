import { defineComponent } from '../../engine/ecs/component.js';
import { f32 } from '../../engine/ecs/fields.js';

/**
 * Scrolls an entity and its descendants by a factor of the camera's movement: 0 stays fixed in the view, and 1 scrolls
 * normally. Nested factors multiply. It has no effect on `ScreenFixed` entities.
 */
export const Parallax = defineComponent('Parallax', {
  x: f32(1),
  y: f32(1),
  /** When the camera is centred on this world point, the entity is drawn at its own position. */
  originX: f32(0),
  originY: f32(0),
});
