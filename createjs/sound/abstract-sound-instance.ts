import { clamp } from '../../engine/maths/scalars.js';
import type { Playback, PlayRequest } from '../../engine/mixing/audio-clip.js';
import { EventDispatcher } from '../core/event-dispatcher.js';
import { active, defaultProps, release, takeChannel } from './channels.js';
import { type PlayArguments, type PlayProps, propsFrom } from './play-props-config.js';
import { settings } from './settings.js';
import type { Sound } from './sound.js';

/** The values of a sound instance's `playState`. */
export type PlayState = 'playInited' | 'playSucceeded' | 'playInterrupted' | 'playFinished' | 'playFailed';
/** A loaded file: a buffer under Web Audio, or an element under HTML audio. */
export type PlaybackResource = AudioBuffer | HTMLAudioElement;
/** How long to wait before retrying playback that could not start. */
const RETRY_DELAY_MS = 10;

/**
 * One playback of a sound, which can be played again. Times are in milliseconds. It dispatches `succeeded`, `failed`,
 * `interrupted`, `loop` and `complete`. This class tracks the playhead and the events, and a subclass produces the
 * audio.
 */
export class AbstractSoundInstance extends EventDispatcher {
  src: string | null;
  uniqueId = -1;
  playState: PlayState | null = null;
  delayTimeoutId: ReturnType<typeof setTimeout> | null = null;
  /** @internal */ _volume = 1;
  /** @internal */ _pan = 0;
  /** @internal */ _muted = false;
  /** @internal */ _paused = false;
  /** @internal */ _loop = 0;
  /** @internal */ _startTime: number;
  /** @internal */ _duration: number;
  /** @internal The position that was last set or read. */
  _position = 0;
  /** @internal The time, by `_$now`, at which the current loop iteration began. */
  _$iterationStart = 0;
  /** @internal */ _playbackResource?: PlaybackResource | null;
  /** @internal */ _$playback?: Playback;
  /** @internal */ _$timer?: ReturnType<typeof setTimeout>;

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

  /** From -1 (left) to 1 (right). HTML audio ignores it. */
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

  /** Only a playing instance can be paused. It keeps its channel while paused. */
  get paused(): boolean {
    return this._paused;
  }

  set paused(paused: boolean) {
    if (paused !== !this._paused || this.playState !== 'playSucceeded') return;
    this._position = this.position;
    this._paused = paused;
    this._$syncPlayback();
  }

  /** The playhead in milliseconds, relative to `startTime`. */
  get position(): number {
    if (!this._$isRunning()) return this._position;
    const position = Math.min(this._$now() - this._$iterationStart, this._duration);
    // An interrupted instance keeps the position that was last read, and plays again from there.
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

  /** The length in milliseconds. Defaults to the length of the file, once that has loaded. */
  get duration(): number {
    return this._duration;
  }

  set duration(duration: number) {
    this._$setRange(this._startTime, duration);
  }

  /** The number of repeats left. It counts down, so a negative number loops forever. */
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

  /** Plays the sound. If it is already playing, this applies the properties and unpauses it. */
  play(...given: PlayArguments): this {
    const props = propsFrom(given);
    if (this.playState === 'playSucceeded') this.applyPlayProps(props).paused = false;
    else (settings.of as typeof Sound)._playInstance(this, props);
    return this;
  }

  /** Stops the sound and rewinds it, without dispatching an event. */
  stop(): this {
    this._position = 0;
    this._$end('playFinished');
    return this;
  }

  /** Stops the sound permanently, and removes the listeners. */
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

  /** @internal Starts playback, immediately or after the delay. Returns false if it has already failed. */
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
      this._playFailed();
    } else {
      this.playState = 'playSucceeded';
      this._$syncPlayback();
      this.dispatchEvent('succeeded');
    }
    return true;
  }

  /** @internal Pages that replace `Sound.play` call this. */
  _playFailed(): void {
    this._$end('playFailed', 'failed');
  }

  /** @internal Stops the audio and releases the channel. */
  _$end(state: PlayState | null, event?: string): void {
    clearTimeout(this.delayTimeoutId as ReturnType<typeof setTimeout>);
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

  /**
   * @internal The number of iterations after this one. Pages also set `loop` to strings and booleans, and a count that
   * never reaches exactly 0 loops forever.
   */
  _$remainingLoops(): number {
    const loops = Number(this._loop ?? -1);
    return loops >= 0 && loops % 1 === 0 ? loops : Infinity;
  }

  /**
   * @internal Makes the audio match the playhead. As in the engine's mixer, a pause or a seek stops the audio and
   * restarts it.
   */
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
    // The audio clock stops while audio is locked, but loops must continue.
    this._$iterationStart = Math.min(this._$iterationStart + this._duration, this._$now());
    if (this._$playback) this._$setTimer(this._duration - this.position, this._$endIteration);
    else this._$syncPlayback();
    this.dispatchEvent('loop');
  }

  /** @internal Replaces the instance's only timer. */
  _$setTimer(milliseconds: number, step: () => void): void {
    clearTimeout(this._$timer);
    this._$timer = setTimeout(() => step.call(this), milliseconds);
  }

  /** @internal Holds the playhead still, and retries playback shortly. */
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
  _$startPlayback(_request: PlayRequest): Playback | undefined {
    return undefined;
  }

  /** @internal */
  _$updateLevels(): void {}
}

/** Converts a value to a number, and clamps it between `min` and 1. */
export const clampLevel = (value: number, min: number): number => clamp(Number(value), min, 1);
