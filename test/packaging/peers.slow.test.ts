// The lockfile pins each optional peer, and a user gets the newest one. So this installs the newest, and uses each.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packKinora } from '../../cli/new/pack-kinora.js';
import { findProgram } from '../support/engines/find-program.js';
import { folderWith, fromRoot, png } from '../support/files.js';
import { spawnServer } from '../support/spawn-server.js';
import { run } from './projects.js';

const { peerDependencies } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

/** A 20 px red square that moves 30 px at each key or click, above a white text. */
const GAME = `
import { defineControls, defineScene, Input, readInput, Sprite, Text, Transform } from 'kinora';
const controls = defineControls({ actions: { move: ['Space', 'Pointer'] } });
const scene = defineScene({
  assets: { square: 'square.png' },
  setup(world, { square }) {
    world.spawn(Transform({ x: 20, y: 30 }), Sprite({ texture: square }), Input({ controls }));
    world.spawn(Transform({ x: 10, y: 65 }), Text({ text: 'Peers', font: '24px sans-serif', color: 'white' }));
  },
  systems: [(world) => {
    if (readInput(world, controls).pressed('move')) world.columns(Transform).x[world.query(Sprite)[0]] += 30;
  }],
});
export const options = { scene, width: 100, height: 100, background: 'blue' };`;

const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];
const AFTER_KEY_AND_CLICK = [
  { pixels: [BLUE, RED, BLUE], hasText: true },
  { pixels: [BLUE, BLUE, RED], hasText: true },
];

/** Plays the game in Node, from `kinora build` and from `kinora dev`, with the Chromium of `@sparticuz/chromium`. */
async function expectPeersToWork(project, devUrl) {
  const versionOf = (name) => JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json'))).version;
  const versions = Object.keys(peerDependencies)
    .map((name) => `${name} ${versionOf(name)}`)
    .join(', ');
  console.info(`Testing ${versions} on Node ${process.versions.node}`);
  // This PATH has no browser, so Kinora falls back to the package.
  const env = { ...process.env, PATH: join(project, 'programs'), CHROME_PATH: undefined };
  const { stdout } = await promisify(execFile)(process.execPath, ['play.mjs', devUrl], { cwd: project, env });
  expect(JSON.parse(stdout)).toEqual({
    browser: expect.stringContaining(`/${Number.parseInt(versionOf('@sparticuz/chromium'), 10)}.`),
    program: expect.stringContaining(join(project, 'node_modules')),
    node: AFTER_KEY_AND_CLICK,
    built: AFTER_KEY_AND_CLICK,
    served: AFTER_KEY_AND_CLICK,
  });
}

// `@sparticuz/chromium` has a browser only for x64 Linux.
test.runIf(process.platform === 'linux' && process.arch === 'x64')(
  'the newest version of each optional peer builds, serves, draws and plays a game',
  { timeout: 480_000 },
  async () => {
    const project = realpathSync(
      folderWith({
        'package.json': '{ "type": "module" }',
        'kinora.tgz': await packKinora(),
        'index.html':
          '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="src/main.ts"></script>',
        'src/game.js': GAME,
        'src/main.ts': `import { createGame } from 'kinora'; import { options } from './game.js'; await createGame(options);`,
        'public/square.png': png(20, 20, 'red'),
        'play.mjs': readFileSync(fromRoot('test/packaging/peers-program.mjs')),
      }),
    );
    mkdirSync(join(project, 'programs'));
    symlinkSync(findProgram('tar'), join(project, 'programs/tar'));

    // From a range, npm picks the newest version whose `engines` accepts this Node.
    const install = (...given) => run(project, 'npm', 'install', '--prefer-offline=false', '--prefer-online', ...given);
    await install('./kinora.tgz', ...Object.entries(peerDependencies).map(([name, range]) => `${name}@${range}`));

    const kinora = join(project, 'node_modules/.bin/kinora');
    await run(project, process.execPath, kinora, 'build');
    const devUrl = await spawnServer(process.execPath, [kinora, 'dev', '--port', '0'], { cwd: project });
    await expectPeersToWork(project, devUrl);

    // Kinora runs none of this package's JavaScript, so its `engines` is no limit, and the very newest must work too.
    await install('--engine-strict=false', '@sparticuz/chromium@latest');
    await expectPeersToWork(project, devUrl);
  },
);
