// Recognises presses, drags, clicks and double clicks in the input of one pointer.
import { Button } from '../../components/events/button.js';
import { Pointers, type Press } from '../../components/events/pointers.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { hypot } from '../../engine/maths/scalars.js';
import { hasListenerOnPath, pathTo } from './dispatch.js';
import { grabDraggable, moveDraggable, setHeld } from './dragging.js';
import type { PointerTracker } from './pointer-tracker.js';

const MAIN_BUTTON = 'Pointer';
/**
 * In pixels: how far a press must move to become a drag, and how close a second click must be to count as a double
 * click. Both distances are doubled for touch.
 */
const DRAG_DISTANCE = 3;
const DOUBLE_CLICK_DISTANCE = 12;
const DOUBLE_CLICK_SECONDS = 0.4;

const scaledDistance = ({ state }: PointerTracker, from: { x: number; y: number }): number =>
  hypot(state.x - from.x, state.y - from.y) / (state.touch ? 2 : 1);

export function markClicked(world: InternalWorld, entity: Entity): void {
  if (world.registry.has(entity, Button)) world.set(entity, Button, { clicked: true });
}

export function press(tracker: PointerTracker, button: string): void {
  const { world } = tracker;
  if (tracker.state.buttons.includes(button)) return;
  tracker.updateState({ inside: true, buttons: [...tracker.state.buttons, button] });
  tracker.updateHover();
  const target = world.handle(tracker.target);
  const isAllowed = tracker.send('pointerdown', tracker.target, { button });
  if (button !== MAIN_BUTTON) return;
  const path = pathTo(world, target.entity);
  const grabbedEntities = world.single(Pointers).all.map((other) => other?.press?.grab?.handle.entity ?? 0);
  const grab = isAllowed ? grabDraggable(world, path, tracker.state, grabbedEntities) : undefined;
  const mayDrag = isAllowed && (grab !== undefined || hasListenerOnPath(world, path, ['dragstart', 'drag', 'dragend']));
  tracker.updateState({
    press: {
      x: tracker.state.x,
      y: tracker.state.y,
      target,
      grab,
      drag: mayDrag ? 'possible' : 'disallowed',
    },
  });
}

/** Drag events go to the entity that was pressed, wherever the pointer is. */
function drag(tracker: PointerTracker, pressed: Press, deltaX: number, deltaY: number): void {
  const { world } = tracker;
  if (pressed.drag === 'active') {
    const movesDraggable = tracker.send('drag', pressed.target.entity, { deltaX, deltaY });
    tracker.updateState({ press: { ...pressed, movesDraggable } });
    if (movesDraggable) moveDraggable(world, pressed.grab, tracker.state);
  } else if (pressed.drag === 'possible' && scaledDistance(tracker, pressed) > DRAG_DISTANCE) {
    const hasStarted = tracker.send('dragstart', pressed.target.entity, { x: pressed.x, y: pressed.y });
    const next: Press = hasStarted
      ? { ...pressed, drag: 'active' }
      : { ...pressed, drag: 'disallowed', grab: undefined };
    if (!hasStarted) setHeld(world, pressed.grab, false);
    tracker.updateState({ press: next });
    drag(tracker, next, tracker.state.x - pressed.x, tracker.state.y - pressed.y);
  }
}

export function move(tracker: PointerTracker, x: number, y: number, touch: boolean): void {
  const { x: fromX, y: fromY, inside, press: pressed } = tracker.state;
  const delta = inside || pressed ? { deltaX: x - fromX, deltaY: y - fromY } : { deltaX: 0, deltaY: 0 };
  const hasMoved = delta.deltaX !== 0 || delta.deltaY !== 0;
  tracker.updateState({ x, y, touch, inside: true });
  // Drag before updating the hover. The dragged entity then stays under the pointer, and gets no spurious `pointerout`
  // and `pointerover` events.
  if (pressed && hasMoved) drag(tracker, pressed, delta.deltaX, delta.deltaY);
  tracker.updateHover();
  // The first contact of a finger is not a `pointermove`.
  if (hasMoved || !(inside || touch)) tracker.send('pointermove', tracker.target, delta);
}

function click(tracker: PointerTracker, target: Entity): void {
  const { world } = tracker;
  const { x, y, lastClick: last } = tracker.state;
  const isDouble =
    last?.target.entity === target &&
    world.tick - last.tick <= DOUBLE_CLICK_SECONDS * world.stepRate &&
    scaledDistance(tracker, last) <= DOUBLE_CLICK_DISTANCE;
  tracker.updateState({ lastClick: isDouble ? undefined : { x, y, tick: world.tick, target: world.handle(target) } });
  if (tracker.send('click', target, { button: MAIN_BUTTON })) markClicked(world, target);
  if (isDouble) tracker.send('dblclick', target, { button: MAIN_BUTTON });
}

function endPress(tracker: PointerTracker, pressed: Press, cancelled: boolean): void {
  const fields = { button: MAIN_BUTTON, cancelled, related: tracker.target };
  tracker.updateState({ press: undefined });
  setHeld(tracker.world, pressed.grab, false);
  tracker.send('release', pressed.target.entity, fields);
  if (pressed.drag === 'active') tracker.send('dragend', pressed.target.entity, fields);
}

export function release(tracker: PointerTracker, button: string): void {
  const { world } = tracker;
  const { buttons, press: pressed } = tracker.state;
  if (!buttons.includes(button)) return;
  tracker.updateState({ buttons: buttons.filter((other) => other !== button) });
  tracker.updateHover();
  const hoveredPath = pathTo(world, tracker.target);
  tracker.send('pointerup', tracker.target, { button });
  if (button !== MAIN_BUTTON || !pressed) return;
  endPress(tracker, pressed, false);
  if (pressed.drag === 'active') return;
  // As in the DOM, a press and a release on different entities are a click on their nearest common ancestor.
  const commonAncestors = pathTo(world, pressed.target.entity).filter((entity) => hoveredPath.includes(entity));
  click(tracker, commonAncestors[commonAncestors.length - 1]);
}

export function cancel(tracker: PointerTracker): void {
  const { buttons, press: pressed } = tracker.state;
  if (buttons.length === 0) return;
  tracker.updateState({ buttons: [] });
  tracker.send('pointercancel', pressed?.target.entity ?? tracker.target, { cancelled: true });
  if (pressed) endPress(tracker, pressed, true);
}
