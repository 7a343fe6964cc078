// biome-ignore-all assist/source/organizeImports: the page's globals must be noted before howler loads.
import { restoreGlobals } from './page-globals.js';
// @ts-expect-error: howler has types only for its whole, which adds spatial sound.
import core from 'howler/src/howler.core.js';
import type { Howler } from '../../platform/browser/sound/howler.js';

restoreGlobals();

/** A howler that nothing else on the page shares, so its settings are free to change. */
export const howler: Howler = core;

// It makes no context and never unlocks or suspends one: a plugin gives it the one that the page sees. It is always told
// that audio is running, so that it queues nothing, and formats have been chosen before it is asked.
Object.assign(howler.Howler, {
  usingWebAudio: false,
  autoUnlock: false,
  autoSuspend: false,
  state: 'running',
  codecs: () => true,
});

/** Calls a listener at each thing that the player does which may unlock audio. */
export function onGesture(listener: () => void, signal?: AbortSignal): void {
  for (const type of ['mousedown', 'touchend', 'keydown']) addEventListener(type, listener, { capture: true, signal });
}
