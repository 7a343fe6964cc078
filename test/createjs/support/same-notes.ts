import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';

/** A failure shows the notes round the first difference, since a diff of thousands takes minutes. */
export function expectSameNotes(actual, expected) {
  const first = expected.findIndex((note, index) => !isDeepStrictEqual(note, actual[index]));
  const at = first < 0 ? expected.length : first;
  const round = (notes) => notes.slice(Math.max(0, at - 3), at + 30);
  expect(round(actual), `the notes round number ${at}`).toEqual(round(expected));
}
