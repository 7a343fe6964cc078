import { expect, test } from 'vitest';
import { checksumOf } from '../../scripts/released/checksum.mjs';
import { folderWith } from '../support/files.js';
import { frozen } from './frozen.js';

// If this fails, restore the frozen files from git. Do not update the checksum.
test('the frozen files of 0.1.0 have not changed', () => {
  expect(checksumOf(frozen())).toBe('b37c6d70b48795a858cff80a05434970e34600cf38e8307969052835e9fa3188');
});

test('the checksum changes when a file is edited, renamed or added', () => {
  const folders = [{ 'a/b': 'one' }, { 'a/b': 'two' }, { 'a/c': 'one' }, { 'a/b': 'one', c: '' }];
  expect(new Set(folders.map((files) => checksumOf(folderWith(files)))).size).toBe(folders.length);
});
