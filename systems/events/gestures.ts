// Makes presses, drags and clicks of what one pointer does.
import { Button } from '../../components/events/button.js';
import { Pointers, type Press } from '../../components/events/pointers.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { hypot } from '../../engine/maths/scalars.js';
import { hasListenerOnPath, pathTo } from './dispatch.js';
import { grabDraggable, moveDraggable, setHeld } from './dragging.js';
import type { PointerTracker } from './pointer-tracker.js';

const MAIN_BUTTON = 'Pointer';
/** In pixels: how far a press must move to be a drag, and how near a second click must be. A finger gets twice these. */
const DRAG_DISTANCE = 3;
const DOUBLE_CLICK_DISTANCE = 12;
const DOUBLE_CLICK_SECONDS = 0.4;

const distanceOf = ({ state }: PointerTracker, from: { x: number; y: number }): number =>
  hypot(state.x - from.x, state.y - from.y) / (state.touch ? 2 : 1);

export function markClicked(world: InternalWorld, entity: Entity): void {
  if (world.registry.has(entity, Button)) world.set(entity, Button, { clicked: true });
}

export function press(track: PointerTracker, button: string): void {
  const { world } = track;
  if (track.state.buttons.includes(button)) return;
  track.updateState({ inside: true, buttons: [...track.state.buttons, button] });
  track.updateHover();
  const target = world.handle(track.target);
  const goesOn = track.send('pointerdown', track.target, { button });
  if (button !== MAIN_BUTTON) return;
  const path = pathTo(world, target.entity);
  const taken = world.single(Pointers).all.map((other) => other?.press?.grab?.handle.entity ?? 0);
  const grab = goesOn ? grabDraggable(world, path, track.state, taken) : undefined;
  const mayDrag = goesOn && (grab !== undefined || hasListenerOnPath(world, path, ['dragstart', 'drag', 'dragend']));
  track.updateState({
    press: {
      x: track.state.x,
      y: track.state.y,
      target,
      grab,
      drag: mayDrag ? 'possible' : 'ruled out',
    },
  });
}

/** A drag's events go to what was pressed, wherever the pointer is. */
function drag(track: PointerTracker, pressed: Press, deltaX: number, deltaY: number): void {
  const { world } = track;
  if (pressed.drag === 'under way') {
    const movesDraggable = track.send('drag', pressed.target.entity, { deltaX, deltaY });
    track.updateState({ press: { ...pressed, movesDraggable } });
    if (movesDraggable) moveDraggable(world, pressed.grab, track.state);
  } else if (pressed.drag === 'possible' && distanceOf(track, pressed) > DRAG_DISTANCE) {
    const begins = track.send('dragstart', pressed.target.entity, { x: pressed.x, y: pressed.y });
    const next: Press = begins ? { ...pressed, drag: 'under way' } : { ...pressed, drag: 'ruled out', grab: undefined };
    if (!begins) setHeld(world, pressed.grab, false);
    track.updateState({ press: next });
    drag(track, next, track.state.x - pressed.x, track.state.y - pressed.y);
  }
}

export function move(track: PointerTracker, x: number, y: number, touch: boolean): void {
  const { x: fromX, y: fromY, inside, press: pressed } = track.state;
  const delta = inside || pressed ? { deltaX: x - fromX, deltaY: y - fromY } : { deltaX: 0, deltaY: 0 };
  const hasMoved = delta.deltaX !== 0 || delta.deltaY !== 0;
  track.updateState({ x, y, touch, inside: true });
  // First, so that what is dragged keeps up with the pointer and is not left and entered again.
  if (pressed && hasMoved) drag(track, pressed, delta.deltaX, delta.deltaY);
  track.updateHover();
  // A finger that lands has not moved.
  if (hasMoved || !(inside || touch)) track.send('pointermove', track.target, delta);
}

function click(track: PointerTracker, target: Entity): void {
  const { world } = track;
  const { x, y, lastClick: last } = track.state;
  const isDouble =
    last?.target.entity === target &&
    world.tick - last.tick <= DOUBLE_CLICK_SECONDS * world.stepRate &&
    distanceOf(track, last) <= DOUBLE_CLICK_DISTANCE;
  track.updateState({ lastClick: isDouble ? undefined : { x, y, tick: world.tick, target: world.handle(target) } });
  if (track.send('click', target, { button: MAIN_BUTTON })) markClicked(world, target);
  if (isDouble) track.send('dblclick', target, { button: MAIN_BUTTON });
}

function endPress(track: PointerTracker, pressed: Press, cancelled: boolean): void {
  const facts = { button: MAIN_BUTTON, cancelled, related: track.target };
  track.updateState({ press: undefined });
  setHeld(track.world, pressed.grab, false);
  track.send('release', pressed.target.entity, facts);
  if (pressed.drag === 'under way') track.send('dragend', pressed.target.entity, facts);
}

export function release(track: PointerTracker, button: string): void {
  const { world } = track;
  const { buttons, press: pressed } = track.state;
  if (!buttons.includes(button)) return;
  track.updateState({ buttons: buttons.filter((other) => other !== button) });
  track.updateHover();
  const over = pathTo(world, track.target);
  track.send('pointerup', track.target, { button });
  if (button !== MAIN_BUTTON || !pressed) return;
  endPress(track, pressed, false);
  if (pressed.drag === 'under way') return;
  // As in a page, a press and a release on two entities are a click on the nearest that holds both.
  const shared = pathTo(world, pressed.target.entity).filter((entity) => over.includes(entity));
  click(track, shared[shared.length - 1]);
}

export function cancel(track: PointerTracker): void {
  const { buttons, press: pressed } = track.state;
  if (buttons.length === 0) return;
  track.updateState({ buttons: [] });
  track.send('pointercancel', pressed?.target.entity ?? track.target, { cancelled: true });
  if (pressed) endPress(track, pressed, true);
}
