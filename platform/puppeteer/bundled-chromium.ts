import { execFile } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createBrotliDecompress } from 'node:zlib';

const run = promisify(execFile);

/** A browser's executable, and the environment variables that it needs. */
export interface BrowserExecutable {
  readonly path: string;
  /** Whether this is the headless shell, a reduced build that cannot show a window. */
  readonly isShell: boolean;
  readonly env?: Readonly<Record<string, string>>;
}

/**
 * Finds the folder of `@sparticuz/chromium`, as seen from a module. The package does not export its `package.json`, and
 * its entry file moves between versions, so this searches the folders that Node would search.
 */
export function findChromiumPackage(from: string): string | undefined {
  const name = '@sparticuz/chromium';
  const folders = createRequire(from).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
}

/** Unpacks to a temporary folder and renames it, so that an interruption or a parallel run leaves no partial folder. */
async function unpack(archives: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const temporary = await mkdtemp(`${folder}-`);
  const inflate = (name: string): Promise<void> =>
    pipeline(
      createReadStream(join(archives, `${name}.br`)),
      createBrotliDecompress({ chunkSize: 1 << 21 }),
      createWriteStream(join(temporary, name), { mode: 0o755 }),
    );
  try {
    await inflate('chromium');
    for (const name of ['swiftshader.tar', 'al2023.tar', 'fonts.tar']) {
      await inflate(name);
      await run('tar', ['-xf', name, '--no-same-owner'], { cwd: temporary });
      await rm(join(temporary, name));
    }
    await writeFile(join(temporary, 'fonts.conf'), '<fontconfig><dir prefix="relative">fonts</dir></fontconfig>');
    await rename(temporary, folder).catch((error) => existsSync(folder) || Promise.reject(error));
  } finally {
    await rm(temporary, { recursive: true, force: true });
  }
}

/**
 * Finds the Chromium that `@sparticuz/chromium` bundles, if that package is installed and can run here.
 * The package's own unpacking is not used, because it is meant for serverless hosts: it shares one folder among all
 * users and versions, and does not unpack its libraries on other machines.
 */
export async function findBundledChromium(): Promise<BrowserExecutable | undefined> {
  const packageFolder =
    process.platform === 'linux' && process.arch === 'x64' ? findChromiumPackage(import.meta.url) : undefined;
  if (!packageFolder) return undefined;
  const { version } = JSON.parse(await readFile(join(packageFolder, 'package.json'), 'utf8'));
  const folder = join(packageFolder, '../../.cache/kinora', `chromium-${version}`);
  if (!existsSync(folder)) await unpack(join(packageFolder, 'bin'), folder);

  const path = join(folder, 'chromium');
  const env: Record<string, string> = {};
  // A minimal machine has neither the shared libraries nor any font.
  await run(path, ['--version']).catch(() => {
    env.LD_LIBRARY_PATH = join(folder, 'lib');
  });
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = folder;
  return { path, isShell: true, env };
}
