import type { NumberBox } from '../../engine/easing/curve.js';
import type { Entity } from '../../engine/ecs/fields.js';

/** Reads and writes one field of an entity's component, or one property of an object. */
export interface Accessor {
  /** The field's column, if it holds 32-bit floats and has no write hook. The fast path writes to it directly. */
  readonly floatColumn: Float32Array | undefined;
  read(): unknown;
  write(value: unknown): void;
  /** Writes the number in the box. */
  writeNumber(box: NumberBox): void;
}

/** What a tween moves: one component of an entity, or an object. */
export interface TweenTarget {
  /** The value that is passed to callbacks. */
  readonly value: Entity | object;
  /** The entity, or 0 if the target is an object. */
  readonly entity: Entity;
  /** Indexed by entity: 1 if the entity has the component. Undefined if the target is an object. */
  readonly present: Uint8Array | undefined;
  /** Whether the component is `Transform`, which the renderer interpolates between steps. */
  readonly isTransform: boolean;
  /** False once the entity has been despawned or has lost the component. */
  readonly exists: boolean;
  accessor(name: string): Accessor;
}
