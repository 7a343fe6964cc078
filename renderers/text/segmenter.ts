import type { Segmenter } from '../../engine/text/line-breaks.js';

/** Thai, Lao, Burmese and Khmer, whose words can only be told apart with a dictionary. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
const PLAIN = /^[ -~]*$/;
/** For a browser with no `Intl.Segmenter`: a flag, or characters with their marks and skin tones, joined by joiners. */
const CLUSTER = /\p{Regional_Indicator}{2}|.(?:\u200d.|[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}])*/gsu;

export function createSegmenter(): Segmenter {
  if (!Intl.Segmenter) return { clusters: (text) => text.match(CLUSTER) ?? [] };
  let graphemes: Intl.Segmenter | undefined;
  let words: Intl.Segmenter | undefined;
  return {
    clusters(text) {
      if (PLAIN.test(text)) return [...text];
      graphemes ??= new Intl.Segmenter('en');
      return Array.from(graphemes.segment(text), ({ segment }) => segment);
    },
    wordStarts(text) {
      if (!UNSPACED.test(text)) return new Set();
      words ??= new Intl.Segmenter('en', { granularity: 'word' });
      return new Set([...words.segment(text)].flatMap(({ segment, index }) => (UNSPACED.test(segment) ? index : [])));
    },
  };
}
