import { defineComponent } from '../../engine/ecs/component.js';
import { limited, ref } from '../../engine/ecs/fields.js';
import { type Filter, someFilters } from '../../engine/filters/filter.js';

export const Filters = defineComponent('Filters', {
  /** They run in order. To change one, give a new array. */
  list: limited(ref<readonly Filter[]>([]), someFilters),
});
