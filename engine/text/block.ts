import type { Rectangle } from '../geometry/box.js';

export type TextAlign = 'left' | 'center' | 'right';
export type TextBaseline = 'top' | 'middle' | 'alphabetic' | 'bottom';

/** The room that some lines take, around their entity's origin. */
export interface TextSize extends Rectangle {
  readonly lines: number;
}

/** A line's width, and how far its fonts reach above and below its baseline. */
export interface LineSize {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

export interface BlockStyle {
  readonly align: TextAlign;
  readonly baseline: TextBaseline;
  /** 0 takes each line's own. */
  readonly lineHeight: number;
}

const SHARES = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 };

/** Stacks lines as CSS does. Returns the room that they take, and where each one's baseline begins. */
export function stackLines(
  lines: readonly LineSize[],
  style: BlockStyle,
): { size: TextSize; starts: [number, number][] } {
  let [width, height] = [0, 0];
  const baselines = lines.map((line) => {
    const room = style.lineHeight > 0 ? style.lineHeight : line.ascent + line.descent;
    width = Math.max(width, line.width);
    height += room;
    return height - room / 2 + (line.ascent - line.descent) / 2;
  });
  const top = 0 - (style.baseline === 'alphabetic' ? baselines[0] : height * SHARES[style.baseline]);
  return {
    size: { x: 0 - width * SHARES[style.align], y: top, width, height, lines: lines.length },
    starts: lines.map((line, index) => [-line.width * SHARES[style.align], top + baselines[index]]),
  };
}
