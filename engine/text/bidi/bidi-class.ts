// The character properties that the Unicode Bidirectional Algorithm needs. JavaScript does not expose Bidi_Class, so it
// is derived from blocks and general categories, which is much smaller than a table.

/** The classes by their standard abbreviations, from table 4 of Unicode Standard Annex 9. */
export type BidiClass =
  | ('L' | 'R' | 'AL')
  | ('EN' | 'ES' | 'ET' | 'AN' | 'CS' | 'NSM' | 'BN')
  | ('B' | 'S' | 'WS' | 'ON')
  | ('LRE' | 'RLE' | 'PDF' | 'LRO' | 'RLO' | 'LRI' | 'RLI' | 'FSI' | 'PDI');

/** The first pattern that matches gives the class. A character that matches none is L. */
const PATTERNS: readonly (readonly [BidiClass, RegExp])[] = [
  ['L', /[A-Za-z\u200e]/],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these control characters are separators.
  ['B', /[\n\r\x1c-\x1e\x85\u2029]/],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these control characters are separators.
  ['S', /[\t\v\x1f]/],
  ['CS', /[,./:\xa0\u060c\u202f\u2044\ufe50\ufe52\ufe55\uff0c\uff0e\uff0f\uff1a]/],
  ['WS', /[\f\u2028\p{Zs}]/u],
  [
    'EN',
    /[\d²³¹\u06f0-\u06f9\u2070\u2074-\u2079\u2080-\u2089\u2488-\u249b\uff10-\uff19\u{1d7ce}-\u{1d7ff}\u{1f100}-\u{1f10a}]/u,
  ],
  ['ES', /[-+\u207a\u207b\u208a\u208b\u2212\ufb29\ufe62\ufe63\uff0b\uff0d]/],
  [
    'ET',
    /(?![\u060b\u07fe\u07ff\ufdfc])[#%°±\u0609\u060a\u066a\u2030-\u2034\u212e\u2213\ufe5f\ufe6a\uff03\uff05\p{Sc}]/u,
  ],
  ['AN', /[\u0600-\u0605\u0660-\u0669\u066b\u066c\u06dd\u0890\u0891\u08e2\u{10d30}-\u{10d39}\u{10e60}-\u{10e7e}]/u],
  ['NSM', /[\p{Mn}\p{Me}]/u],
  ['ON', /[\u0606\u0607\u060e\u060f\u06de\u06e9\u07f6-\u07f9\ufd3e-\ufd4f\ufdcf\ufdfd-\ufdff]/],
  [
    'AL',
    /[\u0600-\u07bf\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefe\u{10d00}-\u{10d3f}\u{10f30}-\u{10f6f}\u{1ec70}-\u{1eeff}]/u,
  ],
  ['R', /[\u0590-\u085f\u200f\ufb1d-\ufb4f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u],
  ['BN', /[\p{Cc}\p{Cf}]/u],
  // Enclosed letters, flags, musical symbols, and the punctuation and symbols of left-to-right scripts.
  [
    'L',
    /[\u0482\u055a-\u0589\u0900-\u1fbc\u2336-\u237a\u249c-\u24e9\u2800-\u28ff\u3190-\u319f\u3200-\u33ff\ua4fe-\ua6f7\ua830-\uabff\u{10000}-\u{1d1ff}\u{1f110}-\u{1f251}]/u,
  ],
  ['ON', /[\u02b9\u02ba\u02c6-\u02cf\u02ec\u0374\p{P}\p{S}\p{No}]/u],
];

const EMBEDDINGS: readonly BidiClass[] = ['LRE', 'RLE', 'PDF', 'LRO', 'RLO'];
const ISOLATES: readonly BidiClass[] = ['LRI', 'RLI', 'FSI', 'PDI'];

/** Returns the class of one code point. */
export function bidiClassOf(character: string): BidiClass {
  const code = character.charCodeAt(0);
  if (code >= 0x202a && code <= 0x202e) return EMBEDDINGS[code - 0x202a];
  if (code >= 0x2066 && code <= 0x2069) return ISOLATES[code - 0x2066];
  return PATTERNS.find(([, pattern]) => pattern.test(character))?.[0] ?? 'L';
}

/** Matches every text in which anything can run from right to left, unless its direction is forced. */
export const MAY_BE_BIDIRECTIONAL =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\p{Bidi_Control}]/u;

export const isIsolateStart = (type: BidiClass): boolean => type === 'LRI' || type === 'RLI' || type === 'FSI';
export const isIsolateControl = (type: BidiClass): boolean => ISOLATES.includes(type);
/** Whether rule X9 removes a character of this class, so that the later rules do not see it. */
export const isRemoved = (type: BidiClass): boolean => type === 'BN' || EMBEDDINGS.includes(type);
