import type { Devices } from '../../../engine/input/devices.js';
import type { InputSender } from '../../../engine/input/input-queue.js';
import { MOST_POINTERS, POINTER_BUTTONS } from '../../../engine/input/names.js';
import { focusQuietly, type Mount, type Size } from '../screen/mount.js';
import { positionOf } from './pointer-position.js';

/** A wheel that counts in lines is taken to move this many pixels for each. */
const LINE_PIXELS = 16;

/** A pointer that is pressed. */
interface Contact {
  /** The game's number for it. */
  readonly id: number;
  buttons: number;
}

/** Follows the mouse, the pen and every finger. Only pointer events are heard, so a tap never comes twice. */
export function listenToPointers(
  mount: Mount,
  gameSize: () => Size,
  input: InputSender,
  devices: Devices,
  signal: AbortSignal,
): void {
  const { root } = mount;
  /** By the browser's number. */
  const contacts = new Map<number, Contact>();
  const isFree = (id: number): boolean => [...contacts.values()].every((contact) => contact.id !== id);
  const numbered = (id: number): { pointer?: number } => (id ? { pointer: id } : {});
  /** Elements that follow entities keep their own events. */
  const isOnPicture = (event: Event): boolean => [root, mount.canvas].includes(event.composedPath()[0] as HTMLElement);

  const sendPlace = (event: MouseEvent, id: number): void => {
    // More digits than a hand can mean would double the size of a recording.
    const [x, y] = positionOf(event, mount.canvas, gameSize()).map((value) => Math.round(100 * value) / 100 + 0);
    const touch = (event as PointerEvent).pointerType === 'touch' ? { touch: true } : {};
    if (Number.isFinite(x + y)) input.send({ type: 'pointer', x, y, ...numbered(id), ...touch });
  };
  const setButtons = (pointerId: number, contact: Contact, buttons: number): void => {
    for (const [bit, name] of POINTER_BUTTONS.entries()) {
      const down = (buttons & (1 << bit)) !== 0;
      if ((buttons ^ contact.buttons) & (1 << bit)) input.send({ type: 'button', name, down, ...numbered(contact.id) });
    }
    contact.buttons = buttons;
    if (buttons === 0) contacts.delete(pointerId);
  };
  const cancel = (pointerId: number): void => {
    const contact = contacts.get(pointerId);
    if (!contact) return;
    input.send({ type: 'cancel', ...numbered(contact.id) });
    setButtons(pointerId, contact, 0);
    input.send({ type: 'leave', ...numbered(contact.id) });
  };
  const cancelAll = (): void => [...contacts.keys()].forEach(cancel);

  const onChange = (event: PointerEvent): void => {
    const contact = contacts.get(event.pointerId);
    if (!contact) return;
    sendPlace(event, contact.id);
    // A second mouse button comes as a move.
    setButtons(event.pointerId, contact, event.buttons);
    if (contact.buttons === 0 && event.pointerType === 'touch') input.send({ type: 'leave', ...numbered(contact.id) });
  };
  const onDown = (event: PointerEvent): void => {
    if (!isOnPicture(event)) return;
    cancel(event.pointerId);
    const id = [...Array(MOST_POINTERS).keys()].find(isFree);
    if (id === undefined) return;
    contacts.set(event.pointerId, { id, buttons: 0 });
    onChange(event);
    // A finger that drags sends no mouse event, which is what would give the focus.
    if (event.pointerType === 'touch') focusQuietly(root);
    if (event.isTrusted) mount.canvas.setPointerCapture(event.pointerId);
  };
  const onMove = (event: PointerEvent): void => {
    // A drag that began outside the game is no press.
    if (contacts.has(event.pointerId)) onChange(event);
    else if (event.pointerType !== 'touch' && isFree(0) && isOnPicture(event)) sendPlace(event, 0);
  };
  const onOut = (event: PointerEvent): void => {
    const isToPicture = [root, mount.canvas].includes(event.relatedTarget as HTMLElement);
    if (event.pointerType !== 'touch' && isFree(0) && isOnPicture(event) && !isToPicture) input.send({ type: 'leave' });
  };
  const onWheel = (event: WheelEvent): void => {
    if (!isOnPicture(event)) return;
    const unit = [1, LINE_PIXELS, gameSize().height][event.deltaMode];
    if (devices.usesWheel()) event.preventDefault();
    if (isFree(0)) sendPlace(event, 0);
    input.send({ type: 'wheel', deltaX: event.deltaX * unit, deltaY: event.deltaY * unit });
  };
  const onMenu = (event: Event): void => {
    if (!isOnPicture(event)) return;
    // A long touch asks for the menu too. If one opens, it takes the release for itself.
    if (devices.isBound('PointerRight') || (event as PointerEvent).pointerType === 'touch') event.preventDefault();
    else cancelAll();
  };

  root.addEventListener('pointerdown', onDown, { signal });
  root.addEventListener('pointermove', onMove, { signal });
  root.addEventListener('pointerout', onOut, { signal });
  root.addEventListener('wheel', onWheel, { signal, passive: false });
  root.addEventListener('contextmenu', onMenu, { signal });
  // On the window, since a change of canvas ends the capture.
  window.addEventListener('pointerup', onChange, { signal, capture: true });
  window.addEventListener('pointercancel', (event) => cancel(event.pointerId), { signal, capture: true });
  window.addEventListener('blur', cancelAll, { signal });
}
