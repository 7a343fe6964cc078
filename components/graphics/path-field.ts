import type { Field } from '../../engine/ecs/fields.js';
import { Path } from '../../engine/geometry/path.js';

/**
 * A field that holds a path. Assigning a path seals it, because snapshots and cached rasters need it to be immutable.
 */
export function pathField(): Field<Path | null, (Path | null)[]> {
  const accepts = (value: unknown): boolean => value === null || (value instanceof Path && Boolean(value.seal()));
  return {
    kind: 'ref',
    initial: null,
    rule: { expects: 'what path() returns, or null', accepts },
    rejectsUndefined: true,
  };
}
