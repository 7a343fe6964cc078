/** Shows a value in an error message, briefly and with its type made plain. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 77)}...` : value);
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'object' && value !== null) return 'an object';
  return String(value);
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

const MAX_LISTED = 40;

/** Finishes an error about a name that is not known, as in `Its labels are "a", "b"`. */
export function listKnown(plural: string, names: Iterable<string>): string {
  const all = [...names];
  if (all.length === 0) return `It has no ${plural}`;
  const more = all.length > MAX_LISTED ? ` and ${all.length - MAX_LISTED} more` : '';
  return `Its ${plural} are ${all.slice(0, MAX_LISTED).map(describe).join(', ')}${more}`;
}
