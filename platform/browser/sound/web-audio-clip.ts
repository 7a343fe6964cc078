import type { AudioClip, Playback, PlayRequest } from '../../../engine/mixing/audio-clip.js';
import type { AudioUnlocker, UnlockListener } from './audio-unlocker.js';
import type { Howl, Howler } from './howler.js';
import { createBufferHowl, playBuffer } from './play-buffer.js';
import type { HowlerGainNode, WebAudioPlayback } from './web-audio-playback.js';

/** A decoded sound, which howler plays through Web Audio. */
export class WebAudioClip implements AudioClip, UnlockListener {
  failure: string | undefined;
  readonly #gate: AudioUnlocker;
  #buffer: AudioBuffer | undefined;
  readonly #howl: Howl<HowlerGainNode>;
  readonly #playbacks = new Set<WebAudioPlayback>();

  constructor(module: Howler, gate: AudioUnlocker, buffer: AudioBuffer, signal: AbortSignal) {
    this.#gate = gate;
    this.#buffer = buffer;
    // At a volume of 0, so that nothing is heard before a playback has set its levels.
    this.#howl = createBufferHowl(module, 0);
    signal.addEventListener('abort', () => {
      this.failure = 'it has been unloaded';
      this.onSuspension();
      this.#howl.unload();
      // A scene or a snapshot may keep the sound for much longer.
      this.#buffer = undefined;
    });
    gate.addListener(this, signal);
  }

  get locked(): boolean {
    return this.#gate.isLocked;
  }

  play(cue: Readonly<PlayRequest>, onEnd?: (playback: Playback) => void): Playback | undefined {
    if (!this.#buffer || !this.#gate.ensureRunning()) return undefined;
    const playback = playBuffer(this.#howl, this.#buffer, cue, (ended) => {
      this.#playbacks.delete(ended);
      onEnd?.(ended);
    });
    if (playback) this.#playbacks.add(playback);
    return playback;
  }

  /** What was playing would otherwise go on from there, however much later the audio came back. */
  onSuspension(): void {
    for (const playback of this.#playbacks) playback.finish('cut');
  }
}
