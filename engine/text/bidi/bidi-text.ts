import type { TextDirection } from '../block.js';
import type { Span } from '../line-breaks.js';
import { type BidiClass, bidiClassOf, isIsolateControl, isRemoved, MAY_BE_BIDIRECTIONAL } from './bidi-class.js';
import { resolveLevels } from './resolve-levels.js';

/** A part of a line that runs in one direction. */
export interface DirectionalRun {
  readonly from: number;
  readonly to: number;
  readonly isRightToLeft: boolean;
}

const BIDI_CONTROLS = /\p{Bidi_Control}/gu;

/** Removes the invisible characters that only steer the order of a text. */
export const withoutBidiControls = (text: string): string => text.replace(BIDI_CONTROLS, '');

/** A text whose directions are resolved. This happens before wrapping, because the lines of a paragraph affect each other. */
export class BidiText {
  /** Whether the whole text runs from left to right and has no control characters, so that nothing had to be resolved. */
  readonly isPlain: boolean;
  // These have an element for each UTF-16 code unit.
  readonly #classes: BidiClass[] = [];
  readonly #levels: number[] = [];
  readonly #paragraphLevels: number[] = [];

  constructor(text: string, direction: TextDirection) {
    this.isPlain = direction !== 'rtl' && !MAY_BE_BIDIRECTIONAL.test(text);
    if (this.isPlain) return;
    const classes = this.#classes;
    for (const character of text) {
      classes.push(bidiClassOf(character));
      // As a boundary neutral, the second half of a surrogate pair gets the level of the first.
      if (character.length > 1) classes.push('BN');
    }
    for (let from = 0; from < text.length; ) {
      const to = classes.indexOf('B', from) + 1 || text.length;
      const { base, levels } = resolveLevels(text.slice(from, to), classes.slice(from, to), direction);
      for (const level of levels) {
        this.#levels.push(level);
        this.#paragraphLevels.push(base);
      }
      from = to;
    }
  }

  /** Splits a line into runs of one direction, and returns them from left to right. */
  runsOf([from, to]: Span): DirectionalRun[] {
    if (this.isPlain) return [{ from, to, isRightToLeft: false }];
    const levels = this.#lineLevels(from, to);
    const runs: (DirectionalRun & { level: number })[] = [];
    let maxLevel = 0;
    for (let start = 0, end = 1; start < levels.length; end++) {
      const level = levels[start];
      if (levels[end] === level) continue;
      runs.push({ from: from + start, to: from + end, isRightToLeft: level % 2 === 1, level });
      maxLevel = Math.max(maxLevel, level);
      start = end;
    }
    // Rule L2: from the highest level down, reverse each stretch of runs that are at that level or above it.
    for (let level = maxLevel; level > 0; level--) {
      for (let start = 0, end = 0; end <= runs.length; end++) {
        if (runs[end]?.level >= level) continue;
        for (const run of runs.slice(start, end).reverse()) runs[start++] = run;
        start = end + 1;
      }
    }
    return runs;
  }

  /** Rule L1: a tab, and the spaces before a tab or at the end of a line, take the paragraph's direction. */
  #lineLevels(from: number, to: number): number[] {
    const levels = this.#levels.slice(from, to);
    let isTrailing = true;
    for (let index = to - 1; index >= from; index--) {
      const type = this.#classes[index];
      if (isRemoved(type)) continue;
      isTrailing = type === 'S' || type === 'B' || (isTrailing && (type === 'WS' || isIsolateControl(type)));
      if (isTrailing) levels[index - from] = this.#paragraphLevels[index];
    }
    return levels;
  }
}
