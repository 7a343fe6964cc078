import { clamp } from '../../engine/maths/scalars.js';
import type { Playback, PlayRequest } from '../../engine/mixing/audio-clip.js';
import { EventDispatcher } from '../core/event-dispatcher.js';
import { active, defaultProps, release, takeChannel } from './channels.js';
import { type PlayArguments, type PlayProps, propsFrom } from './play-props-config.js';
import { settings } from './settings.js';

export type PlayState = 'playInited' | 'playSucceeded' | 'playInterrupted' | 'playFinished' | 'playFailed';
/** A loaded file: a buffer under Web Audio, and a tag under HTML audio. */
export type PlaybackResource = AudioBuffer | HTMLAudioElement;
type Timer = ReturnType<typeof setTimeout>;

/** In milliseconds: how soon to look again at something that is not ready. */
const RETRY_DELAY_MS = 10;

/**
 * One use of a sound, which may be played again. Times are in milliseconds. It dispatches `succeeded`, `failed`,
 * `interrupted`, `loop` and `complete`. It keeps the playhead and the events, and a subclass makes the sound.
 */
export class AbstractSoundInstance extends EventDispatcher {
  src: string | null;
  uniqueId = -1;
  playState: PlayState | null = null;
  delayTimeoutId: Timer | null = null;
  /** @internal */ _volume = 1;
  /** @internal */ _pan = 0;
  /** @internal */ _muted = false;
  /** @internal */ _paused = false;
  /** @internal */ _loop = 0;
  /** @internal */ _startTime: number;
  /** @internal */ _duration: number;
  /** @internal Where the playhead was last put or seen. */ _position = 0;
  /** @internal When this lap began, by `_$now`. */ _$iterationStart = 0;
  /** @internal */ _playbackResource?: PlaybackResource | null;
  /** @internal */ _$playback?: Playback;
  /** @internal */ _$timer?: Timer;

  constructor(src: string, startTime?: number | null, duration?: number | null, resource?: PlaybackResource | null) {
    super();
    this.src = src;
    this._startTime = Math.max(0, startTime || 0);
    this._duration = Math.max(0, duration || 0);
    this.playbackResource = resource;
  }

  /** From 0 to 1, before the master volume. */
  get volume(): number {
    return this._volume;
  }

  set volume(volume: number) {
    this._volume = clampLevel(volume, 0);
    this._$updateLevels();
  }

  /** From -1, the left, to 1. HTML audio ignores it. */
  get pan(): number {
    return this._pan;
  }

  set pan(pan: number) {
    this._pan = clampLevel(pan, -1);
    this._$updateLevels();
  }

  get muted(): boolean {
    return this._muted;
  }

  set muted(muted: boolean) {
    if (typeof muted === 'boolean') this._muted = muted;
    this._$updateLevels();
  }

  /** Only what is playing can be paused. It keeps its channel. */
  get paused(): boolean {
    return this._paused;
  }

  set paused(paused: boolean) {
    if (paused !== !this._paused || this.playState !== 'playSucceeded') return;
    this._position = this.position;
    this._paused = paused;
    this._$syncPlayback();
  }

  /** The playhead, from `startTime`. */
  get position(): number {
    if (!this._$isRunning()) return this._position;
    const position = Math.min(this._$now() - this._$iterationStart, this._duration);
    // One that is interrupted stays where it was last seen, and plays again from there.
    if (this._$playback) this._position = position;
    return position;
  }

  set position(position: number) {
    this._position = Math.max(0, position);
    this._$syncPlayback();
  }

  get startTime(): number {
    return this._startTime;
  }

  set startTime(startTime: number) {
    this._$setRange(startTime, this._duration);
  }

  /** Unless it is set, that of the file once it has loaded. */
  get duration(): number {
    return this._duration;
  }

  set duration(duration: number) {
    this._$setRange(this._startTime, duration);
  }

  /** The repeats that are left. It counts down, so a negative number never runs out. */
  get loop(): number {
    return this._loop;
  }

  set loop(loop: number) {
    const before = this._$remainingLoops();
    this._loop = loop;
    if (this._$remainingLoops() === before) return;
    const { position } = this;
    if (!this._$playback?.rescheduleEnd(((this._$remainingLoops() + 1) * this._duration - position) / 1000))
      this.position = position;
  }

  get playbackResource(): PlaybackResource | null | undefined {
    return this._playbackResource;
  }

  set playbackResource(resource: PlaybackResource | null | undefined) {
    this._playbackResource = resource;
    this._duration ||= 1000 * (resource?.duration || 0);
  }

  /** If it is playing already, this applies the properties and ends a pause. */
  play(...given: PlayArguments): this {
    const props = propsFrom(given);
    if (this.playState === 'playSucceeded') this.applyPlayProps(props).paused = false;
    else this._$requestPlay(props);
    return this;
  }

  /** Stops it and goes back to its start, with no event. */
  stop(): this {
    this._position = 0;
    this._$end('playFinished');
    return this;
  }

