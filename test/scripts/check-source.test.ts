import { expect, test } from 'vitest';
import { checkDeterminism } from '../../scripts/check/determinism.mjs';
import { checkImports } from '../../scripts/check/imports.mjs';

test.each([
  ['engine/a.ts', `import type { A } from '../components/a.js';`, 1],
  ['renderers/webgl/a.ts', `export * from '../../systems/a.js';`, 1],
  ['assets/a.ts', `await import('../platform/node/index.js');`, 1],
  ['engine/a.ts', `import 'node:fs';`, 1],
  ['systems/a.ts', `import { Sprite } from 'kinora';`, 1],
  ['games/a/main.ts', `import { a } from '../../engine/a.js';`, 1],
  ['bench/a.ts', `import { a } from 'kinora/engine/a.js';`, 1],
  ['platform/node/a.ts', `import '../../cli/run.js';`, 1],
  ['cli/a.ts', `import 'node:fs'; import '../assets/a.js';`, 0],
  ['plugins/core/a.ts', `import { a } from '../systems/a.js'; import 'bitecs';`, 0],
  ['games/a/main.ts', `import 'kinora'; import '../page-options.js';`, 0],
])('in %s, %s has %i imports that go the wrong way', (file, text, count) => {
  expect(checkImports(file, text)).toHaveLength(count);
});

test.each([
  ['systems/a.ts', 'Math.random() + Math.sin(1)', 2],
  ['engine/a.ts', 'const { cos } = Math; x **= 2 ** 3', 3],
  ['games/a/systems/b.ts', 'Date.now() - performance.now()', 2],
  ['components/a.ts', 'mat2d.rotate(a, a, 1)', 1],
  ['systems/a.ts', 'Math.sqrt(Math.PI) + world.random() + a.window /* Math.sin */', 0],
  ['systems/drawing/a.ts', 'Math.sin(1)', 0],
  ['games/a/main.ts', 'window.game = game', 0],
])('in %s, %s has %i ways to differ between hosts', (file, text, count) => {
  expect(checkDeterminism(file, text)).toHaveLength(count);
});
