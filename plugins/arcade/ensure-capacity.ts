type NumberArray = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/**
 * Returns the same array if it is long enough, and otherwise a copy of twice the needed length. The spare capacity must
 * be proportional to `length`, because callers check one of several parallel arrays and then grow them all.
 */
export function ensureCapacity<List extends NumberArray>(list: List, length: number): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(2 * length);
  longer.set(list);
  return longer;
}
