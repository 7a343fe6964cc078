// The interface between the mixer and a host's audio output. Nothing here depends on a world.

/** The parameters that can change while a sound plays. */
export interface Levels {
  /** From 0 to 1. */
  gain: number;
  /** From -1 (left) to 1 (right). */
  pan: number;
  rate: number;
}

/** What to play. Times are in seconds from the start of the file. */
export interface PlayRequest extends Levels {
  /** The region to play. The first iteration starts at `position`, and later ones play the whole region. */
  start: number;
  end: number;
  position: number;
  /** The number of iterations after the current one. It may be `Infinity`. */
  repeats: number;
}

/** One voice that is playing on the audio output. */
export interface Playback {
  /** `'interrupted'` if the browser refused to play the voice or suspended audio. */
  readonly state: 'playing' | 'ended' | 'interrupted';
  /** The reason for the interruption, unless it was only an autoplay lock or a suspension. */
  readonly error?: string;
  adjust(levels: Levels): void;
  /**
   * Makes the playback end at the iteration boundary nearest to `secondsLeft` of audio from now. Returns false if that
   * is not possible.
   */
  rescheduleEnd(secondsLeft: number): boolean;
  stop(): void;
}

/** A sound file that is ready to be played in a browser. */
export interface AudioClip {
  /** The reason why the clip can never be played, if there is one. */
  readonly failure: string | undefined;
  /** Whether the browser's autoplay policy blocks the clip until the player makes a gesture. */
  readonly locked: boolean;
  /**
   * Starts a voice, or returns undefined if it cannot start now. Nothing is ever queued. `onEnd` is called when the
   * playback ends, for any reason.
   */
  play(request: Readonly<PlayRequest>, onEnd?: (playback: Playback) => void): Playback | undefined;
}

/** The seconds of audio that a request has still to play, at a rate of 1. */
export function secondsLeftOf({ start, end, position, repeats }: Readonly<PlayRequest>): number {
  return repeats === Infinity ? repeats : repeats * (end - start) + end - position;
}

/** Creates a silent clip that reports the given reason. */
export function failedClip(failure: string): AudioClip {
  return { failure, locked: false, play: () => undefined };
}
