import { expect, test } from 'vitest';
import { checkDeterminism } from '../../scripts/check/determinism.mjs';
import { checkImports } from '../../scripts/check/imports.mjs';

/** A file from each area, with the other files here that it may import. */
const CORE = 'engine/a components/a systems/a plugins/core/a renderers/a assets/a';
const IMPORT_TABLE = {
  'engine/a': '',
  'components/a': 'engine/a',
  'systems/a': 'engine/a components/a',
  'plugins/core/a': 'engine/a components/a systems/a',
  'renderers/a': 'engine/a',
  'assets/a': 'engine/a',
  'plugins/wind/index': 'plugins/wind/parts/a plugins/rain/index core plugin',
  'plugins/wind/parts/a': 'plugins/wind/index plugins/rain/index core plugin',
  'plugins/rain/index': 'plugins/wind/index core plugin',
  'platform/a': `${CORE} plugins/wind/index plugins/rain/index`,
  'createjs/a': `${CORE} plugins/wind/index plugins/rain/index platform/a`,
  'cli/a': `${CORE} plugins/wind/index plugins/rain/index platform/a`,
  core: `${CORE} platform/a`,
  plugin: `${CORE} platform/a`,
  index: 'plugins/wind/index plugins/rain/index core',
  'games/a': '',
  'bench/a': 'games/a',
  'template/a': '',
};

test.each(Object.entries(IMPORT_TABLE))('%s.ts may import exactly: %s', (file, allowed) => {
  const toRoot = `./${'../'.repeat(file.split('/').length - 1)}`;
  const accepted = [...Object.keys(IMPORT_TABLE), 'scripts/a', 'test/a'].filter(
    (target) => target !== file && checkImports(`${file}.ts`, `import '${toRoot}${target}.js';`).length === 0,
  );
  expect(accepted.join(' ')).toBe(allowed);
});

test.each([
  ['engine/a.ts', `import type { A } from '../components/a.js';`, 'engine may not import components'],
  ['renderers/webgl/a.ts', `export * from '../../systems/a.js';`, 'renderers may not import systems'],
  ['assets/a.ts', `await import('../platform/node/index.js');`, 'assets may not import platform'],
  ['plugins/core/a.ts', `import '../../renderers/render-services.js';`, 'plugins/core may not import renderers'],
  ['core.ts', `export * as wind from './plugins/wind/index.js';`, 'core.ts may not import plugins/wind'],
  ['plugins/wind/a.ts', `type A = import('../../engine/a.js').A;`, 'an optional plugin may import only'],
  ['plugins/wind/a.ts', `export {}; declare module '../../engine/a.js' {}`, 'an optional plugin may import only'],
  ['plugins/wind/a.ts', `import '../windmill/a.js';`, 'Import plugins/windmill/index.js'],
  ['plugins/core-rules/a.ts', `import '../../engine/a.js';`, 'an optional plugin may import only'],
  ['platform/a.ts', `import '../plugins/wind/parts/index.js';`, 'private to its plugin'],
  ['plugins/wind/a.ts', `import 'node:fs';`, 'must also run in a browser'],
  ['plugins/wind/a.ts', `import 'kinora/plugin';`, 'by relative paths'],
  ['games/a/main.ts', `import { a } from '../../engine/a.js';`, 'must use the public entry points'],
  ['bench/a.ts', `import { a } from 'kinora/engine/a.js';`, 'the public entry points are'],
])('in %s, %s is refused', (file, text, reason) => {
  expect(checkImports(file, text)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['cli/a.ts', `import 'node:fs';`],
  ['plugins/core/sound/a.ts', `import '../transform.js'; import 'bitecs';`],
  ['plugins/wind/a.ts', `import 'gl-matrix';`],
  ['games/a/main.ts', `import 'kinora'; import 'kinora/plugin'; import '../page-options.js';`],
  ['bench/a.mjs', `import 'kinora/plugin'; import 'kinora/node'; import 'kinora/testing'; import 'kinora/createjs';`],
  ['template/src/a.ts', `import 'kinora/plugin';`],
])('in %s, %s is allowed', (file, text) => {
  expect(checkImports(file, text)).toEqual([]);
});

test.each([
  ['systems/a.ts', 'Math.random() + Math.sin(1)', 2],
  ['engine/a.ts', 'const { cos } = Math; x **= 2 ** 3', 3],
  ['games/a/systems/b.ts', 'Date.now() - performance.now()', 2],
  ['components/a.ts', 'mat2d.rotate(a, a, 1)', 1],
  ['plugins/core/a.ts', 'Math.sin(1)', 1],
  ['plugins/wind/parts/a.ts', 'Math.sin(1)', 1],
  ['plugins/wind/painter-state.ts', 'Math.sin(1)', 1],
  ['assets/tile-maps/a.ts', 'Math.sin(1)', 1],
  ['systems/a.ts', 'Math.sqrt(Math.PI) + world.random() + a.window /* Math.sin */', 0],
  ['systems/drawing/a.ts', 'Math.sin(1)', 0],
  ['plugins/wind/sail-painter.ts', 'Math.sin(1)', 0],
  ['games/a/main.ts', 'window.game = game', 0],
])('in %s, %s depends on the host in %i ways', (file, text, count) => {
  expect(checkDeterminism(file, text)).toHaveLength(count);
});
