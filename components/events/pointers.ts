import { defineComponent } from '../../engine/ecs/component.js';
import type { Handle } from '../../engine/ecs/entities.js';
import { ref } from '../../engine/ecs/fields.js';
import type { Point } from '../coordinates.js';

/** A press of a pointer's main button, from button down to button up. */
export interface Press extends Readonly<Point> {
  readonly target: Handle;
  readonly drag: 'possible' | 'active' | 'disallowed';
  /** True if the latest `drag` event was not prevented. The `Draggable` follows the pointer only while this is true. */
  readonly movesDraggable?: boolean;
  /** The grabbed `Draggable`, and its offset from the pointer in screen pixels. */
  readonly grab?: { readonly handle: Handle } & Readonly<Point>;
}

export interface PointerState extends Readonly<Point> {
  readonly id: number;
  readonly touch: boolean;
  readonly inside: boolean;
  /** The names of the buttons that are down. */
  readonly buttons: readonly string[];
  /** The path from the stage to the entity under the pointer. Empty while the pointer is outside the game. */
  readonly hovered: readonly Handle[];
  readonly press?: Press;
  readonly lastClick?: { readonly target: Handle; readonly tick: number } & Readonly<Point>;
}

/** A singleton with each pointer's state, indexed by id. The array is immutable, so that snapshots can share it. */
export const Pointers = defineComponent('kinora.Pointers', { all: ref<readonly (PointerState | undefined)[]>([]) });
