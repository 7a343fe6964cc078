import type { AudioClip, Playback, PlayRequest } from '../../../engine/mixing/audio-clip.js';
import { AbstractSoundInstance, type PlaybackResource } from '../abstract-sound-instance.js';
import { settings } from '../settings.js';

/** Maps each loaded `<audio>` element to the clip that plays it. */
export const clips = new WeakMap<PlaybackResource, AudioClip>();

/** An instance under HTML audio, which cannot pan. */
export class HTMLAudioSoundInstance extends AbstractSoundInstance {
  /** `<audio>` elements have no master gain, so these two methods apply the volume and mute of `Sound`. */
  setMasterVolume(): void {
    this._$updateLevels();
  }

  setMasterMute(): void {
    this._$updateLevels();
  }

  override toString(): string {
    return '[HTMLAudioSoundInstance]';
  }

  /** @internal While audio is locked, a one-shot sound plays silently and a looping sound waits. */
  override _$startPlayback(request: PlayRequest): Playback | undefined {
    const clip = clips.get(this._playbackResource as PlaybackResource);
    if (!clip || clip.failure || request.position >= request.end) return undefined;
    const playback = clip.play(request, ({ state }) => {
      if (state !== 'interrupted' || this._$remainingLoops() === 0) return;
      this._position = this.position;
      this._$retrySoon();
    });
    if (!playback && (request.repeats > 0 || !clip.locked)) this._$retrySoon();
    return playback;
  }

  /** @internal An `<audio>` element starts slightly late, so let it finish. */
  override _$endIteration(): void {
    if (this._$remainingLoops() === 0 && this._$playback?.state === 'playing') this._$setTimer(0, this._$endIteration);
    else super._$endIteration();
  }

  /** @internal */
  override _$updateLevels(): void {
    this._$playback?.adjust({
      gain: this._muted || settings.of._masterMute ? 0 : this._volume * settings.of._masterVolume,
      pan: 0,
      rate: 1,
    });
  }
}
