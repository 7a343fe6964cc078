import { defineComponent } from '../../engine/ecs/component.js';
import type { Handle } from '../../engine/ecs/entities.js';
import { ref } from '../../engine/ecs/fields.js';
import type { Point } from '../coordinates.js';

/** A press of a pointer's main button, from when it goes down until it comes up. */
export interface Press extends Readonly<Point> {
  readonly target: Handle;
  readonly drag: 'possible' | 'under way' | 'ruled out';
  /** False until a `drag` event has gone unprevented, and after one that has not. */
  readonly movesDraggable?: boolean;
  /** The `Draggable` that it holds, and where that lay from the pointer, in the world. */
  readonly grab?: { readonly handle: Handle } & Readonly<Point>;
}

export interface PointerState extends Readonly<Point> {
  readonly id: number;
  readonly touch: boolean;
  readonly inside: boolean;
  /** The names of the buttons that are down. */
  readonly buttons: readonly string[];
  /** From the stage down to the target that it is over. Empty when it is outside the game. */
  readonly hovered: readonly Handle[];
  readonly press?: Press;
  readonly lastClick?: { readonly target: Handle; readonly tick: number } & Readonly<Point>;
}

/** One record for the world, by pointer. It is replaced, never changed, so that snapshots can share it. */
export const Pointers = defineComponent('kinora.Pointers', { all: ref<readonly (PointerState | undefined)[]>([]) });
