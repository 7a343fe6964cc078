import { clamp } from '../../../engine/maths/scalars.js';
import type { Levels, Playback, PlayRequest } from '../../../engine/mixing/audio-clip.js';

/** In seconds: how near a tag must be to the end of its part for that to count as reached. */
const NEAR = 0.01;
/** A part that ends within this many seconds of its file is taken to end with it. */
const SAME_END = 0.05;

/** Steers a voice that howler has just begun on a tag. A tag cannot pan, and its laps are only as exact as a timer. */
export class HtmlAudioPlayback implements Playback {
  state: Playback['state'] = 'playing';
  error: string | undefined;
  readonly #element: HTMLAudioElement;
  readonly #start: number;
  readonly #end: number;
  readonly #onEnd: () => void;
  readonly #listening = new AbortController();
  #laps = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: HTMLAudioElement, cue: Readonly<PlayRequest>, onEnd: () => void) {
    const { signal } = this.#listening;
    this.#element = element;
    this.#start = cue.start;
    this.#end = cue.end;
    this.#onEnd = onEnd;
    element.addEventListener('ended', () => element.ended && this.#endLap(), { signal });
    element.addEventListener('pause', () => element.paused && !element.ended && this.finish('cut'), { signal });
    this.adjust(cue);
    this.#plan(cue.repeats);
  }

  adjust({ gain, rate }: Readonly<Levels>): void {
    if (this.state !== 'playing') return;
    const element = this.#element;
    element.volume = gain;
    // iOS ignores the volume.
    element.muted = gain === 0;
    // Beyond these, some browsers throw.
    const playbackRate = clamp(rate, 1 / 16, 16);
    if (playbackRate === element.playbackRate) return;
    element.playbackRate = playbackRate;
    this.#watch();
  }

  rescheduleEnd(secondsLeft: number): boolean {
    const afterThisLap = secondsLeft - (this.#end - this.#element.currentTime);
    if (this.state === 'playing') this.#plan(Math.max(Math.round(afterThisLap / (this.#end - this.#start)), 0));
    return this.state === 'playing';
  }

  stop(): void {
    this.finish('ended');
  }

  finish(state: 'ended' | 'cut', fault?: string): void {
    if (this.state !== 'playing') return;
    this.state = state;
    this.error = fault;
    clearTimeout(this.#timer);
    this.#listening.abort();
    this.#element.pause();
    this.#onEnd();
  }

  get #endsWithFile(): boolean {
    return this.#end > this.#element.duration - SAME_END;
  }

  #plan(laps: number): void {
    this.#laps = laps;
    // The tag's own loop is the nearest that it has to a gapless one.
    this.#element.loop = laps === Infinity && this.#start === 0 && this.#endsWithFile;
    this.#watch();
  }

  /** Sleeps until the part should be over, and then looks again, since a tag may start late or stall. */
  #watch(): void {
    clearTimeout(this.#timer);
    if (this.#endsWithFile) return;
    const left = (this.#end - this.#element.currentTime) / this.#element.playbackRate;
    const onTime = (): void => {
      if ((this.#end - this.#element.currentTime) / this.#element.playbackRate > NEAR) this.#watch();
      else this.#endLap();
    };
    this.#timer = setTimeout(onTime, 1000 * (left - NEAR / 2));
  }

  #endLap(): void {
    if (this.#laps-- === 0) {
      this.finish('ended');
      return;
    }
    this.#element.currentTime = this.#start;
    if (this.#element.paused) this.#element.play().catch(() => this.finish('cut'));
    this.#watch();
  }
}
