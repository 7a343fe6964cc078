import type { NumberBox } from '../../engine/easing/curve.js';
import type { Entity } from '../../engine/ecs/fields.js';

/** One field of an entity's component, or one property of an object. */
export interface Accessor {
  /** The column, if it holds 32-bit floats and nothing else needs to hear of a write. */
  readonly floatColumn: Float32Array | undefined;
  read(): unknown;
  write(value: unknown): void;
  /** Writes the number on the dial. */
  writeNumber(dial: NumberBox): void;
}

/** What a tween moves: one component of an entity, or an object. */
export interface TweenTarget {
  /** What callbacks are given. */
  readonly value: Entity | object;
  /** 0 for an object. */
  readonly entity: Entity;
  /** By entity, 1 for each that has the component. Undefined for an object. */
  readonly present: Uint8Array | undefined;
  /** Whether it is a `Transform`, whose changes are smoothed between steps. */
  readonly isTransform: boolean;
  readonly exists: boolean;
  accessor(name: string): Accessor;
}
