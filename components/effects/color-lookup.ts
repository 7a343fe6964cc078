import { defineComponent } from '../../engine/ecs/component.js';
import { f32, withRule } from '../../engine/ecs/fields.js';
import { aLookupTable } from '../../engine/filters/lookup-table.js';
import { textureField } from '../graphics/fields.js';

export const ColorLookup = defineComponent('kinora.ColorLookup', {
  /** The look-up table (LUT). In each square, red rises to the right and green downwards. Blue chooses the square. */
  texture: withRule(textureField(), aLookupTable),
  /** From 0, which changes nothing, to 1, which gives the table's colours. */
  amount: f32(1),
});
