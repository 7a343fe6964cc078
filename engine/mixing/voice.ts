import type { Sound } from '../sound.js';
import { type PlayRequest, secondsLeftOf } from './audio-clip.js';

/**
 * The resolved state of one playing sound after a step. It is a class because V8 then updates its float fields in
 * place, without allocating.
 */
export class Voice implements PlayRequest {
  /** Unique among the voices that exist at one time. */
  id = 0;
  sound: Sound | undefined;
  paused = false;
  start = 0;
  end = 0;
  position = 0;
  repeats = 0;
  gain = 1;
  pan = 0;
  rate = 1;

  /** The seconds of audio that the voice has still to play. */
  get secondsLeft(): number {
    return secondsLeftOf(this);
  }

  copy(other: Voice): void {
    this.id = other.id;
    this.sound = other.sound;
    this.paused = other.paused;
    this.start = other.start;
    this.end = other.end;
    this.position = other.position;
    this.repeats = other.repeats;
    this.gain = other.gain;
    this.pan = other.pan;
    this.rate = other.rate;
  }

  requestFrom(position: number, rate: number): PlayRequest {
    return { start: this.start, end: this.end, position, repeats: this.repeats, gain: this.gain, pan: this.pan, rate };
  }
}
