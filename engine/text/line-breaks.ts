/** Finds the positions at which text may be split. The host or a bitmap font provides it. */
export interface Segmenter {
  /** Splits text into grapheme clusters, such as a letter with its accents or a joined emoji. */
  clusters(text: string): readonly string[];
  /** Returns the indices at which words begin, for scripts such as Thai that put no spaces between words. */
  wordStarts?(text: string): ReadonlySet<number>;
}

/** A range of string indices. The end is exclusive. */
export type Span = readonly [from: number, to: number];

/** Chinese, Japanese, full-width forms and emoji. A line may break before or after any of them. */
export const WIDE_CHARACTER =
  /[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}\p{Emoji_Presentation}]|\ufe0f/u;
const SPACE = /^[ \t\u200b\u3000]/;
const DASH = /^[-\u2010\u2013\u2014]/;
const NO_BREAK_BEFORE =
  /^[,.:;!?)\]}%…’”、。，．：；！？）］｝」』】〕〉》ー々ゝゞ・ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ]/;
const NO_BREAK_AFTER = /^[([{‘“（［｛「『【〔〈《]/;
const NON_BREAKING = /^[\u00a0\u202f\u2060]/;

function mayBreak(clusters: readonly string[], index: number, beginsWord: boolean): boolean {
  const [before, after] = [clusters[index - 1], clusters[index]];
  if (SPACE.test(after)) return false;
  if (SPACE.test(before)) return true;
  if (
    NO_BREAK_BEFORE.test(after) ||
    NO_BREAK_AFTER.test(before) ||
    NON_BREAKING.test(before) ||
    NON_BREAKING.test(after)
  )
    return false;
  // A dash that begins a word is a minus sign.
  if (DASH.test(before)) return index > 1 && !SPACE.test(clusters[index - 2]);
  return beginsWord || WIDE_CHARACTER.test(before) || WIDE_CHARACTER.test(after);
}

function wrap(text: string, start: number, segmenter: Segmenter, fits: (span: Span) => boolean): Span[] {
  const clusters = segmenter.clusters(text);
  const wordStarts = segmenter.wordStarts?.(text);
  const offsets = [start];
  for (const cluster of clusters) offsets.push(offsets[offsets.length - 1] + cluster.length);
  // Trailing spaces do not count toward a line's width.
  const spanOf = (from: number, to: number): Span => {
    let end = to;
    while (end > from && SPACE.test(clusters[end - 1])) end--;
    return [offsets[from], offsets[end]];
  };

  const lines: Span[] = [];
  for (let from = 0; from < clusters.length; ) {
    let to = from;
    for (let next = from + 1; next <= clusters.length; next++) {
      const isBreak =
        next === clusters.length || mayBreak(clusters, next, wordStarts?.has(offsets[next] - start) ?? false);
      // Inside a word, check the width every 64 clusters. Otherwise a very long word would be measured in full for
      // every line.
      if (!isBreak && (next - from) % 64 !== 0) continue;
      if (!fits(spanOf(from, next))) break;
      if (isBreak) to = next;
    }
    // A word that is wider than a whole line is split between clusters.
    if (to === from)
      for (to++; to < clusters.length && (SPACE.test(clusters[to]) || fits(spanOf(from, to + 1))); ) to++;
    lines.push(spanOf(from, to));
    from = to;
  }
  return lines;
}

/** Splits text at its newlines, and word-wraps it greedily to `wrapWidth`. A width of 0 turns wrapping off. */
export function breakLines(
  text: string,
  wrapWidth: number,
  segmenter: Segmenter,
  widthOf: (span: Span) => number,
): Span[] {
  let start = 0;
  return text.split(/(\r\n|[\n\r\u2028\u2029])/).flatMap((part, index): Span[] => {
    const from = start;
    start += part.length;
    if (index % 2) return [];
    if (!(wrapWidth > 0) || part === '') return [[from, start]];
    return wrap(part, from, segmenter, (span) => widthOf(span) <= wrapWidth + 1e-3);
  });
}
