import type { Field } from './field.js';

/** One engine, set up with the field. */
export interface Contestant {
  readonly canvas: HTMLCanvasElement;
  /** Moves everything by one step, and draws it. */
  frame(): void;
  /** The index of the frontmost mover at a point, or -1. */
  pick?(x: number, y: number): number;
  /** Says how it drew, if the engine can tell. */
  path?(): string;
}

/** `variant` picks among an engine's renderers. */
export type Entrant = (field: Field, variant: string) => Promise<Contestant>;
