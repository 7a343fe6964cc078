// The rules of the Unicode Bidirectional Algorithm that work within one isolating run sequence. They change the class of
// each character to L, R, EN or AN.
import { type BidiClass, isIsolateControl } from './bidi-class.js';
import { isOpeningBracket, mirrorOf } from './brackets.js';

export type Side = 'L' | 'R';

/** An isolating run sequence: characters of one embedding level that are resolved together. */
export interface Sequence {
  readonly characters: readonly string[];
  /** The class of each character, which the rules overwrite. */
  readonly types: BidiClass[];
  readonly embedding: Side;
  /** The directions that are assumed before the first character and after the last. The standard calls them sos and eos. */
  readonly before: Side;
  readonly after: Side;
}

const MAX_OPEN_BRACKETS = 63;

/** Numbers count as right-to-left text for the neutral characters around them. A neutral has no side. */
const sideOf = (type: BidiClass): Side | undefined =>
  type === 'L' ? 'L' : type === 'R' || type === 'EN' || type === 'AN' ? 'R' : undefined;

/** Gives each longest run of matching characters the class that `choose` returns for its range, if there is one. */
function replaceRuns(
  types: BidiClass[],
  matches: (type: BidiClass) => boolean,
  choose: (from: number, to: number) => BidiClass | undefined,
): void {
  for (let from = 0; from < types.length; from++) {
    if (!matches(types[from])) continue;
    let to = from + 1;
    while (to < types.length && matches(types[to])) to++;
    const type = choose(from, to);
    if (type) types.fill(type, from, to);
    from = to;
  }
}

/** Rules W1 to W7: marks, numbers, and the separators and units that belong to numbers. */
function resolveWeakTypes({ types, before }: Sequence): void {
  let strong: BidiClass = before;
  replaceRuns(
    types,
    (type) => type === 'NSM',
    (from) => (from === 0 ? before : isIsolateControl(types[from - 1]) ? 'ON' : types[from - 1]),
  );
  for (const [index, type] of types.entries()) {
    if (type === 'L' || type === 'R' || type === 'AL') strong = type;
    if (type === 'AL') types[index] = 'R';
    else if (type === 'EN' && strong === 'AL') types[index] = 'AN';
  }
  for (const [index, type] of types.entries()) {
    const number = types[index - 1];
    const separates = (number === 'EN' && type === 'ES') || ((number === 'EN' || number === 'AN') && type === 'CS');
    if (separates && number === types[index + 1]) types[index] = number;
  }
  replaceRuns(
    types,
    (type) => type === 'ET',
    (from, to) => (types[from - 1] === 'EN' || types[to] === 'EN' ? 'EN' : undefined),
  );
  strong = before;
  for (const [index, type] of types.entries()) {
    if (type === 'L' || type === 'R') strong = type;
    else if (type === 'EN' && strong === 'L') types[index] = 'L';
  }
}

/** Definition BD16. Returns the indices of each pair of brackets, in the order of the opening ones. */
function findBracketPairs({ characters, types }: Sequence): [number, number][] {
  const pairs: [number, number][] = [];
  const open: { index: number; partner: string }[] = [];
  for (const [index, character] of characters.entries()) {
    if (types[index] !== 'ON') continue;
    const canonical = character.normalize();
    if (isOpeningBracket(canonical)) {
      if (open.length === MAX_OPEN_BRACKETS) return [];
      open.push({ index, partner: mirrorOf(canonical) });
      continue;
    }
    const depth = open.map(({ partner }) => partner).lastIndexOf(canonical);
    if (depth >= 0) pairs.push([open.splice(depth)[0].index, index]);
  }
  return pairs.sort(([first], [second]) => first - second);
}

/** Rule N0: both brackets of a pair get the same direction, from the text inside them and before them. */
function resolveBrackets(sequence: Sequence, originalTypes: readonly BidiClass[]): void {
  const { types, embedding, before } = sequence;
  for (const pair of findBracketPairs(sequence)) {
    const inside = types.slice(pair[0] + 1, pair[1]).map(sideOf);
    if (!inside.some(Boolean)) continue;
    let side = inside.includes(embedding) ? embedding : undefined;
    for (let index = pair[0] - 1; !side; index--) side = index < 0 ? before : sideOf(types[index]);
    for (let index of pair) {
      do types[index++] = side;
      while (originalTypes[index] === 'NSM');
    }
  }
}

export function resolveSequence(sequence: Sequence): void {
  const { types, embedding, before, after } = sequence;
  const originalTypes = [...types];
  resolveWeakTypes(sequence);
  resolveBrackets(sequence, originalTypes);
  // Rules N1 and N2: neutrals follow the text around them if both sides agree.
  replaceRuns(
    types,
    (type) => !sideOf(type),
    (from, to) => {
      const side = from === 0 ? before : sideOf(types[from - 1]);
      return side === (to === types.length ? after : sideOf(types[to])) ? side : embedding;
    },
  );
}
