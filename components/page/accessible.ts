import { defineComponent } from '../../engine/ecs/component.js';
import { string } from '../../engine/ecs/fields.js';

export const Accessible = defineComponent('Accessible', {
  /** An ARIA role. With `''` the label is read as plain text. */
  role: string('img'),
  /** Its own text, or its first child's that has one, unless set. */
  label: string(''),
});
