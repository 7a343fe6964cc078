// On Windows, npm runs scripts with cmd.exe. These tests allow only what it and a POSIX shell read alike.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, fromRoot } from '../support/files.js';
import { kinora } from './command-line.js';

/** Node, and the programs for which npm installs a `.cmd` file. */
const PROGRAMS = ['node', 'npm', 'biome', 'kinora', 'tsc', 'vitest'];

function isPortable(script) {
  return script.split(' && ').every((command) => {
    const [program, ...words] = command.split(' ');
    return PROGRAMS.includes(program) && words.every((word) => /^[\w./:=@-]+$/.test(word));
  });
}

function expectPortableScripts(folder) {
  const scripts = Object.values(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).scripts);
  expect(scripts.length).toBeGreaterThan(0);
  expect(scripts.filter((script) => !isPortable(script))).toEqual([]);
}

test.each([
  'MODE=slow vitest run',
  'vitest run $FILES',
  'rm -rf dist && tsc',
  "node 'a b.mjs'",
  'tsc; vitest',
  'vitest run test/*.ts',
  'node a.mjs > /dev/null',
  './scripts/run',
])('the check refuses %s', (script) => {
  expect(isPortable(script)).toBe(false);
});

test("Kinora's scripts are portable to Windows", () => expectPortableScripts(fromRoot()));

test("a new game's scripts are portable to Windows", async () => {
  const folder = folderWith();
  expect((await kinora('new', folder)).code).toBe(0);
  expectPortableScripts(folder);
});
