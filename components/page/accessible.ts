import { defineComponent } from '../../engine/ecs/component.js';
import { string } from '../../engine/ecs/fields.js';

export const Accessible = defineComponent('Accessible', {
  /** An ARIA role. With `''`, the label is read as plain text. It is ignored on an entity that has a `Button`. */
  role: string('img'),
  /**
   * The name that screen readers announce. If empty, the text of the entity or of its first descendant with text is
   * used. A `Button`'s own label takes priority.
   */
  label: string(''),
});
