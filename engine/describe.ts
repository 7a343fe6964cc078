/** Formats a value for an error message, briefly and so that its type is clear. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 77)}...` : value);
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'object' && value !== null) return 'an object';
  return String(value);
}

/** Returns the message of a thrown value, which need not be an `Error`. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

const MAX_LISTED = 40;

/** Lists the valid names at the end of an error about an unknown name, as in `Its labels are "a", "b"`. */
export function listKnown(plural: string, names: Iterable<string>): string {
  const all = [...names];
  if (all.length === 0) return `It has no ${plural}`;
  const more = all.length > MAX_LISTED ? ` and ${all.length - MAX_LISTED} more` : '';
  return `Its ${plural} are ${all.slice(0, MAX_LISTED).map(describe).join(', ')}${more}`;
}
