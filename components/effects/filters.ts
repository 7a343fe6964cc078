import { defineComponent } from '../../engine/ecs/component.js';
import { ref, withRule } from '../../engine/ecs/fields.js';
import { aFilterArray, type Filter } from '../../engine/filters/filter.js';

export const Filters = defineComponent('Filters', {
  /** The filters, in the order in which they run. To change a filter, set a new array. */
  list: withRule(ref<readonly Filter[]>([]), aFilterArray),
});
