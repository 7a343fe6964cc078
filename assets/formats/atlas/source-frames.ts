// Aseprite's tags and slices count the frames of the source file, but an export may leave frames out: the empty ones,
// or those outside one tag. The numbers in the frames' names show which frames were kept.
import { describe } from '../../../engine/describe.js';

export const SKIPPED_FRAMES_ADVICE =
  'Export all frames without "Ignore Empty" (--ignore-empty, --tag), or end the "Item Filename" (--filename-format) with {frame}';

/** The end of a frame's name in Aseprite's default format, "{title} {frame}.{extension}". */
const DEFAULT_NAME = / \d+\.ase(prite)?$/i;

/** The first and last source frame of a tag. */
export interface TagRange {
  readonly from: number;
  readonly to: number;
}

/** Splits a name into its last number and the text around that number. `pattern` is undefined if there is no number. */
export function splitFrameName(name = ''): { pattern: string | undefined; number: number } {
  const [before, digits, after] = name.split(/(?<!\d)(\d+)(?=\D*$)/);
  return { pattern: digits && `${before}#${after}`, number: Number(digits) };
}

/** The index of the first of the ascending `numbers` that is at least `wanted`, by binary search. */
export function firstAtLeast(numbers: readonly number[], wanted: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Numbers that restart for each tag or layer cannot identify source frames, but a gap in them shows a missing frame. */
function checkNoGaps(names: readonly (string | undefined)[], lastTagged: number): void {
  const parts = names.slice(0, lastTagged + 1).map(splitFrameName);
  const gap = parts.findIndex(({ pattern, number }, index) =>
    pattern && pattern === parts[index - 1]?.pattern
      ? number > parts[index - 1].number + 1
      : number > 0 && DEFAULT_NAME.test(names[index] ?? ''),
  );
  if (gap < 0) return;
  throw new SyntaxError(
    `frames were left out before frame ${describe(names[gap])}, so the tags do not match the frames. ${SKIPPED_FRAMES_ADVICE}`,
  );
}

/**
 * Returns the source frame number of each exported frame, in ascending order. It returns undefined if the names do not
 * give those numbers, and tags then count the exported frames.
 */
export function findSourceNumbers(
  names: readonly (string | undefined)[],
  tags: readonly TagRange[],
  app: unknown,
): number[] | undefined {
  const parts = names.map(splitFrameName);
  const numbers = parts.map(({ number }) => number);
  const hasDefaultNames = names.every((name = '') => DEFAULT_NAME.test(name));
  const isFromAseprite = hasDefaultNames || (typeof app === 'string' && /aseprite|libresprite/i.test(app));
  const lastTagged = tags.reduce((last, { to }) => Math.max(last, to), -1);
  if (!numbers.every((number, index) => number > (numbers[index - 1] ?? -1))) {
    if (isFromAseprite) checkNoGaps(names, lastTagged);
    return undefined;
  }
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  const hasOnePattern = parts.every(({ pattern }) => pattern === parts[0].pattern);
  // Only Aseprite leaves frames out. In another tool's file, a tag that goes past the last frame is a mistake.
  if (!isFromAseprite && (!hasOnePattern || last === numbers.length - 1)) return undefined;
  if (hasDefaultNames && names.length > 1) return numbers;
  if (lastTagged >= names.length) return numbers;
  // The tags also fit the exported frames. A custom name may count from any number, as "{frame1}" does.
  const isUnbroken = last - first === numbers.length - 1;
  const isMatched = ({ from, to }: TagRange): boolean => numbers[firstAtLeast(numbers, from)] <= to;
  if (isUnbroken) return first > 1 && tags.length > 0 && tags.every(isMatched) ? numbers : undefined;
  return isFromAseprite || tags.some(isMatched) ? numbers : undefined;
}
