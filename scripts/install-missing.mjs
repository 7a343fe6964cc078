// Installs the dependencies if any of them is missing or differs from the lockfile's version.
// This script runs before anything is installed, so it imports only Node's built-in modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`Kinora needs Node 20 or newer, but this is Node ${process.versions.node}.`);
  process.exit(1);
}

const isMissing = ([path, { version, optional, link }]) =>
  path !== '' &&
  !optional &&
  !link &&
  (!existsSync(new URL(`${path}/package.json`, root)) || readJson(`${path}/package.json`).version !== version);

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  console.log('Installing dependencies...');
  // No dependency needs its install script, and the npm script that runs this file does the build afterwards.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  const { status } = spawnSync(command, { cwd: fileURLToPath(root), stdio: 'inherit', shell: true });
  if (status !== 0) {
    console.error(`"${command}" failed. Check the network and npm's registry setting, then try again.`);
    process.exit(1);
  }
}
