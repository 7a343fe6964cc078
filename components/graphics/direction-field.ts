import { choice, type Field } from '../../engine/ecs/fields.js';
import type { TextDirection } from '../../engine/text/block.js';

/** A row at the default adds nothing to the world's hash, because recordings of version 0.1.0 were hashed without this field. */
export const directionField = (): Field<TextDirection, TextDirection[]> => ({
  ...choice('auto', 'ltr', 'rtl'),
  hash(hasher, column, marks) {
    for (let row = 0; row < column.length; row++) {
      if (!marks[row] || column[row] === 'auto') continue;
      hasher.word(row);
      hasher.value(column[row]);
    }
  },
});
