import { clamp } from '../../../engine/maths/scalars.js';
import { type Levels, type Playback, type PlayRequest, secondsLeftOf } from '../../../engine/mixing/audio-clip.js';

/** The gain node that howler creates for one voice, with the source node attached. */
export type HowlerGainNode = GainNode & { readonly bufferSource: AudioBufferSourceNode };

/** The time constant of a change in gain or pan, in seconds. An instant change is heard as a click. */
const SMOOTHING = 0.005;
/** The longest time for which howler lets a loop run. */
const MAX_LOOP_SECONDS = 86400;

/**
 * Controls a Web Audio voice that howler has just started, using the audio clock. Repeats use the source node's own
 * looping, so they are gapless.
 */
export class WebAudioPlayback implements Playback {
  state: Playback['state'] = 'playing';
  readonly node: HowlerGainNode;
  readonly #context: BaseAudioContext;
  readonly #gain: AudioParam;
  readonly #source: AudioBufferSourceNode;
  readonly #panner: StereoPannerNode;
  readonly #length: number;
  #onEnd: (() => void) | undefined;
  #rate = 0;
  /** The position at the time `#updatedAt`, in seconds of audio from the start of the first iteration. */
  #playedSeconds: number;
  /** The position at which playback ends, on the same scale. */
  #totalSeconds: number;
  #updatedAt: number;

  constructor(node: HowlerGainNode, request: Readonly<PlayRequest>, onEnd: () => void) {
    const { context, gain, bufferSource: source } = node;
    this.node = node;
    this.#context = context;
    this.#gain = gain;
    this.#source = source;
    this.#onEnd = onEnd;
    this.#length = request.end - request.start;
    this.#updatedAt = context.currentTime;
    this.#playedSeconds = request.position - request.start;
    this.#totalSeconds = this.#playedSeconds + secondsLeftOf(request);
    // howler's own panner is not used: it restarts the voice on first use, and lowers the level by 3 dB.
    this.#panner = new StereoPannerNode(context, { pan: request.pan });
    source.disconnect();
    source.connect(this.#panner).connect(node);
    source.loopStart = request.start;
    source.onended = () => this.finish('ended');
    gain.cancelScheduledValues(0);
    // A sound that plays from its start keeps its attack. A sound that starts midway is faded in.
    gain.setValueAtTime(request.position > request.start ? 0 : this.#gainFor(request), this.#updatedAt);
    this.adjust(request);
  }

  adjust(levels: Levels): void {
    if (this.state !== 'playing') return;
    const now = this.#context.currentTime;
    this.#gain.setTargetAtTime(this.#gainFor(levels), now, SMOOTHING);
    this.#panner.pan.setTargetAtTime(levels.pan, now, SMOOTHING);
    const rate = clamp(levels.rate, 1 / 1024, 1024);
    if (rate === this.#rate) return;
    this.#updatePlayedSeconds();
    this.#rate = rate;
    this.#source.playbackRate.setValueAtTime(rate, this.#updatedAt);
    this.#scheduleEnd();
  }

  rescheduleEnd(secondsLeft: number): boolean {
    if (!this.#source.loop || this.state !== 'playing') return false;
    this.#updatePlayedSeconds();
    const iterations = Math.round((this.#playedSeconds + secondsLeft) / this.#length);
    this.#totalSeconds = Math.max(iterations, Math.ceil(this.#playedSeconds / this.#length)) * this.#length;
    this.#scheduleEnd();
    return true;
  }

  stop(): void {
    if (this.state !== 'playing') return;
    this.state = 'ended';
    this.#updatePlayedSeconds();
    this.#gain.setTargetAtTime(0, this.#updatedAt, SMOOTHING / 2);
    this.#source.stop(
      this.#updatedAt + clamp((this.#totalSeconds - this.#playedSeconds) / this.#rate, 0, 4 * SMOOTHING),
    );
  }

  /** Ends the playback immediately, and returns the voice to howler's pool. */
  finish(state: 'ended' | 'interrupted'): void {
    const onEnd = this.#onEnd;
    if (this.state === 'playing') this.state = state;
    this.#onEnd = undefined;
    this.#panner.disconnect();
    onEnd?.();
  }

  /** The panner uses equal-power panning for a mono source. This keeps the louder side at the level of the file. */
  #gainFor({ gain, pan }: Readonly<Levels>): number {
    const isMono = this.#source.buffer?.numberOfChannels === 1;
    return isMono ? gain / Math.cos(((1 - Math.abs(pan)) * Math.PI) / 4) : gain;
  }

  #updatePlayedSeconds(): void {
    const now = this.#context.currentTime;
    this.#playedSeconds += (now - this.#updatedAt) * this.#rate;
    this.#updatedAt = now;
  }

  /** A source that does not loop already knows its duration. If `stop` is called several times, the last call wins. */
  #scheduleEnd(): void {
    if (this.#source.loop)
      this.#source.stop(
        this.#updatedAt + clamp((this.#totalSeconds - this.#playedSeconds) / this.#rate, 0, MAX_LOOP_SECONDS),
      );
  }
}
