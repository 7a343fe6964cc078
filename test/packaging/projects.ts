import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { folderWith, fromRoot } from '../support/files.js';
import { spawnServer } from '../support/spawn-server.js';

export const LONG = { timeout: 240_000 };
const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false', NODE_ENV: undefined };

export async function run(cwd, program, ...given) {
  const shell = process.platform === 'win32' && program === 'npm';
  const result = await promisify(execFile)(program, given, { cwd, env, shell }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return result.stdout;
}

/** Copies Kinora with nothing built or installed, as a clone would be. */
export function copySources(folder) {
  const isMade = (path) => /^(node_modules|dist|test-output|\.git|.*\.generated\.ts)$/.test(basename(path));
  cpSync(fromRoot(), folder, { recursive: true, filter: (path) => !isMade(path) });
}

/** Runs the gallery's server in a copy until the test ends, and returns the URL that it prints. */
export function startGallery(cwd, program, ...given) {
  return spawnServer(program, given, { cwd, env: { ...env, PORT: '0' } });
}

function firstInReadme(language) {
  return readFileSync(fromRoot('README.md'), 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}

/** A new project with the files of the README's "A first game", and Kinora installed from `source`. */
export async function installFrom(source) {
  const project = folderWith({
    'package.json': '{ "type": "module" }',
    'main.ts': firstInReadme('ts'),
    'index.html': firstInReadme('html'),
    'spin.test.mjs': firstInReadme('js'),
    'types.ts': readFileSync(fromRoot('test/packaging/types.ts')),
  });
  await run(project, 'npm', 'install', source);
  return project;
}
