// In Arabic, Syriac, N'Ko, Mandaic and Adlam, the shape of a letter depends on whether it joins its neighbours.

const CURSIVE_LETTER = /^(?=\p{L})[\u0620-\u07ff\u0840-\u08ff\ufb50-\ufdff\ufe70-\ufefc\u{1e900}-\u{1e94b}]/u;
/** The cursive letters that join on neither side. The presentation forms are among them, because their shapes are fixed. */
const NON_JOINING = /[\u0621\u0674\u06e5\u06e6\u0780-\u07b1\u07f4\u07f5\u0861\u0866\u0887\u08ad\u08c9\ufb50-\ufefc]/u;
/** The letters that join only the letter before them, such as alef. */
const RIGHT_JOINING =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0675-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5\u06ee\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c\u072f\u074d\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u0840\u0846\u0847\u0849\u0854\u0856-\u0858\u0867\u0869\u086a\u0870-\u0882\u088e\u08aa-\u08ac\u08ae\u08b1\u08b2\u08b9]/;
const LAST_LETTER = /(\P{Mn})\p{Mn}*$/u;
const FIRST_LETTER = /\P{Mn}/u;
/** How many code units are searched for the letter beyond any vowel marks. */
const MAX_MARKS = 16;

export const ZERO_WIDTH_JOINER = '\u200d';

/** Whether a text begins with a letter of a cursive script. */
export const isCursive = (text: string): boolean => CURSIVE_LETTER.test(text);

const canJoin = (letter: string): boolean =>
  letter === ZERO_WIDTH_JOINER || (isCursive(letter) && !NON_JOINING.test(letter));

/** Whether the letters before and after an index are joined. */
export function isJoinedAt(text: string, index: number): boolean {
  const after = FIRST_LETTER.exec(text.slice(index, index + MAX_MARKS))?.[0] ?? '';
  if (!canJoin(after)) return false;
  const before = LAST_LETTER.exec(text.slice(Math.max(0, index - MAX_MARKS), index))?.[1] ?? '';
  return canJoin(before) && !RIGHT_JOINING.test(before);
}
