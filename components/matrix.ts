import { defineComponent } from '../engine/ecs/component.js';
import { f32 } from '../engine/ecs/fields.js';

/** The data of `Matrix`. Games use the component in `plugins/core/matrix.ts`, which is also drawn. */
export const Matrix = defineComponent('Matrix', {
  a: f32(1),
  b: f32(0),
  c: f32(0),
  d: f32(1),
  x: f32(0),
  y: f32(0),
});
