import { existsSync, readFileSync } from 'node:fs';

const hasCorpus = existsSync(new URL('../../shared/corpus', import.meta.url));

/** The corpus is not part of the repository, so the files that read it may skip tests on a machine that lacks it. */
const maySkip = (file) => !hasCorpus && /\b(hasCorpus|testCorpus)\b/.test(readFileSync(file, 'utf8'));

/** A Vitest reporter that names every skipped test, and fails the run because of it. */
export default class FailOnSkip {
  onTestRunEnd(modules) {
    for (const { moduleId: file, children } of modules) {
      for (const { fullName } of children.allTests('skipped')) {
        if (maySkip(file)) {
          console.warn(`Skipped, because ../shared/corpus is missing: ${file} > ${fullName}`);
        } else {
          console.error(`CI must run every test, but this one was skipped: ${file} > ${fullName}`);
          process.exitCode = 1;
        }
      }
    }
  }
}
