import { aBoolean, aWholeNumber, type Rule, zeroOrMore } from '../../engine/rules.js';

/** How a tween or a timeline goes through its laps. */
export interface Repetition {
  /** Plays without end. Each lap starts from the values that the first did. */
  readonly loop?: boolean;
  /** How many laps to play after the first. */
  readonly repeat?: number;
  /** Every second lap runs backwards. Alone, it means there and back once. */
  readonly yoyo?: boolean;
  /** Plays from the end to the start. */
  readonly reversed?: boolean;
  /** 2 plays it twice as fast. */
  readonly timeScale?: number;
}

export const REPETITION_RULES: Readonly<Record<keyof Repetition, Rule>> = {
  loop: aBoolean,
  repeat: /* @__PURE__ */ aWholeNumber(0),
  yoyo: aBoolean,
  reversed: aBoolean,
  timeScale: zeroOrMore,
};

export function iterationsOf({ loop, repeat, yoyo }: Repetition): number {
  return loop ? Infinity : 1 + (repeat ?? (yoyo ? 1 : 0));
}
