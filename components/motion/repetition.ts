import { aBoolean, aWholeNumber, type Rule, zeroOrMore } from '../../engine/rules.js';

/** Playback options of a tween or a timeline. One pass from start to end is called an iteration. */
export interface RepeatOptions {
  /** Repeats forever. Every iteration starts from the same values as the first. */
  readonly loop?: boolean;
  /** The number of extra iterations to play after the first. */
  readonly repeat?: number;
  /** Plays every second iteration backwards. Without `loop` or `repeat`, it plays forwards once and backwards once. */
  readonly yoyo?: boolean;
  /** Plays from the end to the start. */
  readonly reversed?: boolean;
  /** Playback speed. 2 plays twice as fast. */
  readonly timeScale?: number;
}

export const REPETITION_RULES: Readonly<Record<keyof RepeatOptions, Rule>> = {
  loop: aBoolean,
  repeat: /* @__PURE__ */ aWholeNumber(0),
  yoyo: aBoolean,
  reversed: aBoolean,
  timeScale: zeroOrMore,
};

export function iterationsOf({ loop, repeat, yoyo }: RepeatOptions): number {
  return loop ? Infinity : 1 + (repeat ?? (yoyo ? 1 : 0));
}
