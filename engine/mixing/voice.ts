import type { Sound } from '../sound.js';
import { type Cue, secondsLeftOf } from './recording.js';

/** One sound that should be heard, as it stands after a step. V8 writes a class's fractions in place, with no allocation. */
export class Voice implements Cue {
  /** Never the same for two voices at once. */
  id = 0;
  sound: Sound | undefined;
  paused = false;
  start = 0;
  end = 0;
  position = 0;
  laps = 0;
  gain = 1;
  pan = 0;
  rate = 1;

  /** The seconds of sound that it has yet to play. */
  get left(): number {
    return secondsLeftOf(this);
  }

  copy(other: Voice): void {
    this.id = other.id;
    this.sound = other.sound;
    this.paused = other.paused;
    this.start = other.start;
    this.end = other.end;
    this.position = other.position;
    this.laps = other.laps;
    this.gain = other.gain;
    this.pan = other.pan;
    this.rate = other.rate;
  }

  cueFrom(position: number, rate: number): Cue {
    return { start: this.start, end: this.end, position, laps: this.laps, gain: this.gain, pan: this.pan, rate };
  }
}
