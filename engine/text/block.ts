import type { Rectangle } from '../geometry/box.js';

/**
 * Horizontal text alignment: whether the entity's position is at the left edge, the centre or the right edge of each
 * line.
 */
export type TextAlign = 'left' | 'center' | 'right';
/** Vertical text alignment: which part of the text is at the entity's position. */
export type TextBaseline = 'top' | 'middle' | 'alphabetic' | 'bottom';
/** The base direction of a text's paragraphs. With `'auto'`, each paragraph takes the direction of its first letter. */
export type TextDirection = 'auto' | 'ltr' | 'rtl';

/** The rectangle that a text occupies, relative to its entity's origin, and its number of lines. */
export interface TextSize extends Rectangle {
  readonly lines: number;
}

/** A line's width, and how far its fonts extend above and below its baseline. */
export interface LineSize {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

export interface BlockStyle {
  readonly align: TextAlign;
  readonly baseline: TextBaseline;
  /** 0 uses each line's natural height. */
  readonly lineHeight: number;
}

const ALIGN_FRACTIONS = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 };

/** Stacks lines vertically, as CSS does. Returns their total size, and the start point of each line's baseline. */
export function stackLines(
  lines: readonly LineSize[],
  style: BlockStyle,
): { size: TextSize; starts: [number, number][] } {
  let [width, height] = [0, 0];
  const baselines = lines.map((line) => {
    const lineHeight = style.lineHeight > 0 ? style.lineHeight : line.ascent + line.descent;
    width = Math.max(width, line.width);
    height += lineHeight;
    return height - lineHeight / 2 + (line.ascent - line.descent) / 2;
  });
  const top = 0 - (style.baseline === 'alphabetic' ? baselines[0] : height * ALIGN_FRACTIONS[style.baseline]);
  return {
    size: { x: 0 - width * ALIGN_FRACTIONS[style.align], y: top, width, height, lines: lines.length },
    starts: lines.map((line, index) => [-line.width * ALIGN_FRACTIONS[style.align], top + baselines[index]]),
  };
}
