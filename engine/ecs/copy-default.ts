const PLAIN_PROTOTYPES = [Array.prototype, Map.prototype, Set.prototype, Object.prototype, null];

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && PLAIN_PROTOTYPES.includes(Object.getPrototypeOf(value));

/** Whether a value is, or holds, plain data that can be changed in place. Freezing does not protect a map or a set. */
function isMutable(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isPlain(value)) return ArrayBuffer.isView(value);
  if (seen.has(value)) return false;
  seen.add(value);
  if (!Object.isFrozen(value) || value instanceof Map || value instanceof Set) return true;
  return Object.values(value).some((item) => isMutable(item, seen));
}

/**
 * A deep copy of the plain arrays, objects, maps, sets and typed arrays in a `ref` field's default. Deeply frozen data,
 * class instances and functions are shared, so that games can compare them by identity.
 */
export function copyDefault(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (copies.has(value)) return copies.get(value);
  if (!isMutable(value)) return value;
  if (!isPlain(value)) return (value as Uint8Array).slice?.() ?? value;
  const prototype = Object.getPrototypeOf(value);
  const copy = prototype ? new prototype.constructor() : Object.create(null);
  copies.set(value, copy);
  if (value instanceof Map) for (const [key, item] of value) copy.set(key, copyDefault(item, copies));
  else if (value instanceof Set) for (const item of value) copy.add(item);
  else for (const [key, item] of Object.entries(value)) copy[key] = copyDefault(item, copies);
  return Object.isFrozen(value) ? Object.freeze(copy) : copy;
}
