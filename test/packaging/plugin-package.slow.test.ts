// The plugin of docs/plugins.md, built as a package of its own and installed beside the packed Kinora.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packKinora } from '../../cli/new/pack-kinora.js';
import { folderWith, fromRoot, png } from '../support/files.js';
import { LONG, run } from './projects.js';

const blocks = [...readFileSync(fromRoot('docs/plugins.md'), 'utf8').matchAll(/^```\w+\n([\s\S]*?)^```/gm)].map(
  ([, code]) => code,
);
const fileNamed = (name) => blocks.filter((code) => code.startsWith(`// ${name}\n`)).join('\n');

/** Checks what the manual's own test does not: the drawing, the picking, and that the wind's state is in the hash. */
const PROBE = `
import { Sail, windPlugin, windSpeed } from 'acme-wind';
import { defineScene, entityAt, Transform } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { getPlugin } from 'kinora/plugin';
let quads;
const draw = (frame) => { quads = []; frame.visit({ quad: ({ a, x, alpha }) => quads.push([x + a / 2, alpha]) }); };
const scene = defineScene({ assets: { pennant: 'pennant.png' }, setup: (world, { pennant }) => world.spawn(Transform({ x: 100, y: 100 }), Sail({ pennant })) });
const game = await createHeadlessGame({ scene, renderer: { name: 'probe', draw } });
const { world } = game;
const calm = world.hash();
getPlugin(world, windPlugin).speed = 40;
game.render();
const found = { quads, isHashed: world.hash() !== calm, hits: [entityAt(world, 139, 100), entityAt(world, 141, 100)] };
game.step();
console.log(JSON.stringify({ ...found, speed: windSpeed(world), x: world.get(1, Transform).x }));`;

test("the manual's plugin installs as a package, compiles, draws, rewinds and replays", LONG, async () => {
  const kinora = join(folderWith({ 'kinora.tgz': await packKinora() }), 'kinora.tgz');
  const compile = (cwd, file, ...flags) =>
    run(
      cwd,
      process.execPath,
      fromRoot('node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      ...flags,
      file,
    );

  const plugin = folderWith({
    'package.json': blocks.find((code) => code.includes('"acme-wind"')),
    'index.ts': fileNamed('index.ts'),
  });
  await run(plugin, 'npm', 'install', '--no-save', kinora);
  await compile(plugin, 'index.ts', '--declaration');
  // Only the compiled files are published, so the game below is checked against the plugin's declarations.
  writeFileSync(join(plugin, '.npmignore'), 'index.ts');
  await run(plugin, 'npm', 'pack');

  const game = folderWith({
    'package.json': '{ "type": "module" }',
    'wind.test.ts': fileNamed('wind.test.ts'),
    'probe.js': PROBE,
    'pennant.png': png(8, 8),
  });
  await run(game, 'npm', 'install', kinora, join(plugin, 'acme-wind-1.0.0.tgz'));
  await compile(
    game,
    'wind.test.ts',
    '--typeRoots',
    fromRoot('node_modules/@types'),
    '--types',
    'node',
    '--skipLibCheck',
  );
  expect(await run(game, process.execPath, '--test', '--test-reporter=tap', 'wind.test.js')).toContain('# pass 1');

  const { speed, x, ...found } = JSON.parse(await run(game, process.execPath, 'probe.js'));
  const quads = [100, 110, 120].map((centre, piece) => [centre, expect.closeTo(1 - piece / 4, 2)]);
  expect(found).toEqual({ quads, isHashed: true, hits: [1, 0] });
  expect([speed >= 36 && speed < 46, x]).toEqual([true, expect.closeTo(100 + speed / 60, 4)]);
});
