// Makes presses, drags and clicks of what one pointer does.
import { Button } from '../../components/events/button.js';
import { Pointers, type Press } from '../../components/events/pointers.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { hypot } from '../../engine/maths/scalars.js';
import { isHeard, pathTo } from './dispatch.js';
import { pull, setHeld, takeHold } from './grip.js';
import type { PointerTrack } from './pointer-track.js';

const MAIN_BUTTON = 'Pointer';
/** In pixels: how far a press must move to be a drag, and how near a second click must be. A finger gets twice these. */
const DRAG_DISTANCE = 3;
const DOUBLE_CLICK_DISTANCE = 12;
const DOUBLE_CLICK_SECONDS = 0.4;

const distanceOf = ({ state }: PointerTrack, from: { x: number; y: number }): number =>
  hypot(state.x - from.x, state.y - from.y) / (state.touch ? 2 : 1);

export function markClicked(world: InternalWorld, entity: Entity): void {
  if (world.registry.has(entity, Button)) world.set(entity, Button, { clicked: true });
}

export function press(track: PointerTrack, button: string): void {
  const { world } = track;
  if (track.state.buttons.includes(button)) return;
  track.change({ inside: true, buttons: [...track.state.buttons, button] });
  track.hover();
  const target = world.handle(track.target);
  const goesOn = track.send('pointerdown', track.target, { button });
  if (button !== MAIN_BUTTON) return;
  const path = pathTo(world, target.entity);
  const taken = world.single(Pointers).all.map((other) => other?.press?.grip?.handle.entity ?? 0);
  const grip = goesOn ? takeHold(world, path, track.state, taken) : undefined;
  const mayDrag = goesOn && (grip !== undefined || isHeard(world, path, ['dragstart', 'drag', 'dragend']));
  track.change({
    press: {
      x: track.state.x,
      y: track.state.y,
      target,
      grip,
      drag: mayDrag ? 'possible' : 'ruled out',
    },
  });
}

/** A drag's events go to what was pressed, wherever the pointer is. */
function drag(track: PointerTrack, pressed: Press, deltaX: number, deltaY: number): void {
  const { world } = track;
  if (pressed.drag === 'under way') {
    const pulls = track.send('drag', pressed.target.entity, { deltaX, deltaY });
    track.change({ press: { ...pressed, pulls } });
    if (pulls) pull(world, pressed.grip, track.state);
  } else if (pressed.drag === 'possible' && distanceOf(track, pressed) > DRAG_DISTANCE) {
    const begins = track.send('dragstart', pressed.target.entity, { x: pressed.x, y: pressed.y });
    const next: Press = begins ? { ...pressed, drag: 'under way' } : { ...pressed, drag: 'ruled out', grip: undefined };
    if (!begins) setHeld(world, pressed.grip, false);
    track.change({ press: next });
    drag(track, next, track.state.x - pressed.x, track.state.y - pressed.y);
  }
}

export function move(track: PointerTrack, x: number, y: number, touch: boolean): void {
  const { x: fromX, y: fromY, inside, press: pressed } = track.state;
  const delta = inside || pressed ? { deltaX: x - fromX, deltaY: y - fromY } : { deltaX: 0, deltaY: 0 };
  const hasMoved = delta.deltaX !== 0 || delta.deltaY !== 0;
  track.change({ x, y, touch, inside: true });
  // First, so that what is dragged keeps up with the pointer and is not left and entered again.
  if (pressed && hasMoved) drag(track, pressed, delta.deltaX, delta.deltaY);
  track.hover();
  // A finger that lands has not moved.
  if (hasMoved || !(inside || touch)) track.send('pointermove', track.target, delta);
}

function click(track: PointerTrack, target: Entity): void {
  const { world } = track;
  const { x, y, lastClick: last } = track.state;
  const isDouble =
    last?.target.entity === target &&
    world.tick - last.tick <= DOUBLE_CLICK_SECONDS * world.stepRate &&
    distanceOf(track, last) <= DOUBLE_CLICK_DISTANCE;
  track.change({ lastClick: isDouble ? undefined : { x, y, tick: world.tick, target: world.handle(target) } });
  if (track.send('click', target, { button: MAIN_BUTTON })) markClicked(world, target);
  if (isDouble) track.send('dblclick', target, { button: MAIN_BUTTON });
}

function endPress(track: PointerTrack, pressed: Press, cancelled: boolean): void {
  const facts = { button: MAIN_BUTTON, cancelled, related: track.target };
  track.change({ press: undefined });
  setHeld(track.world, pressed.grip, false);
  track.send('release', pressed.target.entity, facts);
  if (pressed.drag === 'under way') track.send('dragend', pressed.target.entity, facts);
}

export function release(track: PointerTrack, button: string): void {
  const { world } = track;
  const { buttons, press: pressed } = track.state;
  if (!buttons.includes(button)) return;
  track.change({ buttons: buttons.filter((other) => other !== button) });
  track.hover();
  const over = pathTo(world, track.target);
  track.send('pointerup', track.target, { button });
  if (button !== MAIN_BUTTON || !pressed) return;
  endPress(track, pressed, false);
  if (pressed.drag === 'under way') return;
  // As in a page, a press and a release on two entities are a click on the nearest that holds both.
  const shared = pathTo(world, pressed.target.entity).filter((entity) => over.includes(entity));
  click(track, shared[shared.length - 1]);
}

export function cancel(track: PointerTrack): void {
  const { buttons, press: pressed } = track.state;
  if (buttons.length === 0) return;
  track.change({ buttons: [] });
  track.send('pointercancel', pressed?.target.entity ?? track.target, { cancelled: true });
  if (pressed) endPress(track, pressed, true);
}
