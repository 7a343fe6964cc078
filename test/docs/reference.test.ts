import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { listApi } from '../../scripts/api/list-api.mjs';
import { readApi } from '../../scripts/api/read-api.mjs';
import { writeReference } from '../../scripts/api/write-reference.mjs';
import { fromRoot } from '../support/files.js';

const api = readApi();
const read = (path) => readFileSync(fromRoot(path), 'utf8');
const pages = readdirSync(fromRoot('docs')).map((page) => `docs/${page}`);
const ADVICE = 'If the change is meant, run "npm run api" and commit the result';

test('the public API is as the committed listing says', () => {
  expect(listApi(api), ADVICE).toBe(read('public-api.txt'));
});

test('every export has a doc comment, and the reference has them all', () => {
  expect(api.exported.filter(({ comment }) => !comment).map(({ name }) => name)).toEqual([]);
  expect(writeReference(api), ADVICE).toBe(read('docs/reference.md'));
});

test('every value that is exported is on a page about its subject', () => {
  expect(
    read('docs/reference.md')
      .split('\n')
      .filter((line) => line.endsWith('|  |')),
  ).toEqual([]);
});

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const broken = ['README.md', ...pages].flatMap((page) =>
    [
      ...read(page)
        .replace(/```[\s\S]*?```/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? posix.join(page, '..', path) : page;
      const isThere =
        existsSync(fromRoot(target)) &&
        (!anchor ||
          read(target)
            .match(/^#+ .*/gm)
            .map(anchorOf)
            .includes(anchor));
      return isThere ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
