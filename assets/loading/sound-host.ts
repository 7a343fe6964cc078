import type { AudioClip } from '../../engine/mixing/audio-clip.js';

/**
 * What the loader needs from a page's audio. A format is a file extension. A sound that cannot be played does not
 * throw: it gives a clip with a `failure`. Each clip is freed when its signal is aborted.
 */
export interface SoundOutput {
  canPlay(format: string): boolean;
  /** Decodes a whole file into memory. */
  decode(bytes: Uint8Array, format: string, signal: AbortSignal): Promise<AudioClip>;
  /** Streams a file through an `<audio>` element. */
  stream(url: URL, format: string, signal: AbortSignal): AudioClip;
  /** The duration that an `<audio>` element reports, in seconds, or undefined if the element cannot open the file. */
  probe(url: URL, signal: AbortSignal): Promise<number | undefined>;
}

/** Imports the audio code when the first sound is requested. */
export type SoundHost = () => Promise<SoundOutput>;
