import type { Devices } from '../../../engine/input/devices.js';
import type { InputSender } from '../../../engine/input/input-queue.js';
import { MAX_POINTERS, POINTER_BUTTONS } from '../../../engine/input/names.js';
import { focusQuietly, type Mount, type Size } from '../screen/mount.js';
import { positionOf } from './pointer-position.js';

/** The pixels per line, for a wheel that reports its movement in lines. */
const LINE_PIXELS = 16;

/** A pointer that is pressed. */
interface Contact {
  /** The pointer's number in the game's input. */
  readonly id: number;
  buttons: number;
}

/** Listens to the mouse, pens and touches. It uses only pointer events, so a tap is never reported twice. */
export function listenToPointers(
  mount: Mount,
  gameSize: () => Size,
  input: InputSender,
  devices: Devices,
  signal: AbortSignal,
): void {
  const { root } = mount;
  /** The keys are the browser's `pointerId` values. */
  const contacts = new Map<number, Contact>();
  const isFree = (id: number): boolean => [...contacts.values()].every((contact) => contact.id !== id);
  const pointerField = (id: number): { pointer?: number } => (id ? { pointer: id } : {});
  /** DOM elements that follow entities keep their own events. */
  const isOnCanvas = (event: Event): boolean => [root, mount.canvas].includes(event.composedPath()[0] as HTMLElement);

  const sendPosition = (event: MouseEvent, id: number): void => {
    // Round to a hundredth of a pixel, because meaningless digits would double the size of a recording.
    const [x, y] = positionOf(event, mount.canvas, gameSize()).map((value) => Math.round(100 * value) / 100 + 0);
    const touch = (event as PointerEvent).pointerType === 'touch' ? { touch: true } : {};
    if (Number.isFinite(x + y)) input.send({ type: 'pointer', x, y, ...pointerField(id), ...touch });
  };
  const setButtons = (pointerId: number, contact: Contact, buttons: number): void => {
    for (const [bit, name] of POINTER_BUTTONS.entries()) {
      const down = (buttons & (1 << bit)) !== 0;
      if ((buttons ^ contact.buttons) & (1 << bit))
        input.send({ type: 'button', name, down, ...pointerField(contact.id) });
    }
    contact.buttons = buttons;
    if (buttons === 0) contacts.delete(pointerId);
  };
  const cancel = (pointerId: number): void => {
    const contact = contacts.get(pointerId);
    if (!contact) return;
    input.send({ type: 'cancel', ...pointerField(contact.id) });
    setButtons(pointerId, contact, 0);
    input.send({ type: 'leave', ...pointerField(contact.id) });
  };
  const cancelAll = (): void => [...contacts.keys()].forEach(cancel);

  const onChange = (event: PointerEvent): void => {
    const contact = contacts.get(event.pointerId);
    if (!contact) return;
    sendPosition(event, contact.id);
    // A press of a second mouse button arrives as a `pointermove` event.
    setButtons(event.pointerId, contact, event.buttons);
    if (contact.buttons === 0 && event.pointerType === 'touch')
      input.send({ type: 'leave', ...pointerField(contact.id) });
  };
  const onDown = (event: PointerEvent): void => {
    if (!isOnCanvas(event)) return;
    cancel(event.pointerId);
    const id = [...Array(MAX_POINTERS).keys()].find(isFree);
    if (id === undefined) return;
    contacts.set(event.pointerId, { id, buttons: 0 });
    onChange(event);
    // A touch that drags fires no mouse event, and only a mouse event would focus the game.
    if (event.pointerType === 'touch') focusQuietly(root);
    try {
      if (event.isTrusted) mount.canvas.setPointerCapture(event.pointerId);
    } catch {
      // A locked pointer cannot be captured, and needs no capture. Nor can a pointer that has already gone.
    }
  };
  const onMove = (event: PointerEvent): void => {
    // A locked pointer stays still. Chromium's own moves, which recentre it, report no buttons even during a press.
    if (document.pointerLockElement && event.button < 0) return;
    // A drag that began outside the game does not count as a press.
    if (contacts.has(event.pointerId)) onChange(event);
    else if (event.pointerType !== 'touch' && isFree(0) && isOnCanvas(event)) sendPosition(event, 0);
  };
  const onOut = (event: PointerEvent): void => {
    const isMovingToCanvas = [root, mount.canvas].includes(event.relatedTarget as HTMLElement);
    if (event.pointerType !== 'touch' && isFree(0) && isOnCanvas(event) && !isMovingToCanvas)
      input.send({ type: 'leave' });
  };
  const onWheel = (event: WheelEvent): void => {
    if (!isOnCanvas(event)) return;
    const unit = [1, LINE_PIXELS, gameSize().height][event.deltaMode];
    if (devices.usesWheel()) event.preventDefault();
    if (isFree(0)) sendPosition(event, 0);
    input.send({ type: 'wheel', deltaX: event.deltaX * unit, deltaY: event.deltaY * unit });
  };
  const onContextMenu = (event: Event): void => {
    if (!isOnCanvas(event)) return;
    // A long touch also opens the context menu. An open menu swallows the release, so cancel the pressed pointers.
    if (devices.isBound('PointerRight') || (event as PointerEvent).pointerType === 'touch') event.preventDefault();
    else cancelAll();
  };

  root.addEventListener('pointerdown', onDown, { signal });
  root.addEventListener('pointermove', onMove, { signal });
  root.addEventListener('pointerout', onOut, { signal });
  root.addEventListener('wheel', onWheel, { signal, passive: false });
  root.addEventListener('contextmenu', onContextMenu, { signal });
  // Listen on the window, because replacing the canvas ends the pointer capture.
  window.addEventListener('pointerup', onChange, { signal, capture: true });
  window.addEventListener('pointercancel', (event) => cancel(event.pointerId), { signal, capture: true });
  window.addEventListener('blur', cancelAll, { signal });
}
