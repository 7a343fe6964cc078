import type { Store } from './store.js';
import type { Column } from './table.js';

const STORE = Symbol();
/** One getter for each field position. V8 keeps objects fast only if those of one shape share their getters. */
const GETTERS: ((this: { [STORE]: Store }) => Column)[] = [];

/**
 * Makes `world.columns` record in `store.exposed` when it hands out this field's column. From then on the column may be
 * written at any time without notice, so an index of it cannot be trusted.
 */
export function watchColumn(store: Store, field: number): void {
  GETTERS[field] ??= function () {
    this[STORE].exposed[field] = true;
    return this[STORE].table.columns[field];
  };
  const properties = Object.getOwnPropertyDescriptors(store.columns);
  properties[store.table.schema.fieldNames[field]] = { enumerable: true, get: GETTERS[field] };
  store.columns = Object.freeze(Object.defineProperties({}, { ...properties, [STORE]: { value: store } }));
}
