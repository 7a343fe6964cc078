type Numbers = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/** Saves a run of small copies as a game's play first gets busy. */
const LEAST_LENGTH = 1024;

/** The same array if it has this length, and otherwise a copy with room to spare. */
export function grown<List extends Numbers>(list: List, length: number): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(Math.max(LEAST_LENGTH, 2 * length));
  longer.set(list);
  return longer;
}
