import { defineComponent } from '../engine/ecs/component.js';
import { type Field, string } from '../engine/ecs/fields.js';
import { watchColumn } from '../engine/ecs/watch-column.js';

/** Gives an entity a name that `findByName` can search for. */
export const Name = defineComponent('Name', {
  name: { ...string(''), addIndex: watchColumn } as Field<string, string[]>,
});
