import { localToScreen } from '../../components/coordinates.js';
import { Button } from '../../components/events/button.js';
import { Draggable } from '../../components/events/draggable.js';
import { EntityPointerEvent } from '../../components/events/entity-event.js';
import { Listener } from '../../components/events/listener.js';
import { Pickable } from '../../components/events/pickable.js';
import { Pointers } from '../../components/events/pointers.js';
import type { AnyComponent } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { GameInput } from '../../engine/input/input-event.js';
import { MAX_POINTERS, POINTER_BUTTONS } from '../../engine/input/names.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Picker } from '../picking/picker.js';
import { dispatch } from './dispatch.js';
import { moveDraggable, setHeld } from './dragging.js';
import { cancel, markClicked, move, press, release } from './gestures.js';
import { isDisabled, PointerTracker } from './pointer-tracker.js';

function activate(world: InternalWorld, entity: Entity): void {
  if (!world.registry.has(entity, Button) || isDisabled(world, entity) || !world.isActive(entity)) return;
  if (dispatch(world, new EntityPointerEvent(world, 'click', entity, localToScreen(world, entity)), true))
    markClicked(world, entity);
}

function route(tracker: PointerTracker, input: GameInput): void {
  if (input.type === 'pointer') move(tracker, input.x, input.y, input.touch ?? false);
  else if (input.type === 'button' && POINTER_BUTTONS.includes(input.name))
    (input.down ? press : release)(tracker, input.name);
  else if (input.type === 'cancel') cancel(tracker);
  else if (input.type === 'activate') activate(tracker.world, input.entity);
  else if (input.type === 'wheel')
    tracker.send('wheel', tracker.target, { deltaX: input.deltaX, deltaY: input.deltaY });
  else if (input.type === 'leave') {
    tracker.updateState({ inside: false });
    tracker.updateHover();
  }
}

function clearFlags(world: InternalWorld, component: AnyComponent, field: string): void {
  const table = world.registry.find(component)?.table;
  (table?.byName[field] as Uint8Array | undefined)?.fill(0, 0, table?.end);
}

/** Turns each step's pointer input into entity events, in the order in which the input arrived. */
export class PointerRouter {
  readonly #world: InternalWorld;
  readonly #trackers: readonly PointerTracker[];

  constructor(world: InternalWorld, picker: Picker) {
    this.#world = world;
    this.#trackers = Array.from({ length: MAX_POINTERS }, (_, id) => new PointerTracker(world, picker, id));
  }

  step(): void {
    const world = this.#world;
    const { signal } = world.columns(Listener);
    // Remove listeners whose signal was aborted, so that they stop making their entities interactive.
    for (const row of world.query(Listener)) if (signal[row]?.aborted) world.despawn(row);
    clearFlags(world, Button, 'clicked');
    clearFlags(world, Draggable, 'held');
    for (const state of world.single(Pointers).all) setHeld(world, state?.press?.grab, true);

    for (const input of world.devices.log) route(this.#trackers[('pointer' in input && input.pointer) || 0], input);
    // Check stationary pointers too: entities can move, spawn or despawn under them, and the parent of a dragged entity
    // can move.
    for (const state of world.single(Pointers).all) {
      if (state?.press?.movesDraggable) moveDraggable(world, state.press.grab, state);
      if (state?.inside) this.#trackers[state.id].updateHover();
    }
  }

  /** Ends every press and hover. It runs before a scene change, while the old scene's listeners are still active. */
  leaveScene(): void {
    for (const tracker of this.#trackers) {
      const { inside } = tracker.state;
      cancel(tracker);
      if (!inside) continue;
      tracker.updateState({ inside: false });
      tracker.updateHover();
      tracker.updateState({ inside });
    }
  }
}

/** Returns the CSS cursor of the entity under the mouse, or of its nearest ancestor that specifies a cursor. */
export function findCursor(world: InternalWorld): string {
  const { registry } = world;
  const mouse = world.single(Pointers).all[0];
  const held = mouse?.press?.grab?.handle.entity;
  for (let ancestor = held || (mouse?.hovered.at(-1)?.entity ?? 0); ancestor; ancestor = world.parent(ancestor)) {
    const cursor = registry.has(ancestor, Pickable) && world.columns(Pickable).cursor[ancestor];
    if (cursor) return cursor;
    if (registry.has(ancestor, Button)) return isDisabled(world, ancestor) ? '' : 'pointer';
    if (registry.has(ancestor, Draggable) && !world.columns(Draggable).disabled[ancestor])
      return held ? 'grabbing' : 'grab';
  }
  return '';
}