  /** Stops it for good, and drops its listeners. */
  destroy(): void {
    this._$end(this.playState);
    this.src = this._playbackResource = null;
    this.removeAllEventListeners();
  }

  applyPlayProps({ offset, loop, volume, pan, startTime, duration }: PlayProps): this {
    for (const [name, value] of Object.entries({ position: offset, loop, volume, pan }))
      if (value != null) this[name as 'pan'] = value;
    if (startTime != null) this._$setRange(startTime, duration);
    return this;
  }

  override toString(): string {
    return '[AbstractSoundInstance]';
  }

  /** @internal Plays it, now or after its delay. False if it has failed already. */
  _$requestPlay(props: PlayProps): boolean {
    const defaults = defaultProps[this.src as string];
    const delay = props.delay ?? defaults?.delay ?? 0;
    const rule = props.interrupt ?? defaults?.interrupt ?? settings.of.defaultInterruptBehavior;
    this._$end(this.playState);
    props.offset ??= this._position;
    props.loop ??= this._loop;
    props.volume ??= this._volume;
    props.pan ??= this._pan;
    const begin = (): boolean => takeChannel(this, rule) && this._$begin(props);
    active.push(this);
    if (Number(delay)) this.delayTimeoutId = setTimeout(() => begin() || release(this), delay);
    else if (!begin()) release(this);
    return active.includes(this);
  }

  /** @internal */
  _$begin(props: PlayProps): boolean {
    this.applyPlayProps(props);
    if (!this._playbackResource || !(this._position < this._duration)) {
      this._$end('playFailed', 'failed');
    } else {
      this.playState = 'playSucceeded';
      this._$syncPlayback();
      this.dispatchEvent('succeeded');
    }
    return true;
  }

  /** @internal Silences it and gives up its channel. */
  _$end(state: PlayState | null, event?: string): void {
    clearTimeout(this.delayTimeoutId as Timer);
    this._$stopPlayback();
    release(this);
    this._paused = false;
    this.playState = state;
    if (event) this.dispatchEvent(event);
  }

  /** @internal */
  _$setRange(startTime: number, duration?: number | null): void {
    const { position, _startTime, _duration } = this;
    this._startTime = Math.max(0, startTime || 0);
    this._duration = Math.max(0, duration || 0);
    if (this._startTime !== _startTime || this._duration !== _duration) this.position = position;
  }

  /** @internal */
  _$isRunning(): boolean {
    return this.playState === 'playSucceeded' && !this._paused;
  }

  /** @internal The laps after this one. Pages also give `loop` strings and booleans, and a count that misses 0 never ends. */
  _$remainingLoops(): number {
    const loops = Number(this._loop ?? -1);
    return loops >= 0 && loops % 1 === 0 ? loops : Infinity;
  }

  /** @internal Makes what is heard match the playhead. As in the engine's mixer, a pause or a seek is a stop and a new start. */
  _$syncPlayback(): void {
    this._$stopPlayback();
    if (!this._$isRunning() || !this._playbackResource) return;
    const position = Math.min(this._position, this._duration);
    const start = this._startTime / 1000;
    this._$iterationStart = this._$now() - position;
    this._$setTimer(this._duration - position, this._$endIteration);
    this._$playback = this._$startPlayback({
      start,
      end: start + this._duration / 1000,
      position: start + position / 1000,
      repeats: this._$remainingLoops(),
      gain: 1,
      pan: 0,
      rate: 1,
    });
    this._$updateLevels();
  }

  /** @internal */
  _$endIteration(): void {
    if (this._$remainingLoops() === 0) {
      this._position = 0;
      this._$end('playFinished', 'complete');
      return;
    }
    this._loop--;
    this._position = 0;
    // The clock stands still while audio is locked, but laps go on.
    this._$iterationStart = Math.min(this._$iterationStart + this._duration, this._$now());
    if (this._$playback) this._$setTimer(this._duration - this.position, this._$endIteration);
    else this._$syncPlayback();
    this.dispatchEvent('loop');
  }

  /** @internal Sets its one timer. */
  _$setTimer(milliseconds: number, step: () => void): void {
    clearTimeout(this._$timer);
    this._$timer = setTimeout(() => step.call(this), milliseconds);
  }

  /** @internal Holds the playhead, and tries again to be heard. */
  _$retrySoon(): void {
    this._$setTimer(RETRY_DELAY_MS, this._$syncPlayback);
  }

  /** @internal */
  _$stopPlayback(): void {
    clearTimeout(this._$timer);
    this._$playback?.stop();
    this._$playback = undefined;
  }

  /** @internal */
  _$now(): number {
    return performance.now();
  }

  /** @internal */
  _$startPlayback(_cue: PlayRequest): Playback | undefined {
    return undefined;
  }

  /** @internal */
  _$updateLevels(): void {}
}

/** Up to 1. What is not a number is made one first. */
export const clampLevel = (value: number, min: number): number => clamp(Number(value), min, 1);
