import type { Howler } from './howler.js';

/** Browsers differ on which of these counts as the player's leave. */
const GESTURES = ['pointerdown', 'pointerup', 'pointercancel', 'touchend', 'click', 'keydown'];

/** A recording, as the gate knows it. */
export interface UnlockListener {
  onGesture?(): void;
  /** The browser has taken Web Audio away, as for a phone call. */
  onSuspension?(): void;
}

/** Unlocks audio on a gesture, and gets it back after an interruption. It listens only while it has members. */
export class AudioUnlocker {
  readonly #howler: Howler['Howler'];
  readonly #members = new Set<UnlockListener>();
  #listening: AbortController | undefined;
  #hasHadGesture = false;
  /** A finger gives its leave only as it lifts. What its press has set off may wait a moment for that. */
  #isFingerDown = false;
  /** Whether it has asked to resume since the context last changed its state. */
  #hasAsked = false;

  constructor(howler: Howler['Howler']) {
    this.#howler = howler;
  }

  /** Whether the player has done something on this page. */
  get isActivated(): boolean {
    return this.#hasHadGesture || navigator.userActivation?.hasBeenActive === true;
  }

  get isLocked(): boolean {
    return !this.isActivated && !this.#isFingerDown && this.#howler.ctx?.state !== 'running';
  }

  addListener(member: UnlockListener, signal: AbortSignal): void {
    this.#members.add(member);
    this.#listening ??= this.#listen();
    signal.addEventListener('abort', () => {
      this.#members.delete(member);
      if (this.#members.size > 0) return;
      this.#listening?.abort();
      this.#listening = undefined;
    });
    this.ensureRunning();
  }

  /** Returns whether Web Audio that is started now will be heard now. If not, it sets about that. */
  ensureRunning(): boolean {
    const { ctx } = this.#howler;
    if (ctx?.state === 'running') {
      this.#howler.state = 'running';
      return true;
    }
    if (!this.#hasAsked && this.isActivated) this.#resume();
    return false;
  }

  #resume(): void {
    this.#hasAsked = true;
    // A refusal is usual, and the next gesture asks again.
    this.#howler.ctx?.resume().catch(() => {});
  }

  #listen(): AbortController {
    const listening = new AbortController();
    const { signal } = listening;
    const { ctx } = this.#howler;
    const onGesture = ({ type }: Event): void => {
      this.#isFingerDown = type === 'pointerdown' && !navigator.userActivation?.isActive;
      if (this.#isFingerDown || type === 'pointercancel') return;
      this.#hasHadGesture = true;
      if (ctx?.state !== 'running') this.#resume();
      for (const member of this.#members) member.onGesture?.();
    };
    const onChange = (): void => {
      this.#hasAsked = false;
      if (ctx?.state !== 'running') for (const member of this.#members) member.onSuspension?.();
    };
    for (const gesture of GESTURES) window.addEventListener(gesture, onGesture, { signal, capture: true });
    ctx?.addEventListener('statechange', onChange, { signal });
    document.addEventListener('visibilitychange', onChange, { signal });
    return listening;
  }
}
