import type { InputSender } from '../../../engine/input/input-queue.js';
import { POINTER_BUTTONS } from '../../../engine/input/names.js';
import type { Mount, Size } from '../screen/mount.js';
import { positionOf } from './pointer-position.js';

/** Follows the mouse, the pen or the first finger. Only pointer events are heard, so a tap never comes twice. */
export function listenToPointer(
  mount: Mount,
  gameSize: () => Size,
  input: InputSender,
  isBound: (button: string) => boolean,
  signal: AbortSignal,
): void {
  const { root } = mount;
  let held = 0;
  const setButtons = (buttons: number): void => {
    for (const [bit, name] of POINTER_BUTTONS.entries()) {
      if ((buttons ^ held) & (1 << bit)) input.send({ type: 'button', name, down: (buttons & (1 << bit)) !== 0 });
    }
    held = buttons;
  };

  const onPointer = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    const [x, y] = positionOf(event, mount.canvas, gameSize());
    if (Number.isFinite(x + y)) input.point(x, y);
    // A second mouse button comes as a move. But a drag that began outside the game is no press.
    if (event.type === 'pointerdown' || held !== 0) setButtons(event.buttons);
  };
  const onDown = (event: PointerEvent): void => {
    onPointer(event);
    if (event.isTrusted && event.isPrimary) mount.canvas.setPointerCapture(event.pointerId);
  };
  const onUp = (event: PointerEvent): void => {
    if (held !== 0) onPointer(event);
  };
  const onCancel = (event: PointerEvent): void => {
    if (event.isPrimary) setButtons(0);
  };
  const onMenu = (event: Event): void => {
    if (isBound('PointerRight')) event.preventDefault();
    // The menu takes the release for itself.
    else setButtons(held & ~2);
  };

  root.addEventListener('pointerdown', onDown, { signal });
  root.addEventListener('pointermove', onPointer, { signal });
  root.addEventListener('contextmenu', onMenu, { signal });
  // On the window, since a change of canvas ends the capture.
  window.addEventListener('pointerup', onUp, { signal, capture: true });
  window.addEventListener('pointercancel', onCancel, { signal, capture: true });
  window.addEventListener('blur', () => setButtons(0), { signal });
}
