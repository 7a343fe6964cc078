import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { CORPUS, hasCorpus } from './files.js';

/** Defines a test for each corpus entry of these kinds, or one test that says why there are no entries. */
export function testCorpus(kinds, title, body) {
  if (!hasCorpus) return test.skip(`${title} (left out: there is no ../shared/corpus)`, () => {});
  const entries = Object.entries(JSON.parse(readFileSync(join(CORPUS, 'expected.json'), 'utf8')));
  test.each(entries.filter(([, { kind }]) => kinds.includes(kind)))(`${title}: %s`, body);
}
