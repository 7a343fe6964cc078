import { exec } from 'node:child_process';
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DetailedError } from '../command.js';
import { ownPackage } from '../own-package.js';

/**
 * Packs the running copy of Kinora as a tarball. A dependency by path would break when either folder moved, and npm
 * deletes what `npx` fetched. The scripts are removed first, because npm would run `prepare`, and an installed Kinora
 * has no sources to build.
 */
export async function packKinora(): Promise<Uint8Array> {
  const { folder, manifest } = ownPackage();
  const stagingFolder = await mkdtemp(join(tmpdir(), 'kinora-pack-'));
  try {
    const paths = [...manifest.files, 'LICENSE', 'README.md'];
    for (const path of paths) await cp(join(folder, path), join(stagingFolder, path), { recursive: true });
    await writeFile(join(stagingFolder, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined }, null, 2));
    await promisify(exec)('npm pack --loglevel=error --pack-destination=. --no-dry-run', { cwd: stagingFolder }).catch(
      ({ stderr = '' }) => {
        throw new DetailedError('"npm pack" failed, so Kinora could not be packed', stderr.trim().split(/\r?\n/));
      },
    );
    return await readFile(
      join(stagingFolder, (await readdir(stagingFolder)).find((name) => name.endsWith('.tgz')) as string),
    );
  } finally {
    await rm(stagingFolder, { recursive: true, force: true });
  }
}
