/** The parts of a Hangul syllable that is written as separate letters. */
const HANGUL = '[\\u1100-\\u115f]*[\\u1100-\\u115f\\uac00-\\ud7a3][\\u1160-\\u11ff]*';
const FLAG = '\\p{Regional_Indicator}{2}';
/** An emoji after a zero-width joiner, or a consonant after a virama that forms conjuncts in an Indic script. */
const JOINED =
  '\\u200d\\p{Extended_Pictographic}|[\\u094d\\u09cd\\u0acd\\u0b4d\\u0c4d\\u0d4d]\\u200d?(?=\\p{Lo})[\\u0915-\\u0d3a]';
/** Combining marks, skin tones, joiners, the Thai and Lao vowel "am", half-width voicing marks and the tags of a flag. */
const EXTENDER = '[\\p{M}\\p{Emoji_Modifier}\\u200c\\u200d\\u0e33\\u0eb3\\uff9e\\uff9f\\u{e0020}-\\u{e007f}]';
const GRAPHEME = /* @__PURE__ */ new RegExp(`(?:${FLAG}|${HANGUL}|.)(?:${JOINED}|${EXTENDER})*`, 'gsu');

/**
 * Splits a line into grapheme clusters, which are what a reader sees as single characters. It does not use
 * `Intl.Segmenter`, which some browsers lack and whose rules differ between hosts.
 */
export function splitGraphemes(text: string): string[] {
  return text.match(GRAPHEME) ?? [];
}
