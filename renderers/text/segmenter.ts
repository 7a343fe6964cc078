import { splitGraphemes } from '../../engine/text/graphemes.js';
import type { Segmenter } from '../../engine/text/line-breaks.js';

/** Thai, Lao, Burmese and Khmer have no spaces, so finding their word boundaries needs a dictionary. */
const SCRIPT_WITHOUT_SPACES = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
const PRINTABLE_ASCII = /^[ -~]*$/;

export function createSegmenter(): Segmenter {
  if (!Intl.Segmenter) return { clusters: splitGraphemes };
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
