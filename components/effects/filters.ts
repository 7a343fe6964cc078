import { defineComponent } from '../../engine/ecs/component.js';
import { ref, withRule } from '../../engine/ecs/fields.js';
import { aFilterArray, type Filter } from '../../engine/filters/filter.js';

export const Filters = defineComponent('Filters', {
  /** They run in order. To change one, give a new array. */
  list: withRule(ref<readonly Filter[]>([]), aFilterArray),
});
