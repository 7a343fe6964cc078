import { defineComponent } from '../engine/ecs/component.js';
import { string } from '../engine/ecs/fields.js';

/** What `findByName` knows an entity by. */
export const Name = defineComponent('Name', {
  name: string(''),
});
