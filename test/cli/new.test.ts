import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeNewFiles } from '../../cli/new/write-new-files.js';
import { folderWith } from '../support/files.js';
import { contentsOf, kinora } from './command-line.js';

test('if any file conflicts, the command lists them all and writes nothing', async () => {
  const files = { 'README.md': 'mine', 'src/main.ts': 'mine too', public: 'a file where a folder would go' };
  const folder = folderWith(files);
  const { code, errors } = await kinora('new', folder);
  const [reason, ...names] = errors.split('\n');
  expect([code, reason]).toEqual([1, expect.stringContaining('nothing was written')]);
  expect(names.map((name) => name.trim()).sort()).toEqual(['README.md', 'public', join('src', 'main.ts')]);
  expect(contentsOf(folder)).toEqual(files);
});

test('it does not write through a link', async () => {
  const [folder, elsewhere] = [folderWith(), folderWith()];
  symlinkSync(elsewhere, join(folder, 'src'), 'junction');
  expect(await kinora('new', folder)).toMatchObject({ code: 1, errors: expect.stringMatching(/\n {2}src$/) });
  expect(readdirSync(elsewhere)).toEqual([]);
});

test('a file is not mistaken for a folder', async () => {
  const folder = folderWith({ game: 'notes' });
  expect((await kinora('new', join(folder, 'game'))).errors).toMatch(/game is a file, and not a folder$/);
  expect((await kinora('new', join(folder, 'game/inner'))).code).toBe(1);
  expect(contentsOf(folder)).toEqual({ game: 'notes' });
});

test('a file that appears after the check is kept, and the files already written are removed', () => {
  const folder = folderWith({ 'late.txt': 'mine' });
  const files = new Map(Object.entries({ 'a.txt': 'new', 'deep/er/b.txt': 'new', 'late.txt': 'new' }));
  expect(() => writeNewFiles(folder, files)).toThrow('nothing was written');
  expect(readdirSync(folder)).toEqual(['late.txt']);
  expect(contentsOf(folder)).toEqual({ 'late.txt': 'mine' });
});
