import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findChromiumPackage } from '../../../platform/puppeteer/bundled-chromium.js';
import { folderWith } from '../../support/files.js';

const PACKAGE = 'node_modules/@sparticuz/chromium';

test.each([
  ['up to 148', { require: './build/cjs/index.cjs', import: './build/esm/index.js' }],
  ['from 149', { default: './build/index.js' }],
  ['with no entry for require', { import: './index.js' }],
])('the folder of @sparticuz/chromium is found in its layout %s', (_, entries) => {
  const root = folderWith({
    [`${PACKAGE}/package.json`]: JSON.stringify({ name: '@sparticuz/chromium', exports: { '.': entries } }),
    ...Object.fromEntries(Object.values(entries).map((entry) => [join(PACKAGE, entry), ''])),
  });
  expect(findChromiumPackage(join(root, 'node_modules/kinora/dist/index.js'))).toBe(join(root, PACKAGE));
});
