import { defineComponent } from '../../engine/ecs/component.js';
import { bool, choice, f32 } from '../../engine/ecs/fields.js';

export const Draggable = defineComponent('Draggable', {
  disabled: bool(false),
  /** Restricts dragging to one axis of the parent's coordinate space. */
  axis: choice('both', 'x', 'y'),
  /** Whether a press moves the entity to the front of its siblings. A sibling with a higher `z` stays in front. */
  toFront: bool(true),
  /** Whether a pointer is holding the entity. The engine writes this in every step, for the game to read. */
  held: bool(false),
  /** The entity's position when it was last pressed. The engine writes it. */
  startX: f32(0),
  startY: f32(0),
});
