import type { Field } from '../../engine/ecs/fields.js';
import { Path } from '../../engine/geometry/path.js';

/** Taking a path seals it, since snapshots and rasters count on it staying the same. */
export function pathField(): Field<Path | null, (Path | null)[]> {
  const accepts = (value: unknown): boolean => value === null || (value instanceof Path && Boolean(value.seal()));
  return {
    kind: 'ref',
    initial: null,
    rule: { expects: 'what path() returns, or null', accepts },
    rejectsUndefined: true,
  };
}
