// biome-ignore-all assist/source/organizeImports: the page's globals must be noted before howler loads.
import { restoreGlobals } from './page-globals.js';
// @ts-expect-error: howler has types only for its whole, which adds spatial sound.
import core from 'howler/src/howler.core.js';
import type { Howler } from '../../platform/browser/sound/howler.js';

restoreGlobals();

/** A private copy of howler. Nothing else on the page shares it, so its settings are safe to change. */
export const howler: Howler = core;

// howler must not create, unlock or suspend an audio context, because the plugin gives it the context that the page
// sees. Its state is fixed to "running" so that it queues nothing, and formats are chosen before howler is asked.
Object.assign(howler.Howler, {
  usingWebAudio: false,
  autoUnlock: false,
  autoSuspend: false,
  state: 'running',
  codecs: () => true,
});

/** Calls a listener on each user gesture that can unlock audio. */
export function onGesture(listener: () => void, signal?: AbortSignal): void {
  for (const type of ['mousedown', 'touchend', 'keydown']) addEventListener(type, listener, { capture: true, signal });
}
