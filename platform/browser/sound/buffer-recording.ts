import type { Cue, Playback, Recording } from '../../../engine/mixing/recording.js';
import type { AudioGate, GateMember } from './audio-gate.js';
import type { BufferPlayback, SourcedGain } from './buffer-playback.js';
import type { Howl, Howler, SoundFile } from './howler.js';
import { playBuffer } from './play-buffer.js';

/** A sound that howler has decoded, and plays through Web Audio. */
export class BufferRecording implements Recording, GateMember {
  failure: string | undefined;
  readonly #gate: AudioGate;
  readonly #signal: AbortSignal;
  readonly #howl: Howl<SourcedGain>;
  readonly #playbacks = new Set<BufferPlayback>();

  constructor({ Howl }: Howler, gate: AudioGate, { address, format, signal }: SoundFile) {
    this.#gate = gate;
    this.#signal = signal;
    // At a volume of 0, so that nothing is heard before a playback has set its levels.
    this.#howl = new Howl({ src: [address], format: [format], volume: 0, preload: false });
    signal.addEventListener('abort', () => {
      this.failure = 'it has been unloaded';
      this.onSuspension();
      this.#howl.unload();
    });
  }

  get locked(): boolean {
    return this.#gate.isLocked;
  }

  /** Returns whether it can be played. If not, and there is no `failure`, a tag may still play it. */
  async load(): Promise<boolean> {
    const howl = this.#howl;
    const isLoaded = await new Promise<boolean>((resolve) => {
      howl.once('load', () => resolve(true));
      howl.once('loaderror', () => resolve(false));
      howl.load();
    });
    this.#signal.throwIfAborted();
    // howler turns to a tag by itself where a page's policy keeps it from reading the file.
    const isUsable = isLoaded && howl._webAudio;
    if (!isLoaded && howl._webAudio) this.failure = 'this browser could not decode it. Is the file damaged?';
    if (isUsable) this.#gate.join(this, this.#signal);
    else howl.unload();
    return isUsable;
  }

  play(cue: Readonly<Cue>, onEnd?: (playback: Playback) => void): Playback | undefined {
    if (this.failure || !this.#gate.wake()) return undefined;
    const playback = playBuffer(this.#howl, this.#howl.duration(), cue, (ended) => {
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
