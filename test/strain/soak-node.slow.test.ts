import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { GAMES } from '../support/games.js';
import { expectEqualLoads, expectFlat, findGrowth } from './growth.js';
import { SHORT_SOAK, SOAK, SOAK_TIMEOUT } from './length.js';
import { NODE_LEAKS } from './node-leaks.js';

// The soak runs as a bundle in its own process. That is several times faster, and keeps Vitest out of the measured heap.
const outfile = fromRoot('test-output/strain/node-soak-program.mjs');
const entryPoints = [fromRoot('test/strain/node-soak-program.ts')];
beforeAll(() =>
  build({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', external: ['@napi-rs/*'] }),
);

async function soak(options, signal) {
  const args = ['--expose-gc', outfile, JSON.stringify(options)];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { signal })).stdout);
}

test.for(GAMES)('in Node, %s does not grow as the same play is repeated', SOAK_TIMEOUT, async (name, { signal }) => {
  const { loads, readings } = await soak({ name, ...SOAK }, signal);
  expectFlat(`${name}, through the scenes ${loads[0].scenes.join(', ')}`, readings);
  expectEqualLoads(loads);
});

test.for(Object.keys(NODE_LEAKS))('the Node soak finds a planted leak in %s', async (leak, { signal }) => {
  const { readings } = await soak({ name: 'paddle', ...SHORT_SOAK, leak }, signal);
  expect(findGrowth(readings)[leak]).toBeGreaterThan(0);
  expect(Object.keys(readings[0]), 'every measure has a planted leak').toEqual(Object.keys(NODE_LEAKS));
});
