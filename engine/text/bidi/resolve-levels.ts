// Finds the embedding level of each character of a paragraph, by the Unicode Bidirectional Algorithm (Unicode Standard
// Annex 9). An even level runs from left to right, and an odd level from right to left.
import type { TextDirection } from '../block.js';
import { type BidiClass, isIsolateStart, isRemoved } from './bidi-class.js';
import { resolveSequence, type Side } from './resolve-sequence.js';

const MAX_LEVEL = 125;

/** The index of the PDI that ends each isolate, by the index of its start. */
type IsolateEnds = ReadonlyMap<number, number>;

const sideOfLevel = (level: number): Side => (level % 2 ? 'R' : 'L');

function matchIsolates(classes: readonly BidiClass[]): IsolateEnds {
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const [index, type] of classes.entries()) {
    if (isIsolateStart(type)) open.push(index);
    else if (type === 'PDI' && open.length > 0) ends.set(open.pop() as number, index);
  }
  return ends;
}

/** Rules P2 and P3: whether the first letter of a range, outside any isolate, runs from right to left. */
function startsRightToLeft(classes: readonly BidiClass[], ends: IsolateEnds, from: number, to: number): boolean {
  for (let index = from; index < to; index++) {
    const type = classes[index];
    if (type === 'L' || type === 'R' || type === 'AL') return type !== 'L';
    if (isIsolateStart(type)) index = ends.get(index) ?? to;
  }
  return false;
}

/** Rules X1 to X8. Returns the levels that the control characters set, and the classes after overrides. */
function applyControls(
  classes: readonly BidiClass[],
  ends: IsolateEnds,
  base: number,
): { levels: number[]; types: BidiClass[] } {
  const stack: { level: number; override?: Side; isIsolate?: boolean }[] = [{ level: base }];
  const levels: number[] = [];
  let [openIsolates, excessIsolates, excessEmbeddings] = [0, 0, 0];
  const types = classes.map((type, index) => {
    if (type === 'PDI' && excessIsolates > 0) excessIsolates--;
    else if (type === 'PDI' && openIsolates > 0) {
      excessEmbeddings = 0;
      openIsolates--;
      while (!stack.pop()?.isIsolate);
    }
    const current = stack[stack.length - 1];
    const isIsolate = isIsolateStart(type);
    levels.push(type === 'B' ? base : current.level);
    if (type === 'PDF' && excessIsolates === 0) {
      if (excessEmbeddings > 0) excessEmbeddings--;
      else if (!current.isIsolate && stack.length > 1) stack.pop();
    } else if (isIsolate || type === 'LRE' || type === 'RLE' || type === 'LRO' || type === 'RLO') {
      const isRightToLeft =
        type === 'FSI'
          ? startsRightToLeft(classes, ends, index + 1, ends.get(index) ?? classes.length)
          : type[0] === 'R';
      const level = isRightToLeft ? (current.level + 1) | 1 : (current.level + 2) & ~1;
      if (level <= MAX_LEVEL && excessIsolates + excessEmbeddings === 0) {
        stack.push({ level, isIsolate, override: type === 'LRO' || type === 'RLO' ? sideOfLevel(level) : undefined });
        if (isIsolate) openIsolates++;
      } else if (isIsolate) excessIsolates++;
      else if (excessIsolates === 0) excessEmbeddings++;
    }
    return type === 'B' ? type : (current.override ?? type);
  });
  return { levels, types };
}

/** Definition BD13: the runs of one level, where a run that an isolate interrupts continues after the isolate. */
function findSequences(
  classes: readonly BidiClass[],
  ends: IsolateEnds,
  levels: readonly number[],
  base: number,
): { indices: number[]; levelBefore: number; levelAfter: number }[] {
  const sequences: ReturnType<typeof findSequences> = [];
  const interrupted = new Map<number | undefined, (typeof sequences)[number]>();
  let current: (typeof sequences)[number] | undefined;
  let previous = -1;
  for (const [index, type] of classes.entries()) {
    if (isRemoved(type)) continue;
    if (!current || levels[index] !== levels[previous]) {
      if (current && isIsolateStart(classes[previous])) interrupted.set(ends.get(previous), current);
      else if (current) current.levelAfter = levels[index];
      current = interrupted.get(index);
      if (!current) {
        current = { indices: [], levelBefore: levels[previous] ?? base, levelAfter: base };
        sequences.push(current);
      }
    }
    current.indices.push(index);
    previous = index;
  }
  return sequences;
}

/** Returns the level of the paragraph itself, and of each of its UTF-16 code units. `classes` has one for each unit too. */
export function resolveLevels(
  text: string,
  classes: readonly BidiClass[],
  direction: TextDirection,
): { base: number; levels: number[] } {
  const ends = matchIsolates(classes);
  const base = Number(
    direction === 'rtl' || (direction !== 'ltr' && startsRightToLeft(classes, ends, 0, classes.length)),
  );
  const { levels, types } = applyControls(classes, ends, base);
  for (const { indices, levelBefore, levelAfter } of findSequences(classes, ends, levels, base)) {
    const level = levels[indices[0]];
    const resolved = indices.map((index) => types[index]);
    resolveSequence({
      characters: indices.map((index) => text[index]),
      types: resolved,
      embedding: sideOfLevel(level),
      before: sideOfLevel(Math.max(level, levelBefore)),
      after: sideOfLevel(Math.max(level, levelAfter)),
    });
    // Rules I1 and I2.
    for (const [position, type] of resolved.entries())
      levels[indices[position]] += level % 2 ? Number(type !== 'R') : type === 'L' ? 0 : type === 'R' ? 1 : 2;
  }
  // A removed character, such as a joiner, stays with the character before it.
  for (const [index, type] of classes.entries()) if (isRemoved(type)) levels[index] = levels[index - 1] ?? base;
  return { base, levels };
}
