import { defineComponent } from '../engine/ecs/component.js';
import { string } from '../engine/ecs/fields.js';

/** Gives an entity a name that `findByName` can search for. */
export const Name = defineComponent('Name', {
  name: string(''),
});
