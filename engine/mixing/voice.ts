import type { Sound } from '../sound.js';
import { type PlayRequest, secondsLeftOf } from './audio-clip.js';

/** One sound that should be heard, as it stands after a step. V8 writes a class's fractions in place, with no allocation. */
export class Voice implements PlayRequest {
  /** Never the same for two voices at once. */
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

  /** The seconds of sound that it has yet to play. */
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
