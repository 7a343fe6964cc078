import type { Devices } from '../../../engine/input/devices.js';
import type { InputSender } from '../../../engine/input/input-queue.js';
import { aButton } from '../../../engine/input/names.js';

const MODIFIER = /^(Shift|Control|Alt|Meta)/;

/**
 * Whether the focused element needs this key. A text field needs all keys. A button or a link needs Space and Enter.
 */
function isHandledByElement(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0];
  if (!(target instanceof HTMLElement)) return false;
  if (target.isContentEditable || target.matches('input, textarea, select')) return true;
  return target.matches('button, a, summary') && /^(Space|(Numpad)?Enter)$/.test(event.code);
}

/** Listens for keys while the focus is inside one of the game's elements. */
export function listenToKeyboard(
  elements: readonly HTMLElement[],
  input: InputSender,
  devices: Devices,
  signal: AbortSignal,
): void {
  const pressed = new Set<string>();
  const release = (code: string): void => {
    if (pressed.delete(code)) input.release(code);
  };
  const releaseAll = (): void => pressed.forEach(release);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { code, key } = event;
    // The browser keeps its shortcuts, and Tab can still move the focus out of the game.
    if (isHandledByElement(event) || (event.metaKey && !MODIFIER.test(code))) return;
    // Windows reports AltGr, which types characters, as Control and Alt together.
    const isCharacter = /^.$/u.test(key) && (!event.ctrlKey || event.altKey);
    if (isCharacter && devices.isBound('typed')) input.send({ type: 'typed', text: key });
    if (!aButton.accepts(code)) return;
    const isShortcut = event.ctrlKey || event.altKey || code === 'Tab';
    if (!isShortcut && devices.isBound(code)) event.preventDefault();
    if (pressed.has(code)) return;
    pressed.add(code);
    input.hold(code);
  };
  const onKeyUp = ({ code }: KeyboardEvent): void => {
    release(code);
    // macOS fires no keyup for a key that is released while Command is held.
    if (code.startsWith('Meta')) for (const other of pressed) if (!MODIFIER.test(other)) release(other);
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!elements.some((element) => element.contains(relatedTarget as Node | null))) releaseAll();
  };

  for (const element of elements) {
    // An event bubbles from an inner element to an outer one, which would then receive it a second time.
    if (elements.some((other) => other.contains(element.parentNode))) continue;
    element.addEventListener('keydown', onKeyDown, { signal });
    element.addEventListener('focusout', onFocusOut, { signal });
  }
  // Listen in the capture phase, so that a page which stops the event cannot leave a key stuck down.
  window.addEventListener('keyup', onKeyUp, { signal, capture: true });
  window.addEventListener('blur', releaseAll, { signal });
}
