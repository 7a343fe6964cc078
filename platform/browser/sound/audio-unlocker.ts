import type { Howler } from './howler.js';

/** Browsers differ on which of these events count as a user gesture. */
const GESTURES = ['pointerdown', 'pointerup', 'pointercancel', 'touchend', 'click', 'keydown'];

/** The callbacks that the unlocker makes to an audio clip. */
export interface UnlockListener {
  onGesture?(): void;
  /** Called when the browser has suspended Web Audio, for example during a phone call. */
  onSuspension?(): void;
}

/**
 * Handles the browser's autoplay policy: unlocks audio on a user gesture, and resumes it after an interruption. Its DOM
 * listeners are attached only while a clip is registered.
 */
export class AudioUnlocker {
  readonly #howler: Howler['Howler'];
  readonly #listeners = new Set<UnlockListener>();
  #abortController: AbortController | undefined;
  #hasHadGesture = false;
  /**
   * A touch counts as a gesture only when the finger lifts. A sound that the press started may wait briefly for that.
   */
  #isFingerDown = false;
  /** Whether `resume()` has been called since the context last changed its state. */
  #hasRequestedResume = false;

  constructor(howler: Howler['Howler']) {
    this.#howler = howler;
  }

  /** Whether the player has made a gesture on this page. */
  get isActivated(): boolean {
    return this.#hasHadGesture || navigator.userActivation?.hasBeenActive === true;
  }

  get isLocked(): boolean {
    return !this.isActivated && !this.#isFingerDown && this.#howler.ctx?.state !== 'running';
  }

  addListener(listener: UnlockListener, signal: AbortSignal): void {
    this.#listeners.add(listener);
    this.#abortController ??= this.#listen();
    signal.addEventListener('abort', () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size > 0) return;
      this.#abortController?.abort();
      this.#abortController = undefined;
    });
    this.ensureRunning();
  }

  /** Returns whether the audio context is running. If it is not, tries to resume it. */
  ensureRunning(): boolean {
    const { ctx } = this.#howler;
    if (ctx?.state === 'running') {
      this.#howler.state = 'running';
      return true;
    }
    if (!this.#hasRequestedResume && this.isActivated) this.#resume();
    return false;
  }

  #resume(): void {
    this.#hasRequestedResume = true;
    // A rejection is normal, and the next gesture tries again.
    this.#howler.ctx?.resume().catch(() => {});
  }

  #listen(): AbortController {
    const abortController = new AbortController();
    const { signal } = abortController;
    const { ctx } = this.#howler;
    const onGesture = ({ type }: Event): void => {
      this.#isFingerDown = type === 'pointerdown' && !navigator.userActivation?.isActive;
      if (this.#isFingerDown || type === 'pointercancel') return;
      this.#hasHadGesture = true;
      if (ctx?.state !== 'running') this.#resume();
      for (const listener of this.#listeners) listener.onGesture?.();
    };
    const onChange = (): void => {
      this.#hasRequestedResume = false;
      if (ctx?.state !== 'running') for (const listener of this.#listeners) listener.onSuspension?.();
    };
    for (const gesture of GESTURES) window.addEventListener(gesture, onGesture, { signal, capture: true });
    ctx?.addEventListener('statechange', onChange, { signal });
    document.addEventListener('visibilitychange', onChange, { signal });
    return abortController;
  }
}
