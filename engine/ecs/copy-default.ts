/**
 * Returns a deep copy of the plain arrays, objects, maps, sets and typed arrays in a `ref` field's default. Class
 * instances and functions are shared, because they cannot be copied faithfully.
 */
export function copyDefault(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const prototype = Object.getPrototypeOf(value);
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice?.() ?? value;
  if (![Array, Map, Set, Object].some((type) => type.prototype === prototype) && prototype !== null) return value;
  const copy = prototype ? new prototype.constructor() : Object.create(null);
  copies.set(value, copy);
  if (value instanceof Map) for (const [key, item] of value) copy.set(key, copyDefault(item, copies));
  else if (value instanceof Set) for (const item of value) copy.add(item);
  else for (const [key, item] of Object.entries(value)) copy[key] = copyDefault(item, copies);
  return Object.isFrozen(value) ? Object.freeze(copy) : copy;
}
