import { clamp } from '../../../engine/maths/scalars.js';
import { type Levels, type Playback, type PlayRequest, secondsLeftOf } from '../../../engine/mixing/audio-clip.js';

/** howler's node for one voice. */
export type HowlerGainNode = GainNode & { readonly bufferSource: AudioBufferSourceNode };

/** In seconds: the time constant of a change in level. One that is made at once is heard as a click. */
const SMOOTHING = 0.005;
/** In seconds. It is as long as howler lets a loop run. */
const FOR_EVER = 86400;

/** Steers a voice that howler has just begun, by the audio clock. Its laps are the source's own loop, and so have no gap. */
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
  /** Seconds of sound from the start of its first lap: to where it was at the time `#since`, and to where it ends. */
  #travelled: number;
  #goal: number;
  #since: number;

  constructor(node: HowlerGainNode, cue: Readonly<PlayRequest>, onEnd: () => void) {
    const { context, gain, bufferSource: source } = node;
    this.node = node;
    this.#context = context;
    this.#gain = gain;
    this.#source = source;
    this.#onEnd = onEnd;
    this.#length = cue.end - cue.start;
    this.#since = context.currentTime;
    this.#travelled = cue.position - cue.start;
    this.#goal = this.#travelled + secondsLeftOf(cue);
    // howler's own panner restarts the voice when it is first used, and takes 3 dB from it.
    this.#panner = new StereoPannerNode(context, { pan: cue.pan });
    source.disconnect();
    source.connect(this.#panner).connect(node);
    source.loopStart = cue.start;
    source.onended = () => this.finish('ended');
    gain.cancelScheduledValues(0);
    // A sound's own attack is kept. One that is joined midway is eased in.
    gain.setValueAtTime(cue.position > cue.start ? 0 : this.#gainFor(cue), this.#since);
    this.adjust(cue);
  }

  adjust(levels: Levels): void {
    if (this.state !== 'playing') return;
    const now = this.#context.currentTime;
    this.#gain.setTargetAtTime(this.#gainFor(levels), now, SMOOTHING);
    this.#panner.pan.setTargetAtTime(levels.pan, now, SMOOTHING);
    const rate = clamp(levels.rate, 1 / 1024, 1024);
    if (rate === this.#rate) return;
    this.#catchUp();
    this.#rate = rate;
    this.#source.playbackRate.setValueAtTime(rate, this.#since);
    this.#scheduleEnd();
  }

  rescheduleEnd(secondsLeft: number): boolean {
    if (!this.#source.loop || this.state !== 'playing') return false;
    this.#catchUp();
    const laps = Math.round((this.#travelled + secondsLeft) / this.#length);
    this.#goal = Math.max(laps, Math.ceil(this.#travelled / this.#length)) * this.#length;
    this.#scheduleEnd();
    return true;
  }

  stop(): void {
    if (this.state !== 'playing') return;
    this.state = 'ended';
    this.#catchUp();
    this.#gain.setTargetAtTime(0, this.#since, SMOOTHING / 2);
    this.#source.stop(this.#since + clamp((this.#goal - this.#travelled) / this.#rate, 0, 4 * SMOOTHING));
  }

  /** Ends it at once, and gives the voice back to howler. */
  finish(state: 'ended' | 'cut'): void {
    const onEnd = this.#onEnd;
    if (this.state === 'playing') this.state = state;
    this.#onEnd = undefined;
    this.#panner.disconnect();
    onEnd?.();
  }

  /** A panner shares one channel out by power. This keeps its louder side at the level of the file. */
  #gainFor({ gain, pan }: Readonly<Levels>): number {
    const isMono = this.#source.buffer?.numberOfChannels === 1;
    return isMono ? gain / Math.cos(((1 - Math.abs(pan)) * Math.PI) / 4) : gain;
  }

  #catchUp(): void {
    const now = this.#context.currentTime;
    this.#travelled += (now - this.#since) * this.#rate;
    this.#since = now;
  }

  /** A source that does not loop has been told its length. Of several times to stop, the last that is given counts. */
  #scheduleEnd(): void {
    if (this.#source.loop)
      this.#source.stop(this.#since + clamp((this.#goal - this.#travelled) / this.#rate, 0, FOR_EVER));
  }
}
