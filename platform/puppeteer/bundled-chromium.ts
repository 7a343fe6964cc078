import { execFile } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createBrotliDecompress } from 'node:zlib';

const run = promisify(execFile);

/** A browser's program, and what it needs in its environment. */
export interface BrowserExecutable {
  readonly path: string;
  /** Whether it is the cut-down build that can only run headless. */
  readonly isShell: boolean;
  readonly env?: Readonly<Record<string, string>>;
}

function findPackage(): string | undefined {
  try {
    return join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../..');
  } catch {
    return undefined;
  }
}

/** The folder appears whole or not at all, so that neither an interruption nor a second test run can spoil it. */
async function unpack(archives: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  const inflate = (name: string): Promise<void> =>
    pipeline(
      createReadStream(join(archives, `${name}.br`)),
      createBrotliDecompress({ chunkSize: 1 << 21 }),
      createWriteStream(join(draft, name), { mode: 0o755 }),
    );
  try {
    await inflate('chromium');
    for (const name of ['swiftshader.tar', 'al2023.tar', 'fonts.tar']) {
      await inflate(name);
      await run('tar', ['-xf', name, '--no-same-owner'], { cwd: draft });
      await rm(join(draft, name));
    }
    await writeFile(join(draft, 'fonts.conf'), '<fontconfig><dir prefix="relative">fonts</dir></fontconfig>');
    await rename(draft, folder).catch((error) => existsSync(folder) || Promise.reject(error));
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/**
 * The Chromium inside `@sparticuz/chromium`, if that is installed and can run here. The package's own unpacking is
 * for serverless hosts: it shares one folder among all users and versions, and keeps its libraries from other machines.
 */
export async function findBundledChromium(): Promise<BrowserExecutable | undefined> {
  const home = process.platform === 'linux' && process.arch === 'x64' ? findPackage() : undefined;
  if (!home) return undefined;
  const { version } = JSON.parse(await readFile(join(home, 'package.json'), 'utf8'));
  const folder = join(home, '../../.cache/kinora', `chromium-${version}`);
  if (!existsSync(folder)) await unpack(join(home, 'bin'), folder);

  const path = join(folder, 'chromium');
  const env: Record<string, string> = {};
  // A bare machine has neither the libraries nor any font.
  await run(path, ['--version']).catch(() => {
    env.LD_LIBRARY_PATH = join(folder, 'lib');
  });
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = folder;
  return { path, isShell: true, env };
}
