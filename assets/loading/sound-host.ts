import type { Sound } from '../../engine/sound.js';

/** What the loader needs of a page's audio. */
export interface SoundHost {
  /** Gets a sound ready for the speakers. */
  add(sound: Sound, bytes: Uint8Array, format: string): Promise<void>;
}
