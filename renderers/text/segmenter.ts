import type { Segmenter } from '../../engine/text/line-breaks.js';

/** Thai, Lao, Burmese and Khmer have no spaces, so finding their word boundaries needs a dictionary. */
const SCRIPT_WITHOUT_SPACES = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
const PRINTABLE_ASCII = /^[ -~]*$/;
/**
 * The fallback for a browser with no `Intl.Segmenter`. It matches a flag, or a character with its combining marks and
 * skin tones and any characters that follow zero-width joiners.
 */
const GRAPHEME_CLUSTER = /\p{Regional_Indicator}{2}|.(?:\u200d.|[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}])*/gsu;

export function createSegmenter(): Segmenter {
  if (!Intl.Segmenter) return { clusters: (text) => text.match(GRAPHEME_CLUSTER) ?? [] };
  let graphemes: Intl.Segmenter | undefined;
  let words: Intl.Segmenter | undefined;
  return {
    clusters(text) {
      if (PRINTABLE_ASCII.test(text)) return [...text];
      graphemes ??= new Intl.Segmenter('en');
      return Array.from(graphemes.segment(text), ({ segment }) => segment);
    },
    wordStarts(text) {
      if (!SCRIPT_WITHOUT_SPACES.test(text)) return new Set();
      words ??= new Intl.Segmenter('en', { granularity: 'word' });
      return new Set(
        [...words.segment(text)].flatMap(({ segment, index }) => (SCRIPT_WITHOUT_SPACES.test(segment) ? index : [])),
      );
    },
  };
}
