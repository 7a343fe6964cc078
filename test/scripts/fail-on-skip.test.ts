import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, fromRoot } from '../support/files.js';

function runWithReporter(source) {
  const cwd = folderWith({
    'reporter.mjs': readFileSync(fromRoot('.ci/fail-on-skip.mjs')),
    'sample.test.js': `test('runs', () => expect(1).toBe(1)); ${source}`,
  });
  const args = ['run', '--globals', '--reporter=./reporter.mjs'];
  return spawnSync(process.execPath, [fromRoot('node_modules/vitest/vitest.mjs'), ...args], { cwd, encoding: 'utf8' });
}

test("CI's reporter passes a run in which every test ran", () => {
  expect(runWithReporter('').status).toBe(0);
});

test("CI's reporter fails a run that skips tests, and names each of them", () => {
  const { status, stderr } = runWithReporter(`
    test.runIf(false)('gated', () => {});
    test('skips itself', ({ skip }) => skip());
    test.todo('unwritten');
    describe.skip('group', () => test('member', () => {}));`);
  expect(status).toBe(1);
  expect(stderr.match(/(?<=sample\.test\.js > ).*/g)).toEqual(['gated', 'skips itself', 'unwritten', 'group > member']);
});
