import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { folderWith, fromRoot } from '../support/files.js';

/** Each program uses the engine as soon as it starts, and names something that reaches an `import()`. */
const PROGRAMS = {
  'the core': `import { createGame, defineComponent, f32 } from 'kinora';
    console.log(defineComponent('Spin', { speed: f32(2) }).name, typeof createGame);`,
  'an optional plugin': `import { createLoader, Velocity } from 'kinora';
    console.log(Velocity({ x: 1 }) && 'Spin', typeof createLoader);`,
  'the plugin API': `import { definePlugin } from 'kinora/plugin';
    import { createGame } from 'kinora';
    console.log(definePlugin({ name: 'Spin', install() {} }).name, typeof createGame);`,
};

describe.each([false, true])('when esbuild has splitting set to %s', (splitting) => {
  test.each(Object.keys(PROGRAMS))('%s is initialised before the program runs', async (name) => {
    const root = folderWith({ 'main.ts': PROGRAMS[name], 'package.json': '{ "type": "module" }' });
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(fromRoot(), join(root, 'node_modules/kinora'), 'junction');
    await build({
      absWorkingDir: root,
      entryPoints: ['main.ts'],
      outdir: 'out',
      bundle: true,
      format: 'esm',
      splitting,
    });
    expect(execFileSync(process.execPath, [join(root, 'out/main.js')], { encoding: 'utf8' })).toBe('Spin function\n');
  });
});
