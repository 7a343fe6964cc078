import { defineComponent } from '../../engine/ecs/component.js';
import { bool, choice, f32 } from '../../engine/ecs/fields.js';

export const Draggable = defineComponent('Draggable', {
  disabled: bool(false),
  /** In its parent's coordinates. */
  axis: choice('both', 'x', 'y'),
  /** Whether a press makes it the last of its parent's children. */
  toFront: bool(true),
  /** These are kept up to date for the game to read: whether it is held, and where it was when it was last pressed. */
  held: bool(false),
  startX: f32(0),
  startY: f32(0),
});
