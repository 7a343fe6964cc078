/** Windows character sets, with the name that BMFont writes in text files and the number that it writes in binary. */
const CODE_PAGES: readonly (readonly [name: string, number: number, encoding: string])[] = [
  ['ANSI', 0, 'windows-1252'],
  ['MAC', 77, 'macintosh'],
  ['SHIFTJIS', 128, 'shift_jis'],
  ['HANGUL', 129, 'euc-kr'],
  ['GB2312', 134, 'gbk'],
  ['CHINESEBIG5', 136, 'big5'],
  ['GREEK', 161, 'windows-1253'],
  ['TURKISH', 162, 'windows-1254'],
  ['VIETNAMESE', 163, 'windows-1258'],
  ['HEBREW', 177, 'windows-1255'],
  ['ARABIC', 178, 'windows-1256'],
  ['BALTIC', 186, 'windows-1257'],
  ['RUSSIAN', 204, 'windows-1251'],
  ['THAI', 222, 'windows-874'],
  ['EASTEUROPE', 238, 'windows-1250'],
];

/** Returns undefined for an unknown charset, since some tools put a list of the font's characters in that field. */
export function encodingOfCharset(charset: string): string | undefined {
  return CODE_PAGES.find(([name, number]) => charset.toUpperCase() === name || charset === `${number}`)?.[2];
}
