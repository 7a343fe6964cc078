type Numbers = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/**
 * The same array if it has this length, and otherwise a copy with room to spare. The room is in proportion to the length,
 * since callers grow several lists when one of them is full.
 */
export function grown<List extends Numbers>(list: List, length: number): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(2 * length);
  longer.set(list);
  return longer;
}
