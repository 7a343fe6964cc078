import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { CORPUS, hasCorpus } from './files.js';

/** A test for each of the corpus's entries of these kinds, or one that says why there are none. */
export function testCorpus(kinds, title, body) {
  if (!hasCorpus) return test.skip(`${title} (left out: there is no ../shared/corpus)`, () => {});
  const entries = Object.entries(JSON.parse(readFileSync(join(CORPUS, 'expected.json'), 'utf8')));
  test.each(entries.filter(([, { kind }]) => kinds.includes(kind)))(`${title}: %s`, body);
}
