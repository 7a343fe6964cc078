import type { Devices } from '../../../engine/input/devices.js';
import type { InputSender } from '../../../engine/input/input-queue.js';
import { aButton } from '../../../engine/input/names.js';

const MODIFIER = /^(Shift|Control|Alt|Meta)/;

/** A text field has all its keys, and a button or a link has those that work it. */
function isTakenByElement(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0];
  if (!(target instanceof HTMLElement)) return false;
  if (target.isContentEditable || target.matches('input, textarea, select')) return true;
  return target.matches('button, a, summary') && /^(Space|(Numpad)?Enter)$/.test(event.code);
}

/** Hears keys while the focus is in one of the game's own elements. */
export function listenToKeyboard(
  own: readonly HTMLElement[],
  input: InputSender,
  devices: Devices,
  signal: AbortSignal,
): void {
  const down = new Set<string>();
  const release = (code: string): void => {
    if (down.delete(code)) input.release(code);
  };
  const releaseAll = (): void => down.forEach(release);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { code, key } = event;
    // The browser keeps its shortcuts, and the way out by Tab.
    if (isTakenByElement(event) || (event.metaKey && !MODIFIER.test(code))) return;
    // Windows reports AltGr, which types characters, as Control and Alt together.
    const isCharacter = /^.$/u.test(key) && (!event.ctrlKey || event.altKey);
    if (isCharacter && devices.isBound('typed')) input.send({ type: 'typed', text: key });
    if (!aButton.accepts(code)) return;
    const isShortcut = event.ctrlKey || event.altKey || code === 'Tab';
    if (!isShortcut && devices.isBound(code)) event.preventDefault();
    if (down.has(code)) return;
    down.add(code);
    input.hold(code);
  };
  const onKeyUp = ({ code }: KeyboardEvent): void => {
    release(code);
    // macOS sends no keyup for a key that is let go under Command.
    if (code.startsWith('Meta')) for (const other of down) if (!MODIFIER.test(other)) release(other);
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!own.some((element) => element.contains(relatedTarget as Node | null))) releaseAll();
  };

  for (const element of own) {
    element.addEventListener('keydown', onKeyDown, { signal });
    element.addEventListener('focusout', onFocusOut, { signal });
  }
  // Captured, so that a page which stops the event cannot leave a key down.
  window.addEventListener('keyup', onKeyUp, { signal, capture: true });
  window.addEventListener('blur', releaseAll, { signal });
}
