// These work on a copy of the project with nothing built or installed, as a clone would be.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { launchBrowser } from 'kinora/testing';
import { publint } from 'publint';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { folderWith, fromRoot } from '../support/files.js';

const LONG = { timeout: 240_000 };
const clone = mkdtempSync(join(tmpdir(), 'kinora-clone-'));
const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false', NODE_ENV: undefined };

async function run(cwd, program, ...given) {
  const shell = process.platform === 'win32' && program === 'npm';
  const result = await promisify(execFile)(program, given, { cwd, env, shell }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return result.stdout;
}

beforeAll(async () => {
  const isMade = (path) => /^(node_modules|dist|test-output|\.git|.*\.generated\.ts)$/.test(basename(path));
  cpSync(fromRoot(), clone, { recursive: true, filter: (path) => !isMade(path) });
  await run(clone, 'git', 'init');
  await run(clone, 'git', 'add', '.');
  await run(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Copy',
  );
});
afterAll(() => rmSync(clone, { recursive: true, force: true }));

function firstInReadme(language) {
  return readFileSync(fromRoot('README.md'), 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}

/** Installs Kinora in a new project, and does all that the README says under "A first game". */
async function followReadme(source) {
  const project = folderWith({
    'package.json': '{ "type": "module" }',
    'main.ts': firstInReadme('ts'),
    'index.html': firstInReadme('html'),
    'spin.test.mjs': firstInReadme('js'),
    'types.ts': readFileSync(fromRoot('test/packaging/types.ts')),
  });
  await run(project, 'npm', 'install', source);
  const installed = readdirSync(join(project, 'node_modules'));
  expect(installed.filter((name) => /puppeteer|sparticuz|napi|esbuild/.test(name))).toEqual([]);
  for (const peer of ['puppeteer-core', '@sparticuz'])
    symlinkSync(fromRoot('node_modules', peer), join(project, 'node_modules', peer), 'junction');

  const flags = '--noEmit --strict --module nodenext --target es2022 --lib es2022,dom'.split(' ');
  await run(project, process.execPath, fromRoot('node_modules/typescript/bin/tsc'), ...flags, 'main.ts', 'types.ts');
  await build({ absWorkingDir: project, entryPoints: ['main.ts'], bundle: true, format: 'esm', outfile: 'main.js' });
  expect(await run(project, process.execPath, '--test', '--test-reporter=tap', 'spin.test.mjs')).toContain('# pass 1');
  const report = await run(project, 'npm', 'exec', '--no', '--', 'kinora', 'inspect', 'package.json', '--json');
  expect(JSON.parse(report)).toMatchObject({ kind: 'json', keys: ['type', 'dependencies'] });
  return join(project, 'node_modules/kinora');
}

test("installed from a git URL, the README's first example runs and passes its test", LONG, async () => {
  expect(existsSync(join(await followReadme(`git+${pathToFileURL(clone)}`), 'dist/kinora.js'))).toBe(true);
});

test.runIf(process.platform !== 'win32')(
  'on a bare clone, npm start installs, serves the gallery, and reloads on a change',
  LONG,
  async () => {
    const server = spawn('npm', ['start'], { cwd: clone, env: { ...env, PORT: '0' }, detached: true });
    const ended = once(server, 'exit');
    onTestFinished(() => process.kill(-server.pid) && ended);
    const address = await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => /http:\/\/localhost:\d+\//.test(text) && resolve(/http:\S+/.exec(text)[0]));
      ended.then(() => reject(new Error(`npm start ended: ${server.stderr.read()}`)));
    });
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${address}paddle?paused`);
    await page.waitForFunction(() => window.game);
    appendFileSync(join(clone, 'games/paddle/main.ts'), `document.title = 'Changed';`);
    await page.waitForFunction(() => document.title === 'Changed');
    expect(page.url()).toBe(`${address}paddle/?paused`);
  },
);

test("installed from npm pack, the README's first example runs, and the package is sound", LONG, async () => {
  await run(clone, process.execPath, 'scripts/install-missing.mjs');
  await run(clone, 'npm', 'pack');
  const home = await followReadme(
    join(
      clone,
      readdirSync(clone).find((name) => name.endsWith('.tgz')),
    ),
  );
  expect((await publint({ pkgDir: home, pack: false, level: 'warning' })).messages).toEqual([]);
  const [notices, script] = ['NOTICES.md', 'dist/kinora.js'].map((file) => readFileSync(join(home, file), 'utf8'));
  for (const name of Object.keys(JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).dependencies)) {
    const [, bundled] = new RegExp(`^\\| ${name} .*\\| (yes|no) \\|$`, 'm').exec(notices);
    expect(script.split('*/')[0].includes(`\n${name} `), name).toBe(bundled === 'yes');
  }
});
