import { defineComponent } from '../engine/ecs/component.js';
import { f32 } from '../engine/ecs/fields.js';
import { sizeField } from './graphics/fields.js';

/** What `boundsOf` gives for an entity and all below it, in its own pixels, in place of measuring them. */
export const Bounds = defineComponent('Bounds', {
  x: f32(0),
  y: f32(0),
  width: sizeField(),
  height: sizeField(),
});
