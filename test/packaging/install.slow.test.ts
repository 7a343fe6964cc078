// Each way from a bare clone to an installed package gives the very files that were built here.
// Those are run in a browser by readme.slow.test.ts.
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { copySources, installFrom, LONG, run, startGallery } from './projects.js';

const clone = mkdtempSync(join(tmpdir(), 'kinora-clone-'));
const manifest = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

beforeAll(async () => {
  copySources(clone);
  await run(clone, 'git', 'init');
  await run(clone, 'git', 'add', '.');
  const settings = '-c user.name=test -c user.email=test@localhost -c commit.gpgsign=false'.split(' ');
  await run(clone, 'git', ...settings, 'commit', '-m', 'Copy');
});
afterAll(() => rmSync(clone, { recursive: true, force: true }));

/** The path and the hash of each file that the package is to have. */
function publishedFilesIn(home) {
  const listed = (path) =>
    statSync(join(home, path)).isFile()
      ? `${path} ${createHash('sha256')
          .update(readFileSync(join(home, path)))
          .digest('hex')}`
      : readdirSync(join(home, path)).flatMap((name) => listed(`${path}/${name}`));
  return ['package.json', ...manifest.files].flatMap(listed).sort();
}

async function expectWholeInstall(project) {
  const installed = readdirSync(join(project, 'node_modules'));
  expect(installed.filter((name) => /puppeteer|sparticuz|napi|esbuild/.test(name))).toEqual([]);
  expect(publishedFilesIn(join(project, 'node_modules/kinora'))).toEqual(publishedFilesIn(fromRoot()));
  const report = await run(project, 'npm', 'exec', '--no', '--', 'kinora', 'inspect', 'package.json', '--json');
  expect(JSON.parse(report)).toMatchObject({ kind: 'json', keys: ['type', 'dependencies'] });
}

test('installed from a git URL, the package is built whole, and its command runs', LONG, async () => {
  await expectWholeInstall(await installFrom(`git+${pathToFileURL(clone)}`));
});

test.runIf(process.platform !== 'win32')(
  'on a bare clone, npm start installs and serves the gallery',
  LONG,
  async () => {
    const url = await startGallery(clone, 'npm', 'start');
    const textAt = async (path) => (await fetch(url + path)).text();
    expect(await textAt('')).toContain('href="paddle/"');
    expect(await textAt('paddle/main.js')).toContain('// games/paddle/main.ts');
  },
);

test('installed from npm pack, the package is whole and sound, and its types compile', LONG, async () => {
  await run(clone, process.execPath, 'scripts/install-missing.mjs');
  await run(clone, 'npm', 'pack');
  const project = await installFrom(join(clone, `kinora-${manifest.version}.tgz`));
  await expectWholeInstall(project);

  const flags = '--noEmit --strict --skipDefaultLibCheck --module nodenext --target es2022 --lib es2022,dom'.split(' ');
  await run(project, process.execPath, fromRoot('node_modules/typescript/bin/tsc'), ...flags, 'main.ts', 'types.ts');
  const home = join(project, 'node_modules/kinora');
  expect((await publint({ pkgDir: home, pack: false, level: 'warning' })).messages).toEqual([]);
  const [notices, script] = ['NOTICES.md', 'dist/kinora.js'].map((file) => readFileSync(join(home, file), 'utf8'));
  for (const name of Object.keys(manifest.dependencies)) {
    const [, bundled] = new RegExp(`^\\| ${name} .*\\| (yes|no) \\|$`, 'm').exec(notices);
    expect(script.split('*/')[0].includes(`\n${name} `), name).toBe(bundled === 'yes');
  }
});
