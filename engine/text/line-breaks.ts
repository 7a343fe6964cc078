/** A host's or a font's knowledge of where text may be cut. */
export interface Segmenter {
  /** The smallest pieces that must stay whole, such as a letter with its accents or a joined emoji. */
  clusters(text: string): readonly string[];
  /** Where words begin, for the scripts that put no spaces between them and may not be cut just anywhere. */
  wordStarts?(text: string): ReadonlySet<number>;
}

/** From one index of the text up to another. */
export type Span = readonly [from: number, to: number];

/** Chinese, Japanese, full-width forms and emoji: a line may end beside any of them. */
export const WIDE_CHARACTER =
  /[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}\p{Emoji_Presentation}]|\ufe0f/u;
const SPACE = /^[ \t\u200b\u3000]/;
const DASH = /^[-\u2010\u2013\u2014]/;
const NEVER_FIRST =
  /^[,.:;!?)\]}%…’”、。，．：；！？）］｝」』】〕〉》ー々ゝゞ・ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ]/;
const NEVER_LAST = /^[([{‘“（［｛「『【〔〈《]/;
const GLUE = /^[\u00a0\u202f\u2060]/;

function mayBreak(clusters: readonly string[], index: number, beginsWord: boolean): boolean {
  const [before, after] = [clusters[index - 1], clusters[index]];
  if (SPACE.test(after)) return false;
  if (SPACE.test(before)) return true;
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before) || GLUE.test(before) || GLUE.test(after)) return false;
  // A dash that begins a word is a minus sign.
  if (DASH.test(before)) return index > 1 && !SPACE.test(clusters[index - 2]);
  return beginsWord || WIDE_CHARACTER.test(before) || WIDE_CHARACTER.test(after);
}

function wrap(text: string, start: number, segmenter: Segmenter, fits: (span: Span) => boolean): Span[] {
  const clusters = segmenter.clusters(text);
  const wordStarts = segmenter.wordStarts?.(text);
  const offsets = [start];
  for (const cluster of clusters) offsets.push(offsets[offsets.length - 1] + cluster.length);
  // Spaces at the end of a line take no room.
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
      // Looking now and then, though there is no break, keeps a very long word from being measured whole for each line.
      if (!isBreak && (next - from) % 64 !== 0) continue;
      if (!fits(spanOf(from, next))) break;
      if (isBreak) to = next;
    }
    // A word that is too long for a line of its own is cut between clusters.
    if (to === from)
      for (to++; to < clusters.length && (SPACE.test(clusters[to]) || fits(spanOf(from, to + 1))); ) to++;
    lines.push(spanOf(from, to));
    from = to;
  }
  return lines;
}

/** Cuts text at its own line breaks, and where it would be wider than `wrapWidth`, unless that is 0. */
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
