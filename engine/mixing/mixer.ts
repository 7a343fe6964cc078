import { describe } from '../describe.js';
import type { AudioOutput, AudioOutputSettings } from '../game/host.js';
import type { Playback } from './audio-clip.js';
import { Voice } from './voice.js';

/** In seconds. A playhead that is further than this from its expected position counts as a seek. */
const SEEK_THRESHOLD = 0.005;
/** A sound effect that cannot start within this many seconds is dropped. */
const MAX_START_DELAY = 0.25;
/**
 * A longer sound counts as music. Music that starts late joins at its current position, but a late effect is dropped.
 */
const MAX_EFFECT_SECONDS = 5;

/** Calls `visit` for each voice. It may reuse one object for all of them. */
export type ForEachVoice = (visit: (voice: Voice) => void) => void;

/** The output state of one voice. */
class Channel {
  /** A copy of the voice at the last sync. */
  readonly last = new Voice();
  playback: Playback | undefined;
  /** The number of steps for which the voice has been unable to start. */
  stepsWaited = 0;
  /** The voice has finished or has been dropped. It stays silent unless its playhead is moved. */
  isExhausted = false;
  seen = true;
  /** The playback's current rate, which includes the game's time scale. */
  outputRate = 0;
}

/**
 * Makes the audio output match a list of voices. The list is the source of truth, so a pause simply stops the playback,
 * and a resume starts a new one.
 */
export class Mixer implements AudioOutput {
  readonly #forEachVoice: ForEachVoice;
  readonly #stepSeconds: number;
  readonly #channels = new Map<number, Channel>();
  /** Every audible playback, including the tails of voices that have already ended in the world. */
  readonly #playbacks = new Set<Playback>();
  readonly #levels = new Voice();
  #settings: AudioOutputSettings | undefined;
  #isSilent = false;

  constructor(forEachVoice: ForEachVoice, stepSeconds: number) {
    this.#forEachVoice = forEachVoice;
    this.#stepSeconds = stepSeconds;
  }

  sync(settings: AudioOutputSettings): void {
    this.#settings = settings;
    this.#isSilent = settings.muted || settings.timeScale === 0;
    this.#forEachVoice(this.#syncVoice);
    if (this.#channels.size > 0) this.#channels.forEach(this.#dropIfUnseen);
  }

  pause(): void {
    // A `warning` listener may pause the game in the middle of `sync`.
    this.#isSilent = true;
    for (const playback of this.#playbacks) playback.stop();
    for (const channel of this.#channels.values()) channel.playback = undefined;
  }

  readonly #syncVoice = (voice: Voice): void => {
    let channel = this.#channels.get(voice.id);
    if (!channel) {
      channel = new Channel();
      this.#channels.set(voice.id, channel);
    } else if (this.#hasJumped(channel.last, voice)) {
      this.#stop(channel);
      channel.stepsWaited = 0;
      channel.isExhausted = false;
    }
    if (voice.paused || this.#isSilent) this.#stop(channel);
    else if (channel.playback) this.#update(channel, channel.playback, voice);
    if (!channel.playback && !channel.isExhausted && !voice.paused && !this.#isSilent) this.#start(channel, voice);
    channel.last.copy(voice);
    channel.seen = true;
  };

  readonly #dropIfUnseen = (channel: Channel): void => {
    const { last } = channel;
    if (!channel.seen) {
      // The output runs slightly behind the world, so a sound that reached its natural end is left to finish.
      if (last.secondsLeft > this.#stepSeconds * last.rate + SEEK_THRESHOLD) this.#stop(channel);
      this.#channels.delete(last.id);
    }
    channel.seen = false;
  };

  /** Whether the game has changed the sound or its region, or has moved the playhead by a seek or a restore. */
  #hasJumped(before: Voice, voice: Voice): boolean {
    if (before.sound !== voice.sound || before.start !== voice.start || before.end !== voice.end) return true;
    const length = voice.end - voice.start;
    let distance = Math.abs(before.position + (voice.paused ? 0 : this.#stepSeconds * voice.rate) - voice.position);
    if (before.repeats > 0 || voice.repeats > 0) distance = Math.min(distance % length, length - (distance % length));
    return distance > SEEK_THRESHOLD + this.#stepSeconds * Math.abs(voice.rate - before.rate);
  }

  #update(channel: Channel, playback: Playback, voice: Voice): void {
    if (playback.state !== 'playing') {
      if (playback.error) this.#warn(voice, playback.error);
      // If the world has lagged, it may still be playing a voice that the output has finished.
      channel.isExhausted = playback.state === 'interrupted' ? isEffect(voice) : voice.repeats !== Infinity;
      channel.playback = undefined;
      return;
    }
    const { last } = channel;
    const levels = this.#levels;
    levels.rate = voice.rate * (this.#settings as AudioOutputSettings).timeScale;
    if (voice.gain !== last.gain || voice.pan !== last.pan || levels.rate !== channel.outputRate) {
      levels.gain = voice.gain;
      levels.pan = voice.pan;
      channel.outputRate = levels.rate;
      playback.adjust(levels);
    }
    if (voice.repeats === last.repeats && (voice.repeats === 0 || voice.repeats === Infinity)) return;
    const isAsPlanned =
      Math.abs(last.secondsLeft - this.#stepSeconds * voice.rate - voice.secondsLeft) < SEEK_THRESHOLD;
    if (!isAsPlanned && !playback.rescheduleEnd(voice.secondsLeft)) this.#stop(channel);
  }

  #start(channel: Channel, voice: Voice): void {
    const clip = voice.sound?.clip;
    if (clip?.failure) this.#warn(voice, clip.failure);
    // Effects that were requested while audio was locked must not all play at once when it unlocks.
    const isTooLate = isEffect(voice) && (clip?.locked || channel.stepsWaited * this.#stepSeconds > MAX_START_DELAY);
    channel.isExhausted = !clip || Boolean(clip.failure || isTooLate);
    if (channel.isExhausted) return;

    // Start from the beginning of the step that has just run. An effect that is slightly late starts from its
    // beginning.
    const lag = (isEffect(voice) ? channel.stepsWaited + 1 : 1) * this.#stepSeconds * voice.rate;
    const position = voice.position - lag < voice.start + SEEK_THRESHOLD ? voice.start : voice.position - lag;
    channel.outputRate = voice.rate * (this.#settings as AudioOutputSettings).timeScale;
    channel.playback = clip?.play(voice.requestFrom(position, channel.outputRate), this.#removePlayback);
    channel.stepsWaited = channel.playback ? 0 : channel.stepsWaited + 1;
    if (channel.playback?.state === 'playing') this.#playbacks.add(channel.playback);
  }

  readonly #removePlayback = (playback: Playback): void => {
    this.#playbacks.delete(playback);
  };

  #stop(channel: Channel): void {
    channel.playback?.stop();
    channel.playback = undefined;
  }

  #warn({ sound }: Voice, reason: string): void {
    this.#settings?.warn(`the sound ${describe(sound?.key)} cannot be played: ${reason}`);
  }
}

function isEffect({ start, end, repeats }: Voice): boolean {
  return (repeats + 1) * (end - start) <= MAX_EFFECT_SECONDS;
}
