import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findMissingExports } from '../../scripts/api/find-missing-exports.mjs';
import { listApi } from '../../scripts/api/list-api.mjs';
import { readApi } from '../../scripts/api/read-api.mjs';
import { writeReference } from '../../scripts/api/write-reference.mjs';
import { fromRoot } from '../support/files.js';

const api = readApi();
const read = (path) => readFileSync(fromRoot(path), 'utf8');
const pages = readdirSync(fromRoot('docs')).map((page) => `docs/${page}`);
const ADVICE = 'If the change is intended, run "npm run api" and commit the result';

test('the public API matches the committed listing', () => {
  expect(listApi(api), ADVICE).toBe(read('public-api.txt'));
});

/**
 * Declarations that the public API mentions, but that no program needs to name. Every export is permanent, so they stay
 * private. Export any type that a program could need for a parameter, a result or a member, and do not add it here.
 */
const PRIVATE_DECLARATIONS = [
  // Constants from which an exported type takes its literals or its keys, as `Phase` does from `PHASES`.
  ...['ASSET_TYPES', 'EXTENSIONS', 'FIELDS', 'ORIENTATIONS', 'PHASES', 'POINTER_EVENTS'],
  ...['FONT_NAMING', 'NAMES', 'OTHER_NAMES', 'PARTS', 'PROPERTIES'],
  // Steps in computing `AssetFor`, `MapLayer`, the tween builders and the drop-in's `AbstractSoundInstance`.
  ...['AssetOfType', 'Extensions', 'Returning', 'TypeAt'],
  ...['LayerTraits', 'PropertiesOf', 'TweenMethods'],
  ...['OldAccessors', 'PropertyName', 'PropertyValue'],
  // Supertypes in the drop-in. A program writes `Stage`, `Graphics` or one of its own classes in their place.
  ...['Classic', 'Constructor', 'Pen', 'PointerStage', 'TouchStage'],
];

test('every type that a public signature mentions is exported', () => {
  expect(findMissingExports(api)).toEqual(PRIVATE_DECLARATIONS.toSorted());
});

test('every export has a doc comment, and the committed reference is up to date', () => {
  expect(api.exported.filter(({ comment }) => !comment).map(({ name }) => name)).toEqual([]);
  expect(writeReference(api), ADVICE).toBe(read('docs/reference.md'));
});

test('every exported value appears on a page of the manual', () => {
  expect(
    read('docs/reference.md')
      .split('\n')
      .filter((line) => line.endsWith('|  |')),
  ).toEqual([]);
});

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});
