import { Asset } from './asset.js';
import { aboveZero, type Rule } from './rules.js';

/** What an entry in a list of assets may say of a sound. */
export interface SoundOptions {
  /** Its length in seconds. Needed unless it is WAV, Ogg or MP3. */
  readonly duration?: number;
}

export const SOUND_RULES: Readonly<Record<keyof SoundOptions, Rule>> = { duration: aboveZero };

/** A loaded sound. Play it with `playSound`. */
export class Sound extends Asset {
  /** In seconds, as declared or as the file's header gives it, so every host agrees. */
  readonly duration: number;

  constructor(key: string, duration: number) {
    super(key);
    this.duration = duration;
  }
}
