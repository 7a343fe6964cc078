import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { GAMES } from '../support/games.js';
import { expectFlat } from './expect-flat.js';
import { IS_FULL, ROUNDS, STEPS } from './length.js';

// Bundled and by itself, it runs several times as fast, and its heap holds nothing of the test runner's.
const outfile = fromRoot('test-output/strain/node-soak-program.mjs');
const entryPoints = [fromRoot('test/strain/node-soak-program.ts')];
beforeAll(() =>
  build({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', external: ['@napi-rs/*'] }),
);

test.each(IS_FULL ? GAMES : ['platformer'])(
  'the world of %s does not grow through long play and changes of scene',
  { timeout: 0 },
  async (name) => {
    const given = JSON.stringify({ name, rounds: ROUNDS, steps: STEPS });
    const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', outfile, given]);
    const { readings, scenes, tick } = JSON.parse(stdout);
    expect(tick).toBe(ROUNDS * STEPS);
    const title = `${name}, through the scenes ${[...new Set(scenes)].join(', ')}`;
    expectFlat(title, readings);
  },
);
