import { clamp } from '../../../engine/maths/scalars.js';
import type { Levels, Playback, PlayRequest } from '../../../engine/mixing/audio-clip.js';

/** An element that is within this many seconds of its region's end has reached the end. */
const END_TOLERANCE = 0.01;
/** A region that ends within this many seconds of the file's end is treated as ending with the file. */
const FILE_END_TOLERANCE = 0.05;

/**
 * Controls a voice that howler has just started on an `<audio>` element. An element cannot pan, and its repeats are
 * only as exact as a timer.
 */
export class HtmlAudioPlayback implements Playback {
  state: Playback['state'] = 'playing';
  error: string | undefined;
  readonly #element: HTMLAudioElement;
  readonly #start: number;
  readonly #end: number;
  readonly #onEnd: () => void;
  readonly #abortController = new AbortController();
  #repeats = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: HTMLAudioElement, request: Readonly<PlayRequest>, onEnd: () => void) {
    const { signal } = this.#abortController;
    this.#element = element;
    this.#start = request.start;
    this.#end = request.end;
    this.#onEnd = onEnd;
    element.addEventListener('ended', () => element.ended && this.#endIteration(), { signal });
    element.addEventListener('pause', () => element.paused && !element.ended && this.finish('interrupted'), { signal });
    this.adjust(request);
    this.#setRepeats(request.repeats);
  }

  adjust({ gain, rate }: Readonly<Levels>): void {
    if (this.state !== 'playing') return;
    const element = this.#element;
    element.volume = gain;
    // iOS ignores the volume.
    element.muted = gain === 0;
    // Some browsers throw for a rate outside this range.
    const playbackRate = clamp(rate, 1 / 16, 16);
    if (playbackRate === element.playbackRate) return;
    element.playbackRate = playbackRate;
    this.#scheduleEndCheck();
  }

  rescheduleEnd(secondsLeft: number): boolean {
    const secondsAfterIteration = secondsLeft - (this.#end - this.#element.currentTime);
    if (this.state === 'playing')
      this.#setRepeats(Math.max(Math.round(secondsAfterIteration / (this.#end - this.#start)), 0));
    return this.state === 'playing';
  }

  stop(): void {
    this.finish('ended');
  }

  finish(state: 'ended' | 'interrupted', error?: string): void {
    if (this.state !== 'playing') return;
    this.state = state;
    this.error = error;
    clearTimeout(this.#timer);
    this.#abortController.abort();
    this.#element.pause();
    this.#onEnd();
  }

  get #endsWithFile(): boolean {
    return this.#end > this.#element.duration - FILE_END_TOLERANCE;
  }

  #setRepeats(repeats: number): void {
    this.#repeats = repeats;
    // The element's own `loop` is the closest that HTML audio gets to gapless looping.
    this.#element.loop = repeats === Infinity && this.#start === 0 && this.#endsWithFile;
    this.#scheduleEndCheck();
  }

  /** Waits until the region should be over and then checks again, because an element may start late or stall. */
  #scheduleEndCheck(): void {
    clearTimeout(this.#timer);
    if (this.#endsWithFile) return;
    const secondsLeft = (this.#end - this.#element.currentTime) / this.#element.playbackRate;
    const onTime = (): void => {
      if ((this.#end - this.#element.currentTime) / this.#element.playbackRate > END_TOLERANCE)
        this.#scheduleEndCheck();
      else this.#endIteration();
    };
    this.#timer = setTimeout(onTime, 1000 * (secondsLeft - END_TOLERANCE / 2));
  }

  #endIteration(): void {
    if (this.#repeats-- === 0) {
      this.finish('ended');
      return;
    }
    this.#element.currentTime = this.#start;
    if (this.#element.paused) this.#element.play().catch(() => this.finish('interrupted'));
    this.#scheduleEndCheck();
  }
}
