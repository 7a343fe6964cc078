import { describe } from '../describe.js';
import type { AudioOutput, AudioOutputSettings } from '../game/host.js';
import type { Playback } from './audio-clip.js';
import { Voice } from './voice.js';

/** In seconds: a playhead that is further than this from where it was heading has been moved. */
const LEAST_JUMP = 0.005;
/** An effect that cannot begin within this many seconds is dropped. */
const MOST_LATENESS = 0.25;
/** A sound of more seconds than this is taken for music, which is worth joining late. An effect is not. */
const LONGEST_EFFECT = 5;

/** Calls `visit` for each voice. It may use one object for them all. */
export type ForEachVoice = (visit: (voice: Voice) => void) => void;

/** What is really playing for a voice. */
class Channel {
  /** The voice as it was last seen. */
  readonly last = new Voice();
  playback: Playback | undefined;
  /** The steps for which it has been unable to begin. */
  waited = 0;
  /** It has had its chance, and stays silent unless its playhead is moved. */
  spent = false;
  seen = true;
  /** The rate that the playback has, which the game's time scale is part of. */
  speed = 0;
}

/** Makes recordings play what a list of voices says. That list is the truth, so a pause is a stop and a new start. */
export class Mixer implements AudioOutput {
  readonly #voices: ForEachVoice;
  readonly #stepSeconds: number;
  readonly #channels = new Map<number, Channel>();
  /** All that is sounding, with the last moments of voices that have ended. */
  readonly #playbacks = new Set<Playback>();
  readonly #levels = new Voice();
  #settings: AudioOutputSettings | undefined;
  #isSilent = false;

  constructor(voices: ForEachVoice, stepSeconds: number) {
    this.#voices = voices;
    this.#stepSeconds = stepSeconds;
  }

  sync(settings: AudioOutputSettings): void {
    this.#settings = settings;
    this.#isSilent = settings.muted || settings.timeScale === 0;
    this.#voices(this.#followVoice);
    if (this.#channels.size > 0) this.#channels.forEach(this.#dropIfUnseen);
  }

  pause(): void {
    // A listener for warnings may pause the game in the middle of `follow`.
    this.#isSilent = true;
    for (const playback of this.#playbacks) playback.stop();
    for (const channel of this.#channels.values()) channel.playback = undefined;
  }

  readonly #followVoice = (voice: Voice): void => {
    let channel = this.#channels.get(voice.id);
    if (!channel) {
      channel = new Channel();
      this.#channels.set(voice.id, channel);
    } else if (this.#hasJumped(channel.last, voice)) {
      this.#stop(channel);
      channel.waited = 0;
      channel.spent = false;
    }
    if (voice.paused || this.#isSilent) this.#stop(channel);
    else if (channel.playback) this.#steer(channel, channel.playback, voice);
    if (!channel.playback && !channel.spent && !voice.paused && !this.#isSilent) this.#start(channel, voice);
    channel.last.copy(voice);
    channel.seen = true;
  };

  readonly #dropIfUnseen = (channel: Channel): void => {
    const { last } = channel;
    if (!channel.seen) {
      // The speakers run a little behind the world, so a sound that has run its course is left to finish.
      if (last.secondsLeft > this.#stepSeconds * last.rate + LEAST_JUMP) this.#stop(channel);
      this.#channels.delete(last.id);
    }
    channel.seen = false;
  };

  /** Whether the game has changed what is played, or moved the playhead by a seek or a restore. */
  #hasJumped(before: Voice, voice: Voice): boolean {
    if (before.sound !== voice.sound || before.start !== voice.start || before.end !== voice.end) return true;
    const length = voice.end - voice.start;
    let apart = Math.abs(before.position + (voice.paused ? 0 : this.#stepSeconds * voice.rate) - voice.position);
    if (before.repeats > 0 || voice.repeats > 0) apart = Math.min(apart % length, length - (apart % length));
    return apart > LEAST_JUMP + this.#stepSeconds * Math.abs(voice.rate - before.rate);
  }

  #steer(channel: Channel, playback: Playback, voice: Voice): void {
    if (playback.state !== 'playing') {
      if (playback.error) this.#report(voice, playback.error);
      // A world that has lagged is still playing what the speakers have finished.
      channel.spent = playback.state === 'cut' ? isEffect(voice) : voice.repeats !== Infinity;
      channel.playback = undefined;
      return;
    }
    const { last } = channel;
    const levels = this.#levels;
    levels.rate = voice.rate * (this.#settings as AudioOutputSettings).timeScale;
    if (voice.gain !== last.gain || voice.pan !== last.pan || levels.rate !== channel.speed) {
      levels.gain = voice.gain;
      levels.pan = voice.pan;
      channel.speed = levels.rate;
      playback.adjust(levels);
    }
    if (voice.repeats === last.repeats && (voice.repeats === 0 || voice.repeats === Infinity)) return;
    const isAsPlanned = Math.abs(last.secondsLeft - this.#stepSeconds * voice.rate - voice.secondsLeft) < LEAST_JUMP;
    if (!isAsPlanned && !playback.rescheduleEnd(voice.secondsLeft)) this.#stop(channel);
  }

  #start(channel: Channel, voice: Voice): void {
    const recording = voice.sound?.clip;
    if (recording?.failure) this.#report(voice, recording.failure);
    // Effects that were asked for in silence must not all burst out when it ends.
    const isTooLate = isEffect(voice) && (recording?.locked || channel.waited * this.#stepSeconds > MOST_LATENESS);
    channel.spent = !recording || Boolean(recording.failure || isTooLate);
    if (channel.spent) return;

    // The step that has just run is heard from its beginning, and so is an effect that is a little late.
    const behind = (isEffect(voice) ? channel.waited + 1 : 1) * this.#stepSeconds * voice.rate;
    const position = voice.position - behind < voice.start + LEAST_JUMP ? voice.start : voice.position - behind;
    channel.speed = voice.rate * (this.#settings as AudioOutputSettings).timeScale;
    channel.playback = recording?.play(voice.requestFrom(position, channel.speed), this.#forget);
    channel.waited = channel.playback ? 0 : channel.waited + 1;
    if (channel.playback?.state === 'playing') this.#playbacks.add(channel.playback);
  }

  readonly #forget = (playback: Playback): void => {
    this.#playbacks.delete(playback);
  };

  #stop(channel: Channel): void {
    channel.playback?.stop();
    channel.playback = undefined;
  }

  #report({ sound }: Voice, reason: string): void {
    this.#settings?.warn(`the sound ${describe(sound?.key)} cannot be played: ${reason}`);
  }
}

function isEffect({ start, end, repeats }: Voice): boolean {
  return (repeats + 1) * (end - start) <= LONGEST_EFFECT;
}
