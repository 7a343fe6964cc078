import { defineComponent } from '../../engine/ecs/component.js';
import { choice, string } from '../../engine/ecs/fields.js';
import { pathField } from '../graphics/path-field.js';

export const Pickable = defineComponent('Pickable', {
  /**
   * `'none'` makes the pointer ignore the entity and its descendants, even if `area` is set. `'whole'` makes the entity
   * the target of every hit on its descendants.
   */
  mode: choice('auto', 'none', 'whole'),
  /** A hit area in local space. It replaces the graphics of the entity and its descendants in hit tests. */
  area: pathField(),
  /** The CSS cursor to show over the entity and its descendants. It overrides that of a `Button` or `Draggable`. */
  cursor: string(''),
});
