import type { Howl } from 'howler';
import type { Speakers, Voice, Voices } from '../../../engine/game/host.js';
import { clamp } from '../../../engine/maths/scalars.js';
import type { HowlerLibrary } from './howler-library.js';

/** In seconds: how far the speakers and the world may be apart before it matters. */
const LEEWAY = 0.15;
/** A sound of more seconds than this is taken for music, which is worth joining late. An effect is not. */
const LONGEST_EFFECT = 5;

/** A voice as it was last seen, and what is really playing for it. */
interface Channel extends Voice {
  playing: { readonly howl: Howl; readonly id: number } | undefined;
  /** It could not be started when it should have been. */
  waiting: boolean;
  missed: boolean;
  seen: boolean;
}

/** Makes howler play what the world says is playing. The world's playhead is the truth, so a pause is a stop. */
export class HowlerSpeakers implements Speakers {
  muted = false;
  readonly #library: HowlerLibrary;
  readonly #stepSeconds: number;
  readonly #channels = new Map<number, Channel>();

  constructor(library: HowlerLibrary, stepRate: number) {
    this.#library = library;
    this.#stepSeconds = 1 / stepRate;
  }

  follow(voices: Voices): void {
    voices(this.#followVoice);
    if (this.#channels.size > 0) this.#channels.forEach(this.#dropIfUnseen);
  }

  pause(): void {
    for (const channel of this.#channels.values()) this.#stop(channel);
  }

  readonly #followVoice = (voice: Voice): void => {
    let channel = this.#channels.get(voice.id);
    if (!channel) {
      channel = { ...voice, playing: undefined, waiting: false, missed: false, seen: true };
      this.#channels.set(voice.id, channel);
    } else if (this.#hasJumped(channel, voice)) {
      this.#stop(channel);
      channel.waiting = channel.missed = false;
    }
    if (voice.paused || this.muted) this.#stop(channel);
    else if (channel.playing) this.#adjust(channel.playing, channel, voice);
    else this.#start(channel, voice);
    Object.assign(channel, voice).seen = true;
  };

  readonly #dropIfUnseen = (channel: Channel, id: number): void => {
    if (!channel.seen) {
      // The speakers run a little behind the world, so a sound that has run its course is left to finish.
      const left = (channel.sound.duration - channel.position) / channel.rate;
      if (channel.loop || left > this.#stepSeconds + 1e-6) this.#stop(channel);
      this.#channels.delete(id);
    }
    channel.seen = false;
  };

  /** Whether the game has changed the sound, or moved its playhead by a seek or a restore. */
  #hasJumped(before: Channel, voice: Voice): boolean {
    const apart = Math.abs(before.position + (voice.paused ? 0 : this.#stepSeconds * voice.rate) - voice.position);
    const { duration } = voice.sound;
    if (before.sound !== voice.sound) return true;
    if (voice.loop) return Math.min(apart % duration, duration - (apart % duration)) > LEEWAY;
    return apart > LEEWAY || voice.position < before.position;
  }

  #start(channel: Channel, voice: Voice): void {
    const howl = this.#library.find(voice.sound);
    if (!howl || channel.missed) return;
    const isEffect = !voice.loop && voice.sound.duration <= LONGEST_EFFECT;
    const isFresh = voice.position <= LEEWAY + this.#stepSeconds * voice.rate;
    const isAwake = this.#library.wake();
    // Effects that were asked for in silence must not all burst out when it ends.
    channel.missed = isEffect && (this.#library.locked || (channel.waiting && !isFresh));
    channel.waiting = !isAwake;
    if (channel.missed || channel.waiting) return;

    // With no name, play would resume some paused voice and not start a new one.
    const playing = { howl, id: howl.play('__default') };
    channel.playing = playing;
    this.#adjust(playing, { ...voice, volume: Number.NaN, rate: 1, loop: false }, voice);
    if (!isFresh) howl.seek(voice.position, playing.id);
  }

  #adjust({ howl, id }: NonNullable<Channel['playing']>, before: Voice, voice: Voice): void {
    if (voice.volume !== before.volume) howl.volume(clamp(voice.volume || 0, 0, 1), id);
    if (voice.rate !== before.rate) howl.rate(clamp(voice.rate || 0, 1 / 16, 16), id);
    if (voice.loop !== before.loop) howl.loop(voice.loop, id);
  }

  #stop(channel: Channel): void {
    channel.playing?.howl.stop(channel.playing.id);
    channel.playing = undefined;
  }
}
