/** Removes the first occurrence of an item from a list. Returns whether the item was found. */
export function removeItem<Item>(list: Item[], item: Item): boolean {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}
