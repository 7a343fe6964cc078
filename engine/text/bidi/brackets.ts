const OPENING_BRACKET = /(?=\p{Bidi_Mirrored})\p{Ps}/u;
/** The brackets whose partner is not the next code point, and the common mirrored signs that are not brackets. */
const IRREGULAR_PAIRS = '[]{}［］｛｝\u298d\u2990\u298f\u298e<>«»‹›≤≥＜＞';

export const isOpeningBracket = (character: string): boolean => OPENING_BRACKET.test(character);

/** Returns the character that looks like this one's mirror image, such as ")" for "(". Any other text is returned as it is. */
export function mirrorOf(character: string): string {
  if (character.length !== 1) return character;
  const index = IRREGULAR_PAIRS.indexOf(character);
  if (index >= 0) return IRREGULAR_PAIRS[index ^ 1];
  const code = character.charCodeAt(0);
  if (isOpeningBracket(character)) return String.fromCharCode(code + 1);
  const previous = String.fromCharCode(code - 1);
  return isOpeningBracket(previous) && !IRREGULAR_PAIRS.includes(previous) ? previous : character;
}
