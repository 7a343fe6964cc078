import type { AudioClip } from '../../engine/mixing/audio-clip.js';

/**
 * What the loader needs of a page's audio. A format is a file's extension. A sound that cannot be played is no error, but a
 * recording with a `failure`. Each recording is freed when its signal is aborted.
 */
export interface SoundOutput {
  canPlay(format: string): boolean;
  /** Holds a whole file ready to play. */
  decode(bytes: Uint8Array, format: string, signal: AbortSignal): Promise<AudioClip>;
  /** Plays a file from where it is, by a tag. */
  stream(url: URL, format: string, signal: AbortSignal): AudioClip;
  /** A file's length as a tag gives it, or undefined if a tag cannot open it. */
  probe(url: URL, signal: AbortSignal): Promise<number | undefined>;
}

/** Loads the code for that when the first sound is asked for. */
export type SoundHost = () => Promise<SoundOutput>;
