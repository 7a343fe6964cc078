/** Removes the first place of an item in a list, and returns whether it had one. */
export function takeOut<Item>(list: Item[], item: Item): boolean {
  const at = list.indexOf(item);
  if (at >= 0) list.splice(at, 1);
  return at >= 0;
}
