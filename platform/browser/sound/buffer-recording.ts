import type { Cue, Playback, Recording } from '../../../engine/mixing/recording.js';
import type { AudioGate, GateMember } from './audio-gate.js';
import type { BufferPlayback, SourcedGain } from './buffer-playback.js';
import type { Howl, Howler } from './howler.js';
import { createBufferHowl, playBuffer } from './play-buffer.js';

/** A decoded sound, which howler plays through Web Audio. */
export class BufferRecording implements Recording, GateMember {
  failure: string | undefined;
  readonly #gate: AudioGate;
  #buffer: AudioBuffer | undefined;
  readonly #howl: Howl<SourcedGain>;
  readonly #playbacks = new Set<BufferPlayback>();

  constructor(module: Howler, gate: AudioGate, buffer: AudioBuffer, signal: AbortSignal) {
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
    gate.join(this, signal);
  }

  get locked(): boolean {
    return this.#gate.isLocked;
  }

  play(cue: Readonly<Cue>, onEnd?: (playback: Playback) => void): Playback | undefined {
    if (!this.#buffer || !this.#gate.wake()) return undefined;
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
