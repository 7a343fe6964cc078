import type { AudioClip, Playback, PlayRequest } from '../../../engine/mixing/audio-clip.js';
import type { AudioUnlocker, UnlockListener } from './audio-unlocker.js';
import type { Howl, Howler } from './howler.js';
import { createBufferHowl, playBuffer } from './play-buffer.js';
import type { HowlerGainNode, WebAudioPlayback } from './web-audio-playback.js';

/** A decoded sound, which howler plays through Web Audio. */
export class WebAudioClip implements AudioClip, UnlockListener {
  failure: string | undefined;
  readonly #unlocker: AudioUnlocker;
  #buffer: AudioBuffer | undefined;
  readonly #howl: Howl<HowlerGainNode>;
  readonly #playbacks = new Set<WebAudioPlayback>();

  constructor(module: Howler, unlocker: AudioUnlocker, buffer: AudioBuffer, signal: AbortSignal) {
    this.#unlocker = unlocker;
    this.#buffer = buffer;
    // The volume starts at 0, so that nothing is heard before a playback has set its levels.
    this.#howl = createBufferHowl(module, 0);
    signal.addEventListener('abort', () => {
      this.failure = 'it has been unloaded';
      this.onSuspension();
      this.#howl.unload();
      // Free the samples, because a scene or a snapshot may keep this clip for much longer.
      this.#buffer = undefined;
    });
    unlocker.addListener(this, signal);
  }

  get locked(): boolean {
    return this.#unlocker.isLocked;
  }

  play(request: Readonly<PlayRequest>, onEnd?: (playback: Playback) => void): Playback | undefined {
    if (!this.#buffer || !this.#unlocker.ensureRunning()) return undefined;
    const playback = playBuffer(this.#howl, this.#buffer, request, (ended) => {
      this.#playbacks.delete(ended);
      onEnd?.(ended);
    });
    if (playback) this.#playbacks.add(playback);
    return playback;
  }

  /** Stops all playbacks. Otherwise they would continue from the old position, however much later audio resumes. */
  onSuspension(): void {
    for (const playback of this.#playbacks) playback.finish('interrupted');
  }
}
