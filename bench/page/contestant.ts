import type { Field } from './field.js';
import type { Comparison } from './verify.js';

/** One engine, set up with the field. */
export interface Contestant {
  readonly canvas: HTMLCanvasElement;
  /** Moves everything by one step, and draws it. */
  frame(): void;
  /** The index of the frontmost mover at a point, or -1. */
  pick?(x: number, y: number): number;
  /** For a contestant that draws its own scene instead of the field: compares these pixels with that scene. */
  compare?(drawn: Uint8ClampedArray): Comparison;
  /** Returns the rendering path that was used, if the engine reports it. */
  path?(): string;
}

/** `variant` picks among an engine's renderers. */
export type ContestantFactory = (field: Field, variant: string) => Promise<Contestant>;
