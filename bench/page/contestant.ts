import type { Field } from './field.js';
import type { Likeness } from './verify.js';

/** One engine, set up with the field. */
export interface Contestant {
  readonly canvas: HTMLCanvasElement;
  /** Moves everything by one step, and draws it. */
  frame(): void;
  /** The index of the frontmost mover at a point, or -1. */
  pick?(x: number, y: number): number;
  /** For one that draws a scene of its own, and not the field: how near these pixels are to that. */
  compare?(drawn: Uint8ClampedArray): Likeness;
  /** Says how it drew, if the engine can tell. */
  path?(): string;
}

/** `variant` picks among an engine's renderers. */
export type Entrant = (field: Field, variant: string) => Promise<Contestant>;
