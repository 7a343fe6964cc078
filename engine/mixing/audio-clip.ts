// What a host does with a sound file. None of it needs a world.

/** What may change while a sound is being heard. */
export interface Levels {
  /** From 0 to 1. */
  gain: number;
  /** From -1, the left, to 1. */
  pan: number;
  rate: number;
}

/** What to play. Times are seconds into the file. */
export interface PlayRequest extends Levels {
  /** The part that is played. Laps after the first run through all of it. */
  start: number;
  end: number;
  position: number;
  /** The laps that follow this one. It may be `Infinity`. */
  repeats: number;
}

/** One voice that is really sounding. */
export interface Playback {
  /** `'cut'` if the browser refused it or took the audio away. */
  readonly state: 'playing' | 'ended' | 'cut';
  /** Why it was cut, if that is more than a lock or an interruption. */
  readonly error?: string;
  adjust(levels: Levels): void;
  /** Has it end with the lap that ends nearest to this many seconds of sound from now. False if it cannot. */
  rescheduleEnd(secondsLeft: number): boolean;
  stop(): void;
}

/** A sound file that is ready for a page's speakers. */
export interface AudioClip {
  /** Why it will never be heard. */
  readonly failure: string | undefined;
  /** Whether the browser is holding it back until the player does something. */
  readonly locked: boolean;
  /** Nothing is ever queued: if it cannot begin now, this gives undefined. `onEnd` is called however it ends. */
  play(cue: Readonly<PlayRequest>, onEnd?: (playback: Playback) => void): Playback | undefined;
}

/** The seconds of sound that a cue has yet to play, at a rate of 1. */
export function secondsLeftOf({ start, end, position, repeats }: Readonly<PlayRequest>): number {
  return repeats === Infinity ? repeats : repeats * (end - start) + end - position;
}

/** A recording that is silent, for the reason given. */
export function failedClip(failure: string): AudioClip {
  return { failure, locked: false, play: () => undefined };
}
