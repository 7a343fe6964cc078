import type { Dial } from '../../engine/easing/curve.js';
import type { Entity } from '../../engine/ecs/fields.js';

/** One field of an entity's component, or one property of an object. */
export interface Slot {
  /** The column, if it holds 32-bit floats and nothing else needs to hear of a write. */
  readonly floats: Float32Array | undefined;
  read(): unknown;
  write(value: unknown): void;
  /** Writes the number on the dial. */
  put(dial: Dial): void;
}

/** What a tween moves: one component of an entity, or an object. */
export interface Target {
  /** What callbacks are given. */
  readonly value: Entity | object;
  /** 0 for an object. */
  readonly entity: Entity;
  /** By entity, 1 for each that has the component. Undefined for an object. */
  readonly present: Uint8Array | undefined;
  /** Whether it is a `Transform`, whose changes are smoothed between steps. */
  readonly isSmoothed: boolean;
  readonly isThere: boolean;
  slot(name: string): Slot;
}
