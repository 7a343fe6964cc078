import { bidiClassOf } from './bidi/bidi-class.js';
import { BidiText, withoutBidiControls } from './bidi/bidi-text.js';
import type { TextDirection } from './block.js';
import { isCursive, isJoinedAt, ZERO_WIDTH_JOINER } from './cursive-joining.js';
import type { Segmenter, Span } from './line-breaks.js';

const LEFT_TO_RIGHT_OVERRIDE = '\u202d';
const RIGHT_TO_LEFT_OVERRIDE = '\u202e';
const RIGHT_TO_LEFT_MARK = '\u200f';
const END_OF_OVERRIDE = '\u202c';

/** A part of a line that has one style and one direction, and is drawn with one call. */
export interface LinePart<Style> {
  readonly style: Style;
  readonly text: string;
  /** Whether letter spacing follows it. As in CSS, it does not follow a cursive letter, because it would break the word. */
  readonly isSpaced: boolean;
}

/**
 * A canvas orders each string by itself, and does not know the text around it. This adds control characters if the canvas
 * could otherwise choose a different direction for any of the string, such as for punctuation at its end.
 */
function forceDirection(text: string, isRightToLeft: boolean): string {
  const classes = Array.from(text, bidiClassOf).filter((type, index) => index === 0 || type !== 'NSM');
  const isRightToLeftLetter = (type: string): boolean => type === 'R' || type === 'AL';
  if (!isRightToLeft)
    return classes.some((type) => isRightToLeftLetter(type) || type === 'AN')
      ? LEFT_TO_RIGHT_OVERRIDE + text + END_OF_OVERRIDE
      : text;
  const isUnambiguous = classes.every((type) => isRightToLeftLetter(type) || type === 'WS');
  if (isUnambiguous && !/^\s|\s$/.test(text)) return text;
  // Without the mark, a space or a joiner at the end would take the direction of the canvas.
  return RIGHT_TO_LEFT_OVERRIDE + text + RIGHT_TO_LEFT_MARK + END_OF_OVERRIDE;
}

/** Splits the lines of a rich text into parts. */
export class LineSplitter<Style extends { readonly text: string }> {
  /** The text of all the runs. */
  readonly text: string;
  readonly #runs: readonly Style[];
  readonly #bidi: BidiText;
  readonly #segmenter: Segmenter | undefined;

  /** With a segmenter, each grapheme cluster or cursive word is a part of its own. Letter spacing needs that. */
  constructor(runs: readonly Style[], direction: TextDirection, segmenter: Segmenter | undefined) {
    this.text = runs.map(({ text }) => text).join('');
    this.#runs = runs;
    this.#bidi = new BidiText(this.text, direction);
    this.#segmenter = segmenter;
  }

  /** Returns the parts of a line, from left to right. */
  split(line: Span): LinePart<Style>[] {
    return this.#bidi.runsOf(line).flatMap(({ from, to, isRightToLeft }) => {
      const parts: LinePart<Style>[] = [];
      let start = 0;
      for (const style of this.#runs) {
        let index = Math.max(from, start);
        start += style.text.length;
        if (index >= Math.min(to, start)) continue;
        for (const unit of this.#unitsOf(this.text.slice(index, Math.min(to, start)))) {
          const text = this.#bidi.isPlain ? unit : this.#withContext(unit, index, isRightToLeft);
          if (text !== '') parts.push({ style, text, isSpaced: !isCursive(unit) });
          index += unit.length;
        }
      }
      return isRightToLeft ? parts.reverse() : parts;
    });
  }

  #unitsOf(text: string): readonly string[] {
    const clusters = this.#segmenter?.clusters(text) ?? [text];
    if (this.#bidi.isPlain) return clusters;
    const units: string[] = [];
    for (const [index, cluster] of clusters.entries()) {
      if (index > 0 && isCursive(cluster) && isCursive(clusters[index - 1])) units[units.length - 1] += cluster;
      else units.push(cluster);
    }
    return units;
  }

  /** Adds the invisible characters that make a part look the same by itself as it does within the text. */
  #withContext(unit: string, index: number, isRightToLeft: boolean): string {
    const visible = withoutBidiControls(unit);
    if (visible === '') return '';
    const joinerAt = (edge: number): string => (isJoinedAt(this.text, edge) ? ZERO_WIDTH_JOINER : '');
    return forceDirection(joinerAt(index) + visible + joinerAt(index + unit.length), isRightToLeft);
  }
}
