import { defineComponent } from '../../engine/ecs/component.js';
import { choice, string } from '../../engine/ecs/fields.js';
import { pathField } from '../graphics/path-field.js';

export const Pickable = defineComponent('Pickable', {
  /** `'none'` has the pointer pass through it and all below it. `'whole'` makes it the target for all of them. */
  mode: choice('auto', 'none', 'whole'),
  /** What the pointer hits, in its own pixels, in place of all that it and its children draw. */
  area: pathField(),
  /** A CSS cursor, for it and all below it. */
  cursor: string(''),
});
