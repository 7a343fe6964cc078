import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_DROP_IN_BYTES } from '../../bench/drop-in-budget.mjs';
import { fromRoot } from '../support/files.js';

test('the built script is within its size budget after gzip', () => {
  expect(gzipSync(readFileSync(fromRoot('dist/createjs.js'))).length).toBeLessThanOrEqual(MAX_DROP_IN_BYTES);
});
