import type { InputSender } from '../../../engine/input/input-queue.js';
import { aButton } from '../../../engine/input/names.js';
import { ROOT_ATTRIBUTE } from '../screen/mount.js';

const MODIFIER = /^(Shift|Control|Alt|Meta)/;

/** A game hears keys unless they are meant for something else in the page. */
function isMeantForGame(event: KeyboardEvent, root: HTMLElement): boolean {
  const target = event.composedPath()[0];
  if (!(target instanceof HTMLElement) || target === root) return true;
  if (target.isContentEditable || target.matches(`input, textarea, select, [${ROOT_ATTRIBUTE}]`)) return false;
  return !(target.matches('button, a, summary') && /^(Space|(Numpad)?Enter)$/.test(event.code));
}

export function listenToKeyboard(
  root: HTMLElement,
  input: InputSender,
  isBound: (button: string) => boolean,
  signal: AbortSignal,
): void {
  const down = new Set<string>();
  const release = (code: string): void => {
    if (down.delete(code)) input.release(code);
  };
  const releaseAll = (): void => down.forEach(release);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { code } = event;
    if (!aButton.accepts(code) || !isMeantForGame(event, root)) return;
    // The page must not scroll under the game's keys, but the browser keeps its shortcuts and the way out by Tab.
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey || code === 'Tab';
    if (!isShortcut && isBound(code)) event.preventDefault();
    if (down.has(code)) return;
    down.add(code);
    input.hold(code);
  };
  const onKeyUp = ({ code }: KeyboardEvent): void => {
    release(code);
    // macOS sends no keyup for a key that is let go under Command.
    if (code.startsWith('Meta')) for (const other of down) if (!MODIFIER.test(other)) release(other);
  };

  window.addEventListener('keydown', onKeyDown, { signal });
  // Captured, so that a page which stops the event cannot leave a key down.
  window.addEventListener('keyup', onKeyUp, { signal, capture: true });
  window.addEventListener('blur', releaseAll, { signal });
}
