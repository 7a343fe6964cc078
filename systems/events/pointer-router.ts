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
import { MOST_POINTERS, POINTER_BUTTONS } from '../../engine/input/names.js';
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

function route(track: PointerTracker, input: GameInput): void {
  if (input.type === 'pointer') move(track, input.x, input.y, input.touch ?? false);
  else if (input.type === 'button' && POINTER_BUTTONS.includes(input.name))
    (input.down ? press : release)(track, input.name);
  else if (input.type === 'cancel') cancel(track);
  else if (input.type === 'activate') activate(track.world, input.entity);
  else if (input.type === 'wheel') track.send('wheel', track.target, { deltaX: input.deltaX, deltaY: input.deltaY });
  else if (input.type === 'leave') {
    track.updateState({ inside: false });
    track.updateHover();
  }
}

function clearFlags(world: InternalWorld, component: AnyComponent, field: string): void {
  const table = world.registry.find(component)?.table;
  (table?.byName[field] as Uint8Array | undefined)?.fill(0, 0, table?.end);
}

/** Turns each step's input into events, in the order in which it came. */
export class PointerRouter {
  readonly #world: InternalWorld;
  readonly #tracks: readonly PointerTracker[];

  constructor(world: InternalWorld, picker: Picker) {
    this.#world = world;
    this.#tracks = Array.from({ length: MOST_POINTERS }, (_, id) => new PointerTracker(world, picker, id));
  }

  step(): void {
    const world = this.#world;
    const { signal } = world.columns(Listener);
    // One whose signal has been aborted should no longer make its entity a target.
    for (const row of world.query(Listener)) if (signal[row]?.aborted) world.despawn(row);
    clearFlags(world, Button, 'clicked');
    clearFlags(world, Draggable, 'held');
    for (const state of world.single(Pointers).all) setHeld(world, state?.press?.grab, true);

    for (const input of world.devices.log) route(this.#tracks[('pointer' in input && input.pointer) || 0], input);
    // Things move, come and go under a pointer that is still, and so does the parent of what it holds.
    for (const state of world.single(Pointers).all) {
      if (state?.press?.movesDraggable) moveDraggable(world, state.press.grab, state);
      if (state?.inside) this.#tracks[state.id].updateHover();
    }
  }

  /** Ends every press and hover, while the scene that they began in can still hear of it. */
  leaveScene(): void {
    for (const track of this.#tracks) {
      const { inside } = track.state;
      cancel(track);
      if (!inside) continue;
      track.updateState({ inside: false });
      track.updateHover();
      track.updateState({ inside });
    }
  }
}

/** The cursor of the nearest entity at or above the mouse's target that asks for one. */
export function findCursor(world: InternalWorld): string {
  const { registry } = world;
  const mouse = world.single(Pointers).all[0];
  const held = mouse?.press?.grab?.handle.entity;
  for (let link = held || (mouse?.hovered.at(-1)?.entity ?? 0); link; link = world.parent(link)) {
    const own = registry.has(link, Pickable) && world.columns(Pickable).cursor[link];
    if (own) return own;
    if (registry.has(link, Button)) return isDisabled(world, link) ? '' : 'pointer';
    if (registry.has(link, Draggable) && !world.columns(Draggable).disabled[link]) return held ? 'grabbing' : 'grab';
  }
  return '';
}
